using System.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Recordings.Analysis;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>What stands out in a recording, largest first, for a person.</summary>
internal static class AnalysisText
{
    private const int MostLines = 20;
    private const double LeastShare = 0.001;

    /// <summary>Most orders hold only noise, and an amplitude of noise is hardly ever so many times its median.</summary>
    private const double LeastOverMedian = 5;

    public static string Print(Findings findings)
    {
        var fundamental = findings.Harmonics.Fundamental;

        // Amplitudes that print alike keep the order of their planes.
        var all = Lines(findings.Harmonics).OrderByDescending(line => double.Parse($"{line.Amplitude:G5}", null)).ToList();
        var noise = LeastOverMedian * all[all.Count / 2].Amplitude;
        var floor = Math.Max(LeastShare * Math.Max(fundamental, 1e-6 * all[0].Amplitude), Math.Min(noise, 0.05 * fundamental));
        var shown = all.TakeWhile(line => line.Amplitude > floor).Take(MostLines).ToList();

        var page = new Page();
        var frequency = findings.Frequency is { } hertz ? $"{hertz:G6} Hz" : "unknown without a time";
        page.Paragraph(
            $"Fundamental: {frequency}, over {findings.Periods:0.#} periods in {findings.Samples:N0} samples.",
            $"The record is {(findings.IsSteady ? "steady" : "not steady, so these figures hold at no one time")}. " +
            $"The orders leave {100 * findings.Unexplained:F1} % of the RMS unexplained.");
        page.Table(
            ["Components", "Turns", "Order", "Amplitude", "Of the fundamental", "Degrees"],
            leftAligned: 2,
            shown.Select(line => Cells(line, fundamental)));
        if (shown.Count < all.Count)
        {
            page.Paragraph(
                $"Every other is at most {all[shown.Count].Amplitude:G2}. Amplitudes are peak values; --format json lists all.");
        }

        page.Table(["Phase", "RMS", "Order 1", "THD"], leftAligned: 1, findings.Phases.Select(Cells));
        return page.ToString();
    }

    private static string[] Cells(Line line, double fundamental)
    {
        // A fundamental that is only rounding noise is no measure for anything.
        var share = fundamental > 1e-6 * line.Amplitude ? $"{100 * line.Amplitude / fundamental:F2} %" : "";
        var degrees = Math.Round(double.RadiansToDegrees(line.Phasor.Phase), 1);
        return [line.Components, line.Sense, line.Order.Text(), $"{line.Amplitude:G5}", share, $"{degrees + 0.0:F1}"];
    }

    private static string[] Cells(PhaseFigures phase) =>
        [phase.Name, $"{phase.Rms:G5}", $"{phase.Amplitude:G5}", phase.Distortion is { } share ? $"{100 * share:F2} %" : ""];

    private static IEnumerable<Line> Lines(Harmonics harmonics)
    {
        foreach (var plane in harmonics.Planes)
        {
            yield return new(plane.Name, "offset", 0, plane.Forward[0]);
            for (var order = 1; order < plane.Forward.Length; order++)
            {
                yield return new(plane.Name, "forward", order, plane.Forward[order]);
                yield return new(plane.Name, "backward", order, plane.Backward[order]);
            }
        }

        foreach (var axis in harmonics.Axes)
        {
            foreach (var (order, phasor) in axis.Phasors.Index())
            {
                yield return new(axis.Name, order == 0 ? "offset" : "pulsating", order, phasor);
            }
        }
    }

    private sealed record Line(string Components, string Sense, int Order, Complex Phasor)
    {
        public double Amplitude => Phasor.Magnitude;
    }
}
