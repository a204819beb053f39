using System.CommandLine;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that writes to standard output or a file.</summary>
internal abstract class Verb(string summary, string example)
{
    private readonly Option<string> output = Values.Text("--output", "FILE", "Writes to this file, not to standard output.");

    /// <summary>The options besides <c>--output</c>.</summary>
    protected abstract IEnumerable<Option> Options { get; }

    public virtual Command ToCommand(string name, Streams streams)
    {
        var command = new Command(name, $"{summary}\n\nExample:\n  vsd {name} {example}");
        foreach (var option in Options.Append(output))
        {
            command.Options.Add(option);
        }

        command.SetAction(parsed => Run(parsed, streams));
        return command;
    }

    protected abstract void Run(ParseResult parsed, Streams streams);

    /// <summary>The files that the command reads, and so must not write.</summary>
    protected abstract IEnumerable<(string Role, string? Path)> Inputs(ParseResult parsed, Streams streams);

    protected string? OutputPath(ParseResult parsed) => parsed.GetValue(output);

    /// <summary>Checks where the result goes, and returns the way to write it there.</summary>
    protected Action<Action<TextWriter>> OpenOutput(ParseResult parsed, Streams streams)
    {
        if (OutputPath(parsed) is { } path and not "-")
        {
            return new OutputFile(output.Name, path, Inputs(parsed, streams)).Write;
        }

        if (streams.OutputPath is { } standard && OutputFile.RoleOf(standard, Inputs(parsed, streams)) is { } role)
        {
            throw new InputException($"standard output is {role}. Send it to another file.");
        }

        return write => write(streams.Output);
    }

    /// <summary>Checks a file that an option asks for beside the result, whose role is given. Null if none is wanted.</summary>
    protected OutputFile? OpenSecondOutput(ParseResult parsed, Streams streams, Option<string> option, string resultRole)
    {
        var result = OutputPath(parsed) is { } file and not "-" ? file : streams.OutputPath;
        return parsed.GetValue(option) switch
        {
            null => null,
            "-" => throw new InputException($"{option.Name} cannot go to standard output. Name a file."),
            var path => new(option.Name, path, Inputs(parsed, streams).Append((resultRole, result))),
        };
    }
}
