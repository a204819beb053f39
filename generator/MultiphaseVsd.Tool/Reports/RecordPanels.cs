using MultiphaseVsd.Charts;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Recordings.Analysis;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>
/// Panels over the time of a record. They count it from the start, since ticks have too few digits for Unix time.
/// </summary>
internal sealed class RecordPanels(Survey survey)
{
    public const int Width = 1200;

    /// <summary>More would be a blur. The phases shown are the first.</summary>
    public const int MostPhases = 18;

    private readonly Spool spool = survey.Spool;

    /// <summary>A scale that reaches a little beyond the largest value on both sides.</summary>
    public static Scale Around(string label, IEnumerable<double> values)
    {
        var peak = values.Where(double.IsFinite).Append(0).Max(Math.Abs);
        return peak > 0 ? new(label, -1.1 * peak, 1.1 * peak) : new(label, -1, 1);
    }

    /// <summary>An empty panel for a stretch of the record.</summary>
    public Panel Start(string title, Scale y, double from, double duration)
    {
        var label = !survey.Recording.HasTime ? "Sample"
            : spool.Start == 0 ? "Time (s)"
            : $"Time (s) since {spool.Start:0.#########}";
        return new(title, new(label, from - spool.Start, from - spool.Start + duration) { TickRoom = 70 }, y);
    }

    public Panel Curves(string title, Scale y, IEnumerable<(string Name, List<(double Time, double Value)> Points)> curves)
    {
        var panel = Start(title, y, spool.Start, spool.Duration);
        foreach (var (name, points) in curves)
        {
            panel.Curve(name, [.. points.Select(point => point.Time)], [.. points.Select(point => point.Value)]);
        }

        return panel;
    }

    /// <summary>The phases through the whole record: their waves, or if those are too many, their peaks.</summary>
    public Panel Whole(string title, double periods)
    {
        var outline = Outline.OfPhases(survey, periods, MostPhases);
        var curves =
            survey.Transform.Names[Shape.Abc].Take(MostPhases).Select((name, phase) => (name, outline.Curve(phase))).ToList();
        var values = curves.SelectMany(curve => curve.Item2, (_, point) => point.Value);
        return Curves(title, Around(outline.IsEnvelope ? "Peaks of the phases" : "Phases", values), curves);
    }
}
