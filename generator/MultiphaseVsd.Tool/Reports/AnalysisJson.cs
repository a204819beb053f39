using MultiphaseVsd.Recordings.Analysis;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>Every order of every plane and axis, for programs.</summary>
internal static class AnalysisJson
{
    public static string Print(Findings findings)
    {
        var planes = findings.Harmonics.Planes.Select(plane => new
        {
            name = plane.Name,
            orders = plane.Forward.Select((forward, order) => new { order, forward, backward = plane.Backward[order] }),
        });
        var axes = findings.Harmonics.Axes.Select(axis => new
        {
            name = axis.Name,
            orders = axis.Amplitudes.Select((amplitude, order) => new { order, amplitude }),
        });
        return Json.Print(new { frequency = findings.Frequency, samples = findings.Samples, planes, axes });
    }
}
