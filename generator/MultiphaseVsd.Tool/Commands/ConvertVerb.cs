using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Printing;
using MultiphaseVsd.Tool.Outputs;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd convert</c>.</summary>
internal sealed class ConvertVerb() : RecordingVerb(
    "Writes a recording in another frame, as CSV.", "run.csv --phases 6 --asymmetric --frequency 50 --output dq.csv")
{
    private readonly Option<string> from = Values.Choice<Frame>("--from", "The frame of the recording.");

    private readonly Option<string> to = Values.Text(
        "--to", Values.Spellings<Frame>(),
        "The frame to write. [default: from abc, dq with an angle, else alpha-beta; otherwise abc]");

    protected override IEnumerable<Option> OwnOptions => [from, to, .. base.OwnOptions];

    protected override void Run(ParseResult parsed, Transform transform, Streams streams)
    {
        var hasAngle = ReadOptions(parsed).GivesAngle;
        var source = parsed.Choice<Frame>(from);
        var target = parsed.ChoiceIfGiven<Frame>(to) ?? UsualTarget(source, hasAngle);
        if (!hasAngle && (source == Frame.Dq || target == Frame.Dq))
        {
            throw new InputException("the frame dq needs theta. Name its column with --angle, or give --frequency.");
        }

        var output = OpenOutput(parsed, streams);
        WithRecording(
            parsed, transform, (Shape)source, streams,
            recording => output.Write(new ConvertedCsv(recording, transform, (Shape)target).Write));
    }

    private static Frame UsualTarget(Frame source, bool hasAngle) => source switch
    {
        Frame.Abc when hasAngle => Frame.Dq,
        Frame.Abc => Frame.AlphaBeta,
        _ => Frame.Abc,
    };
}
