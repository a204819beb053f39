using System.CommandLine;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that takes a winding and prints one text, to standard output or a file.</summary>
internal abstract class Verb(string name, string summary, string example)
{
    private readonly Option<string> output = Values.Text("--output", "FILE", "Writes to this file, not to standard output.");

    protected WindingOptions Winding { get; init; } = new();

    /// <summary>The options besides those of the winding and <c>--output</c>.</summary>
    protected abstract IEnumerable<Option> OwnOptions { get; }

    public Command ToCommand()
    {
        var command = new Command(name, $"{summary}\n\nExample:\n  vsd {name} {example}");
        foreach (var option in OwnOptions.Concat(Winding.All).Append(output))
        {
            command.Options.Add(option);
        }

        command.SetAction(Run);
        return command;
    }

    protected abstract string Print(ParseResult parsed, Transform transform);

    private void Run(ParseResult parsed)
    {
        var text = Print(parsed, new Transform(Winding.Read(parsed)));
        if (parsed.GetValue(output) is { } path and not "-")
        {
            OutputFile.Write(path, text, input: Winding.MatrixPath(parsed));
        }
        else
        {
            parsed.InvocationConfiguration.Output.Write(text);
        }
    }
}
