using System.CommandLine;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis;
using MultiphaseVsd.Tool.Reports;
using static MultiphaseVsd.Tool.Commands.Values;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd analyze</c>.</summary>
internal sealed class AnalyzeVerb() : RecordingVerb(
    "analyze", "Prints the harmonics of a recording in each plane.", "run.csv --phases 6 --asymmetric --plot run.svg")
{
    private readonly Option<string> orders =
        Text("--orders", "N", $"The highest harmonic order. [default: {AnalysisOptions.UsualOrders}]");

    private readonly Option<string> start = Text("--start", "SECONDS", "Leaves out the samples before this time.");
    private readonly Option<string> end = Text("--end", "SECONDS", "Leaves out the samples after this time.");
    private readonly Option<string> plot = Text("--plot", "FILE.svg", "Draws the phases, each plane's locus and the spectrum.");
    private readonly Option<string> format =
        Choice<ReportFormat>("--format", "What stands out as text, or every order as JSON.");

    protected override IEnumerable<Option> OwnOptions => [.. base.OwnOptions, orders, start, end, plot, format];

    protected override void Run(ParseResult parsed, Transform transform, Streams streams)
    {
        var options = new AnalysisOptions(
            parsed.Whole(orders) ?? AnalysisOptions.UsualOrders, parsed.Number(start), parsed.Number(end));
        options.Check();
        var asJson = parsed.Choice<ReportFormat>(format) == ReportFormat.Json;
        var (write, picture) = (OpenOutput(parsed, streams), OpenPicture(parsed, streams));
        WithRecording(parsed, transform, Shape.Abc, streams, recording =>
        {
            using var analyzer = new Analyzer(transform, recording, streams.Messages);
            var findings = analyzer.Run(options, ReadOptions(parsed).Frequency);
            picture?.Write(svg => svg.Write(AnalysisPicture.Draw(transform, findings, analyzer.Excerpt(findings))));
            streams.Messages.Flush();
            write(output => output.Write(asJson ? AnalysisJson.Print(findings) : AnalysisText.Print(findings)));
        });
    }

    private OutputFile? OpenPicture(ParseResult parsed, Streams streams)
    {
        if (parsed.GetValue(plot) is not { } path)
        {
            return null;
        }

        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--plot: '{path}' does not end in .svg, the only format that is drawn. Change its ending.");
        }

        var report = OutputPath(parsed) is { } file and not "-" ? file : streams.OutputPath;
        return new(plot.Name, path, Inputs(parsed, streams).Append(("the report", report)));
    }
}
