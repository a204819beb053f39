using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using MultiphaseVsd.Backends.Hdl.Languages;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Outputs;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>Parses a command line, runs it, and turns every failure into one line.</summary>
internal static class VsdCommand
{
    private const string Summary = """
        The Clarke (VSD) and Park transforms of any winding: as matrices, as code, and applied to recordings.

        Example:
          vsd describe --phases 9 --asymmetric
        """;

    private static readonly NamedVerb[] Verbs =
    [
        new("matrix", () => new MatrixVerb()),
        new("c", () => new CVerb()),
        new("csharp", () => new CSharpVerb()),
        new("python", () => new PythonVerb()),
        new("matlab", () => new MatlabVerb()),
        new("verilog", () => new HdlVerb(new Verilog(), ".v")),
        new("vhdl", () => new HdlVerb(new Vhdl(), ".vhd")),
        new("identify", () => new IdentifyVerb()),
        new("describe", () => new DescribeVerb()),
        new("states", () => new StatesVerb()),
        new("convert", () => new ConvertVerb()),
        new("analyze", () => new AnalyzeVerb()),
        new("trend", () => new TrendVerb()),
    ];

    public static int Run(IReadOnlyList<string> arguments, Streams streams)
    {
        try
        {
            var parsed = Parse(arguments.Count == 0 ? ["--help"] : arguments, streams);
            new StandardOutput(streams, []).Write(
                help => parsed.Invoke(new() { Output = help, EnableDefaultExceptionHandler = false }));
        }
        catch (Exception failure) when (SystemErrors.IsClosedPipe(failure))
        {
            // Whoever reads the output has all that they want.
        }
        catch (Exception failure)
        {
            streams.Messages.Fail(Describe(failure));
            return 1;
        }

        streams.Messages.Flush();
        return 0;
    }

    private static ParseResult Parse(IReadOnlyList<string> arguments, Streams streams)
    {
        var root = new Command("vsd", Summary) { new HelpOption(), new VersionOption() };

        // Making every verb would lengthen the start of each.
        var named = Array.FindAll(Verbs, verb => verb.Name == arguments[0]);
        foreach (var (name, make) in named.Length > 0 ? named : Verbs)
        {
            root.Subcommands.Add(make().ToCommand(name, streams));
        }

        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if ((FindSwallowedFlag(parsed) ?? FindSyntaxError(parsed)) is { } cause)
        {
            var command = parsed.CommandResult.Command;
            throw new InputException($"{cause} See '{(command == root ? "vsd" : "vsd " + command.Name)} --help'.");
        }

        return parsed;
    }

    /// <summary>The parser takes whatever follows an option as its value, even the next option.</summary>
    private static string? FindSwallowedFlag(ParseResult parsed)
    {
        foreach (var option in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            if (option.Tokens.FirstOrDefault(token => token.Value is ['-', '-', ..] or "-h" or "-?") is { } flag)
            {
                return $"{option.Option.Name} has no value: {Prose.Quote(flag.Value)} follows it, which looks like an option.";
            }
        }

        return null;
    }

    private static string? FindSyntaxError(ParseResult parsed) => parsed switch
    {
        { Errors: [] } => null,
        { UnmatchedTokens: [var word, ..] } => $"{Prose.Quote(word)} is not understood here.",
        _ => parsed.Errors[0].Message,
    };

    private static string Describe(Exception failure) => failure switch
    {
        ProblemException wrong => Flags.Describe(wrong),
        InputException or IOException => failure.Message,
        _ => $"{failure.GetType().Name}: {failure.Message} This is a fault in vsd; please report it with the command line.",
    };

    private sealed record NamedVerb(string Name, Func<Verb> Make);
}
