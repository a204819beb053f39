using MultiphaseVsd.Charts;

namespace Waveforms;

/// <summary>A distorted nine-phase current, of which each harmonic lands in a plane of its own.</summary>
internal static class PlanesPicture
{
    public static Figure Draw()
    {
        (int Order, double Amperes)[] harmonics = [(1, 10), (3, 3), (5, 2), (7, 1.5), (9, 1)];
        double Current(double angle) => harmonics.Sum(harmonic => harmonic.Amperes * Math.Sin(harmonic.Order * angle));
        var phases = Period.Record([0, 120, 240, 20, 140, 260, 40, 160, 280], Current);
        var components = new double[phases.Length];
        NinePhase.Planar.AbcToAlphaBeta(phases, components);

        var figure = new Figure(columns: 2);
        var currents = Period.Curves(NinePhase.PhaseNames, phases);
        figure.Curves("Nine distorted phase currents", Period.Axis, new("Current (A)", -12, 12), currents);
        foreach (var (plane, (order, amperes)) in Period.Curves(NinePhase.ComponentNames, components).Chunk(2).Zip(harmonics))
        {
            var limit = order == 1 ? 12 : 4;
            figure.Curves($"Harmonic {order}: {amperes} A", Period.Axis, new("Current (A)", -limit, limit), plane);
        }

        return figure;
    }
}
