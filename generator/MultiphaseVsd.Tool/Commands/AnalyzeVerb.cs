using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Recordings.Analysis;
using MultiphaseVsd.Tool.Outputs;
using MultiphaseVsd.Tool.Reports;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd analyze</c>.</summary>
internal sealed class AnalyzeVerb() : SurveyVerb(
    "Prints the harmonics of a recording in each plane.",
    "run.csv --phases 6 --asymmetric --plot run.svg",
    picture: "Draws the record, a few periods, each plane's locus and the spectrum.")
{
    private readonly Option<string> orders = Text("--orders", "N", $"The highest harmonic order. [default: {Orders.Usual}]");

    private readonly Option<string> format =
        Choice<ReportFormat>("--format", "What stands out as text, or every order as JSON.");

    protected override IEnumerable<Option> OwnOptions => [.. base.OwnOptions, orders, format];

    protected override void Run(ParseResult parsed, Transform transform, Streams streams)
    {
        var (highest, asJson) = (Orders.Checked(parsed.Whole(orders)), parsed.Choice<ReportFormat>(format) == ReportFormat.Json);
        var (report, picture) = OpenReportAndPicture(parsed, streams);
        WithSurvey(parsed, transform, streams, user: null, survey =>
        {
            var findings = new Analyzer(survey, streams.Messages).Run(highest);
            var text = asJson ? AnalysisJson.Print(findings) : AnalysisText.Print(findings);
            var drawing = picture is null ? "" : AnalysisPicture.Draw(survey, findings, FileName(parsed));
            streams.Messages.Flush();
            report.Write(output => output.Write(text), picture, () => drawing);
        });
    }
}
