using System.Numerics;
using MultiphaseVsd.Charts;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Recordings.Analysis;
using static MultiphaseVsd.Tool.Reports.RecordPanels;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>The whole record, a few of its periods, the locus of each plane in those, and the spectrum, as SVG.</summary>
internal static class AnalysisPicture
{
    private const int LociInARow = 4;

    /// <summary>More would be a blur. The planes and axes shown are those that hold the most.</summary>
    private const int MostPlanes = 8;
    private const int MostAxes = 4;

    /// <summary>The spectrum's foot, in per cent of its highest line.</summary>
    private const double Foot = 0.01;

    public static string Draw(Survey survey, Findings findings, string fileName)
    {
        var (harmonics, panels, excerpt) =
            (findings.Harmonics, new RecordPanels(survey, fileName), new Excerpt(survey, findings));
        var planes =
            harmonics.Planes.OrderByDescending(plane => plane.Largest).Take(MostPlanes).OrderBy(plane => plane.Row).ToList();
        var axes = harmonics.Axes.OrderByDescending(axis => axis.Largest).Take(MostAxes).OrderBy(harmonics.Axes.IndexOf).ToList();
        var sheet = new Sheet(Width);
        if (!findings.IsSteady || excerpt.Duration < survey.Spool.Duration)
        {
            sheet.AddRow(height: 300, Whole(panels, survey, findings));
        }

        sheet.AddRow(height: 300, Phases(panels, survey, findings, excerpt));
        foreach (var row in planes.Index().Chunk(LociInARow))
        {
            sheet.AddSquares(
                side: Width / LociInARow, row.Select(plane => Locus(survey.Transform, plane.Item, plane.Index, excerpt)));
        }

        sheet.AddRow(
            height: 340, Spectrum(findings.IsSteady ? "Spectrum" : "Spectrum, smeared over the whole record", planes, axes));
        return sheet.ToSvg();
    }

    private static Panel Whole(RecordPanels panels, Survey survey, Findings findings)
    {
        var verdict = findings.IsSteady ? "" : ", which is not steady";
        var marks = findings.SteadyPart is null ? "" : "; dashes mark its longest steady part";
        var panel = panels.Whole($"the whole record{verdict}{marks}", findings.Periods);
        if (findings.SteadyPart is var (start, end))
        {
            panel.Mark(start - survey.Spool.Start);
            panel.Mark(end - survey.Spool.Start);
        }

        return panel;
    }

    private static Panel Phases(RecordPanels panels, Survey survey, Findings findings, Excerpt excerpt)
    {
        double[] times = [.. excerpt.Times.Select(time => time - survey.Spool.Start)];
        var title = findings is { Frequency: { } hertz, IsSteady: true }
            ? $"the phases, at {hertz:G5} Hz"
            : "the phases, for a few periods";
        var scale = Around(panels.WithUnit("Phases"), excerpt.Phases.SelectMany(phases => phases));
        var panel = panels.Start($"{panels.FileName}: {title}", scale, excerpt.Start, excerpt.Duration);
        foreach (var (phase, name) in panels.PhaseNames.Index())
        {
            panel.Curve(name, times, [.. excerpt.Phases.Select(phases => phases[phase])]);
        }

        return panel;
    }

    private static Panel Locus(Transform transform, PlaneHarmonics plane, int colour, Excerpt excerpt)
    {
        double[] Axis(int row) => [.. excerpt.Components.Select(components => components[row])];
        var (x, y, names) = (Axis(plane.Row), Axis(plane.Row + 1), transform.Names[Shape.AlphaBeta]);

        // An empty plane must look empty, and not be magnified until its rounding fills the frame.
        var least = 0.01 * excerpt.Components.SelectMany(components => components).Append(0).Max(Math.Abs);
        var scale = Around(names[plane.Row], [.. x, .. y, least]);
        var panel = new Panel(plane.Name, scale, scale with { Label = names[plane.Row + 1] });
        panel.Trace(x, y, colour);
        return panel;
    }

    private static Panel Spectrum(string title, List<PlaneHarmonics> planes, List<AxisHarmonics> axes)
    {
        var highest = planes.Select(plane => plane.Largest).Concat(axes.Select(axis => axis.Largest)).Max();
        var orders = planes[0].Forward.Length - 1;
        const string Across = "Harmonic order: backward to the left, forward and single axes to the right";
        var panel = new Panel(
            title,
            new(Across, -orders - 1, orders + 1) { IsWhole = true },
            new("Per cent of the highest", Foot, 200) { IsLogarithmic = true });
        List<(string Name, Complex[] Forward, Complex[] Backward)> all =
        [
            .. planes.Select(plane => (plane.Name, plane.Forward, plane.Backward)),
            .. axes.Select(axis => (axis.Name, axis.Phasors, new Complex[orders + 1])),
        ];
        foreach (var (index, (name, forward, backward)) in all.Index())
        {
            // The lines stand side by side within an order.
            var offset = 0.7 * (((index + 0.5) / all.Count) - 0.5);
            double Percent(int order) => 100 * (order < 0 ? backward[-order] : forward[order]).Magnitude / highest;
            var lines = Enumerable.Range(-orders, (2 * orders) + 1).Where(order => Percent(order) > Foot);
            panel.Stems(name, Foot, lines.Select(order => (order + offset, Percent(order))));
        }

        return panel;
    }
}
