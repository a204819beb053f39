using System.Numerics;
using MultiphaseVsd.Recordings.Analysis;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>Every order of every plane and axis, for programs.</summary>
internal static class AnalysisJson
{
    public static string Print(Findings findings) => Json.Print(new
    {
        frequency = findings.Frequency,
        samples = findings.Samples,
        steady = findings.IsSteady,
        unexplained = findings.Unexplained,
        phases = findings.Phases.Select(
            phase => new { name = phase.Name, rms = phase.Rms, amplitude = phase.Amplitude, thd = phase.Distortion }),
        planes = findings.Harmonics.Planes.Select(plane => new
        {
            name = plane.Name,
            orders = plane.Forward.Zip(plane.Backward).Select((pair, order) => new
            {
                order,
                forward = pair.First.Magnitude,
                backward = pair.Second.Magnitude,
                forwardDegrees = Degrees(pair.First),
                backwardDegrees = Degrees(pair.Second),
            }),
        }),
        axes = findings.Harmonics.Axes.Select(axis => new
        {
            name = axis.Name,
            orders =
                axis.Phasors.Select((phasor, order) => new { order, amplitude = phasor.Magnitude, degrees = Degrees(phasor) }),
        }),
    });

    private static double Degrees(Complex phasor) => Math.Round(double.RadiansToDegrees(phasor.Phase), 9) + 0.0;
}
