using System.CommandLine;
using System.Globalization;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Recordings.Analysis;
using MultiphaseVsd.Tool.Outputs;
using MultiphaseVsd.Tool.Reports;

namespace MultiphaseVsd.Tool.Commands;

/// <summary><c>vsd trend</c>.</summary>
internal sealed class TrendVerb() : SurveyVerb(
    "Writes the fundamental of a recording period by period, as CSV.",
    "trip.cfg --phases 3 --columns IA,IB,IC --plot trip.svg --output trip.csv",
    picture: "Draws the phases, the amplitudes and the frequency over time.")
{
    protected override void Run(ParseResult parsed, Transform transform, Streams streams)
    {
        var (report, picture) = OpenReportAndPicture(parsed, streams);
        WithSurvey(parsed, transform, streams, user: "a trend", survey =>
        {
            var trend = new Trend(survey, streams.Messages);
            var drawing = picture is null ? null : new TrendPicture(survey, trend, FileName(parsed));
            void WriteRows(TextWriter output)
            {
                output.Write(string.Join(',', ["Time", "Frequency", .. trend.Titles]) + "\n");
                trend.Visit((time, frequency, amplitudes) =>
                {
                    output.Write(Row(time, frequency, amplitudes));
                    drawing?.Add(time, frequency, amplitudes);
                });
            }

            report.Write(WriteRows, picture, () => drawing!.Draw());
        });
    }

    /// <summary>The time gets the digits that place it within its period, even in Unix time.</summary>
    private static string Row(double time, double frequency, double[] amplitudes)
    {
        var decimals = Math.Clamp(4 + (int)Math.Ceiling(Math.Log10(frequency)), 0, 15);
        var figures = amplitudes.Prepend(frequency).Select(value => value.ToString("G6", CultureInfo.InvariantCulture));
        return string.Join(',', figures.Prepend((Math.Round(time, decimals) + 0.0).ToString(CultureInfo.InvariantCulture)))
            + "\n";
    }
}
