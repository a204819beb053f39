using MultiphaseVsd.Charts;

namespace Waveforms;

/// <summary>Where a current in each single phase points, in each plane.</summary>
internal static class PhasorsPicture
{
    public static Figure Draw()
    {
        var figure = new Figure(columns: 2);
        for (var row = 0; row + 1 < NinePhase.PhaseCount; row += 2)
        {
            var panel = figure.Panel($"Plane h = {row + 1}", ScaleOf(row), ScaleOf(row + 1));

            // In the plane h = 3, a set's phasors coincide.
            foreach (var phases in Enumerable.Range(0, NinePhase.PhaseCount).GroupBy(phase => Tip(phase, row)))
            {
                var names = string.Join('\n', phases.Select(phase => NinePhase.PhaseNames[phase]));
                panel.Arrow(names, phases.Key.X, phases.Key.Y, group: phases.First() / 3);
            }
        }

        return figure;
    }

    private static Scale ScaleOf(int row) => new($"{NinePhase.ComponentNames[row]} (per unit)", -1.4, 1.4);

    /// <summary>A row of the inverse holds a phase's unit phasor in every plane.</summary>
    private static (double X, double Y) Tip(int phase, int row)
    {
        var phasors = NinePhase.InverseMatrix[(phase * NinePhase.PhaseCount)..];
        return (phasors[row], phasors[row + 1]);
    }
}
