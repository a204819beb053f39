using System.CommandLine;
using System.CommandLine.Help;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>Parses a command line, runs it, and turns every kind of wrong input into one line.</summary>
internal static class VsdCommand
{
    private const string Summary = """
        Matrices and code for the Clarke (VSD) and Park transforms of any winding.

        Example:
          vsd describe --phases 9 --asymmetric
        """;

    public static int Run(IReadOnlyList<string> arguments, TextWriter output, TextWriter error)
    {
        var root = new Command("vsd", Summary) { new HelpOption(), new VersionOption() };
        foreach (var verb in Verbs.All())
        {
            root.Subcommands.Add(verb);
        }

        try
        {
            var parsed = root.Parse(
                arguments.Count == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                var help = parsed.CommandResult.Command == root
                    ? "vsd --help"
                    : $"vsd {parsed.CommandResult.Command.Name} --help";
                var cause = parsed.UnmatchedTokens is [var word, ..]
                    ? $"{Prose.Quote(word)} is not understood here."
                    : parsed.Errors[0].Message;
                throw new InputException($"{cause} See '{help}'.");
            }

            return parsed.Invoke(
                new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (ProblemException wrong)
        {
            return Fail(error, $"{WindingOptions.Flag(wrong.Problem.Option ?? "")}: {wrong.Message} ({wrong.Problem.Id})");
        }
        catch (Exception wrong) when (wrong is InputException or IOException)
        {
            return Fail(error, wrong.Message);
        }
    }

    private static int Fail(TextWriter error, string message)
    {
        error.WriteLine("vsd: " + message.ReplaceLineEndings(" "));
        return 1;
    }
}
