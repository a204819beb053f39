using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis;
using MultiphaseVsd.Tool.Outputs;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary>A command that studies a part of a recording as a whole, and can draw it.</summary>
internal abstract class SurveyVerb(string summary, string example, string picture)
    : RecordingVerb(summary, example)
{
    private readonly Option<string> start = Text("--start", "SECONDS", "Leaves out the samples before this time.");
    private readonly Option<string> end = Text("--end", "SECONDS", "Leaves out the samples after this time.");
    private readonly Option<string> plot = Text("--plot", "FILE.svg", picture);

    protected override IEnumerable<Option> OwnOptions => [.. base.OwnOptions, start, end, plot];

    /// <summary>
    /// Reads the chosen part, and keeps it for as long as it is used. With a <paramref name="user"/>, it needs a time.
    /// </summary>
    protected void WithSurvey(ParseResult parsed, Transform transform, Streams streams, string? user, Action<Survey> use)
    {
        var part = new Part(parsed.Number(start), parsed.Number(end)).Checked();
        WithRecording(parsed, transform, Shape.Abc, streams, recording =>
        {
            if (user is not null)
            {
                recording.RequireTime(user);
            }

            using var survey = new Survey(transform, recording, part, streams.Messages);
            use(survey);
        });
    }

    /// <summary>The picture is null if none is wanted.</summary>
    protected (Destination Report, Destination? Picture) OpenReportAndPicture(ParseResult parsed, Streams streams)
    {
        if (parsed.GetValue(plot) is { } path && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--plot: '{path}' does not end in .svg, the only format that is drawn. Change its ending.");
        }

        var report = OpenOutput(parsed, streams);
        return (report, OpenSecondOutput(parsed, streams, plot, report.As("the report")));
    }
}
