using System.CommandLine;
using System.CommandLine.Parsing;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.Printers;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>The four commands.</summary>
internal static class Verbs
{
    private delegate string Printer(ParseResult parsed, Transform transform, FaultPlan? faults);

    public static IEnumerable<Command> All() => [Matrix(), C(), CSharp(), Describe()];

    private static Command Matrix()
    {
        var format = Values.Choice<MatrixFormat>("--format", "The layout.");
        return Create(
            "matrix", "Prints the matrix and its inverse.", "--phases 9 --asymmetric --format csv", [format], openPhases: false,
            (parsed, transform, _) => MatrixPrinter.Print(transform, parsed.Choice<MatrixFormat>(format)));
    }

    private static Command C()
    {
        var name = Values.Text("--name", "NAME", "The start of every type's and function's name.", required: true);
        var prefix = Values.Text("--function-prefix", "PREFIX", "Replaces NAME in the functions alone.");
        return Create(
            "c", "Prints a self-contained C99 header.",
            "--phases 9 --asymmetric --name nine_phase --output nine_phase.h", [name, prefix], openPhases: true,
            (parsed, transform, faults) =>
                CHeader.Print(
                    transform,
                    faults,
                    new CNames(transform, parsed.GetRequiredValue(name), parsed.GetValue(prefix)),
                    CommandLine(parsed)));
    }

    private static Command CSharp()
    {
        var name = Values.Text("--name", "NAME", "The class, after its namespace if it has one.", required: true);
        return Create(
            "csharp", "Prints the generator's C#, for compilers that cannot run it. The code needs the MultiphaseVsd assembly.",
            "--phases 9 --asymmetric --name Drive.NinePhase --output NinePhase.g.cs", [name], openPhases: true,
            (parsed, transform, faults) =>
                ClassEmitter.Emit(
                    new(Host(parsed.GetRequiredValue(name), transform, faults is not null), transform.Options, faults?.Options)));
    }

    private static Command Describe() => Create(
        "describe", "Prints the phases' angles, where harmonics land, operation counts and deratings.",
        "--phases 6 --asymmetric --max-open-phases 1", [], openPhases: true,
        (_, transform, faults) => Description.Print(transform, faults));

    private static Command Create(string name, string summary, string example, Option[] own, bool openPhases, Printer print)
    {
        var winding = new WindingOptions(openPhases);
        var output = Values.Text("--output", "FILE", "Writes to this file, not to standard output.");
        var command = new Command(name, $"{summary}\n\nExample:\n  vsd {name} {example}");
        foreach (var option in own.Concat(winding.All).Append(output))
        {
            command.Options.Add(option);
        }

        command.SetAction(parsed =>
        {
            var transform = new Transform(winding.ReadTransform(parsed));
            var text =
                print(parsed, transform, winding.ReadOpenPhase(parsed) is { } options ? new FaultPlan(transform, options) : null);
            if (parsed.GetValue(output) is { } path)
            {
                OutputFile.Write(path, text, input: winding.MatrixPath(parsed));
            }
            else
            {
                parsed.InvocationConfiguration.Output.Write(text);
            }
        });
        return command;
    }

    private static Host Host(string fullName, Transform transform, bool openPhase)
    {
        var parts = fullName.Split('.');
        if (!parts.All(NameRules.IsIdentifier))
        {
            throw new InputException(
                $"--name: {Prose.Quote(fullName)} is no class name. Use identifiers joined by dots, such as Drive.NinePhase.");
        }

        var members = Surface.Names(transform, openPhase)
            .Concat(Surface.Methods(transform, openPhase).Select(method => method.Split('(')[0]));
        return members.Contains(parts[^1])
            ? throw new InputException(
                $"--name: the class cannot be called {Prose.Quote(parts[^1])}, like one of its members. Choose another name.")
            : new(new(parts[..^1]), new([new("partial class", parts[^1], new([]))]));
    }

    /// <summary>
    /// The command as a POSIX shell takes it, less <c>--output</c>, so that the text is the same wherever it goes.
    /// </summary>
    private static string CommandLine(ParseResult parsed)
    {
        var words = parsed.CommandResult.Children.OfType<OptionResult>()
            .Where(option => !option.Implicit && option.Option.Name != "--output")
            .SelectMany(option => option.Tokens.Select(token => token.Value).Prepend(option.Option.Name))
            .Select(word =>
                word.All(c => char.IsAsciiLetterOrDigit(c) || "-_.,/+".Contains(c)) ? word : $"'{word.Replace("'", @"'\''")}'");
        return $"vsd {parsed.CommandResult.Command.Name} {string.Join(' ', words)}";
    }
}
