using MultiphaseVsd.Charts;

namespace Waveforms;

/// <summary>The same three currents in each frame: under both scalings, and from two sensors.</summary>
internal static class ThreePhasePicture
{
    public static Figure Draw()
    {
        // 10 A, 60° ahead of the d axis.
        var phases = Period.Record([0, 120, 240], angle => 10 * Math.Cos(angle + (Math.PI / 3)));
        double[] stationary = new double[phases.Length], rotating = new double[phases.Length];
        var figure = new Figure(columns: 3);
        void Row(string title, IEnumerable<string> measured)
        {
            var axis = new Scale("Current (A)", -14, 14);
            figure.Curves($"{title}: phases", Period.Axis, axis, Period.Curves(measured, phases));
            figure.Curves($"{title}: α-β", Period.Axis, axis, Period.Curves(ThreePhase.ComponentNames, stationary));
            figure.Curves($"{title}: d-q", Period.Axis, axis, Period.Curves(["D", "Q", "Zero"], rotating));
        }

        ThreePhase.Planar.AbcToAlphaBeta(phases, stationary);
        ThreePhase.Planar.AbcToDq(phases, Period.Theta, rotating);
        Row("Amplitude scaling", ThreePhase.PhaseNames);

        PowerScaled.Planar.AbcToAlphaBeta(phases, stationary);
        PowerScaled.Planar.AbcToDq(phases, Period.Theta, rotating);
        Row("Power scaling", PowerScaled.PhaseNames);

        var samples = Period.Theta.Length;
        var sensed = Enumerable.Range(0, samples)
            .Select(i => ThreePhase.ToAlphaBeta(new ThreePhase.Sensors(phases[i], phases[samples + i]))).ToList();
        stationary = [.. Enumerable.Range(0, ThreePhase.PhaseCount).SelectMany(field => sensed.Select(sample => sample[field]))];
        ThreePhase.Planar.AlphaBetaToDq(stationary, Period.Theta, rotating);
        Row("Two sensors", ["A", "B"]);
        return figure;
    }
}
