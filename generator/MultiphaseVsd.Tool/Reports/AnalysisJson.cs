using System.Numerics;
using System.Text.Json.Nodes;
using MultiphaseVsd.Recordings.Analysis;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>Every order of every plane and axis, for programs.</summary>
internal static class AnalysisJson
{
    public static string Print(Findings findings) => Json.Print(new()
    {
        ["frequency"] = findings.Frequency,
        ["samples"] = findings.Samples,
        ["steady"] = findings.IsSteady,
        ["unexplained"] = findings.Unexplained,
        ["phases"] = Json.List(findings.Phases, phase => new JsonObject
        {
            ["name"] = phase.Name,
            ["rms"] = phase.Rms,
            ["amplitude"] = phase.Amplitude,
            ["thd"] = phase.Distortion,
        }),
        ["planes"] = Json.List(findings.Harmonics.Planes, plane => new JsonObject
        {
            ["name"] = plane.Name,
            ["orders"] = Json.List(plane.Forward.Index(), at => OfPlane(at.Index, at.Item, plane.Backward[at.Index])),
        }),
        ["axes"] = Json.List(findings.Harmonics.Axes, axis => new JsonObject
        {
            ["name"] = axis.Name,
            ["orders"] = Json.List(axis.Phasors.Index(), at => OfAxis(at.Index, at.Item)),
        }),
    });

    private static JsonObject OfPlane(int order, Complex forward, Complex backward) => new()
    {
        ["order"] = order,
        ["forward"] = forward.Magnitude,
        ["backward"] = backward.Magnitude,
        ["forwardDegrees"] = Degrees(forward),
        ["backwardDegrees"] = Degrees(backward),
    };

    private static JsonObject OfAxis(int order, Complex phasor) =>
        new() { ["order"] = order, ["amplitude"] = phasor.Magnitude, ["degrees"] = Degrees(phasor) };

    private static double Degrees(Complex phasor) => Math.Round(double.RadiansToDegrees(phasor.Phase), 9) + 0.0;
}
