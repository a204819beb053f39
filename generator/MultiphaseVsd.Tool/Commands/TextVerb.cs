using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Tool.Outputs;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command whose result is one text that follows from the winding.</summary>
internal abstract class TextVerb(string summary, string example) : WindingVerb(summary, example)
{
    protected abstract string Print(ParseResult parsed, Transform transform, UserMessages messages);

    protected override void Run(ParseResult parsed, Transform transform, Streams streams)
    {
        var text = Print(parsed, transform, streams.Messages);
        OpenOutput(parsed, streams).Write(output => output.Write(text));
    }
}
