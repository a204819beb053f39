using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.Outputs;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that takes a winding.</summary>
internal abstract class WindingVerb(string summary, string example) : Verb(summary, example)
{
    protected WindingOptions Winding { get; init; } = new();

    /// <summary>The options besides those of the winding and <c>--output</c>.</summary>
    protected abstract IEnumerable<Option> OwnOptions { get; }

    protected sealed override IEnumerable<Option> Options => OwnOptions.Concat(Winding.All);

    protected abstract void Run(ParseResult parsed, Transform transform, Streams streams);

    protected sealed override void Run(ParseResult parsed, Streams streams)
    {
        var transform = new Transform(Winding.Read(parsed, TextEncoding(parsed), streams.Messages));
        foreach (var warning in IdleOptions.In(transform))
        {
            streams.Messages.Warn(warning);
        }

        if (transform.Options.Matrix is { } entries)
        {
            foreach (var warning in MatrixWarnings.For([.. entries.Chunk(transform.Winding.Phases)], transform.Options.Scaling))
            {
                streams.Messages.Warn($"--matrix {Winding.MatrixPath(parsed)}: {warning}");
            }
        }

        Run(parsed, transform, streams);
    }

    protected override IEnumerable<UsedFile> Inputs(ParseResult parsed, Streams streams) =>
        UsedFile.At("the matrix file", Winding.MatrixPath(parsed));
}
