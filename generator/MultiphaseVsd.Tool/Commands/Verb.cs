using System.CommandLine;
using System.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Outputs;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that writes to standard output or a file.</summary>
internal abstract class Verb(string summary, string example)
{
    private readonly Option<string> output = Values.Text("--output", "FILE", "Writes to this file, not to standard output.");

    private readonly Option<string> encoding =
        Values.Text("--encoding", "NAME", "The encoding of a text that is read, such as windows-1251. [default: guessed]");

    /// <summary>The options besides <c>--encoding</c> and <c>--output</c>.</summary>
    protected abstract IEnumerable<Option> Options { get; }

    public virtual Command ToCommand(string name, Streams streams)
    {
        var command = new Command(name, $"{summary}\n\nExample:\n  vsd {name} {example}");
        foreach (var option in Options.Concat([encoding, output]))
        {
            command.Options.Add(option);
        }

        command.SetAction(parsed => Run(parsed, streams));
        return command;
    }

    protected abstract void Run(ParseResult parsed, Streams streams);

    /// <summary>The files that the command reads, and so must not write.</summary>
    protected abstract IEnumerable<UsedFile> Inputs(ParseResult parsed, Streams streams);

    /// <summary>Null if the user has named none.</summary>
    protected Encoding? TextEncoding(ParseResult parsed) => parsed.GetValue(encoding) is { } name ? Encodings.Named(name) : null;

    /// <summary>Null for standard output.</summary>
    protected string? OutputPath(ParseResult parsed) => parsed.GetValue(output) is not "-" and var path ? path : null;

    /// <summary>Checks where the result goes.</summary>
    protected Destination OpenOutput(ParseResult parsed, Streams streams) => OutputPath(parsed) is { } path
        ? new OutputFile(output.Name, path, Inputs(parsed, streams))
        : new StandardOutput(streams, Inputs(parsed, streams));

    /// <summary>Checks a file that an option asks for beside the result. Null if none is wanted.</summary>
    protected OutputFile? OpenSecondOutput(ParseResult parsed, Streams streams, Option<string> option, UsedFile result) =>
        parsed.GetValue(option) switch
        {
            null => null,
            "-" => throw new InputException($"{option.Name} cannot go to standard output. Name a file."),
            var path => new(option.Name, path, Inputs(parsed, streams).Append(result)),
        };
}
