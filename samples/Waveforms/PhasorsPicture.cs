using Charts;
using ScottPlot;

namespace Waveforms;

/// <summary>Where a current in each single phase points, in each plane.</summary>
internal static class PhasorsPicture
{
    public static Figure Draw()
    {
        var figure = new Figure(columns: 2);
        var names = NinePhase.ComponentNames;
        var palette = new ScottPlot.Palettes.Category10();
        for (var row = 0; row + 1 < NinePhase.PhaseCount; row += 2)
        {
            var plot = figure.Panel($"Plane h = {row + 1}", $"{names[row]} (per unit)", $"{names[row + 1]} (per unit)");

            // A row of the inverse holds a phase's unit phasor in every plane. In the plane h = 3, a set's phasors coincide.
            Coordinates Tip(int phase) =>
                new(
                    NinePhase.InverseMatrix[(phase * NinePhase.PhaseCount) + row],
                    NinePhase.InverseMatrix[(phase * NinePhase.PhaseCount) + row + 1]);
            foreach (var phases in Enumerable.Range(0, NinePhase.PhaseCount).GroupBy(Tip))
            {
                var colour = palette.GetColor(phases.First() / 3);
                var arrow = plot.Add.Arrow(Coordinates.Origin, phases.Key);
                (arrow.ArrowFillColor, arrow.ArrowLineWidth, arrow.ArrowWidth, arrow.ArrowheadWidth) = (colour, 0, 2, 10);
                var label = plot.Add.Text(
                    string.Join('\n', phases.Select(phase => NinePhase.PhaseNames[phase])),
                    1.2 * phases.Key.X,
                    1.2 * phases.Key.Y);
                (label.LabelFontColor, label.LabelFontSize, label.LabelAlignment) = (colour, 14, Alignment.MiddleCenter);
            }

            plot.Axes.SetLimits(-1.4, 1.4, -1.4, 1.4);
            plot.Layout.Fixed(new PixelPadding(left: 65, right: 30, bottom: 55, top: 40));
        }

        return figure;
    }
}
