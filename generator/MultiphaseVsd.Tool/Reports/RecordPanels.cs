using System.Xml;
using MultiphaseVsd.Charts;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Recordings.Analysis;
using MultiphaseVsd.Recordings.Analysis.Signals;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>
/// Panels over the time of a record. They count it from the start, since ticks have too few digits for Unix time.
/// </summary>
internal sealed class RecordPanels(Survey survey, string fileName)
{
    public const int Width = 1200;

    /// <summary>More would be a blur. The phases shown are the first.</summary>
    public const int MostPhases = 18;

    private const int LongestName = 60;

    private readonly Spool spool = survey.Spool;
    private readonly IReadOnlyList<Column> channels = survey.Recording.Choice.Channels;

    public string FileName => Plain(fileName);

    /// <summary>Each phase that is shown, with the name of its channel where that says more.</summary>
    public IEnumerable<string> PhaseNames => survey.Transform.Names[Shape.Abc].Take(MostPhases).Select(phase =>
        survey.Transform.Names[survey.Recording.Frame].Zip(channels).FirstOrDefault(pair => pair.First == phase).Second
            is { Title: not "" } channel && !channel.Name.Equals(phase, StringComparison.OrdinalIgnoreCase)
            ? $"{phase}: {Plain(channel.StatedUnits.Any(Units.IsElectrical) ? channel.Name : channel.Title)}"
            : phase);

    /// <summary>A label with the channels' unit, if they have the same. <c>--gains</c> may have changed that.</summary>
    public string WithUnit(string label)
    {
        var units = channels.Select(channel => channel.StatedUnits.FirstOrDefault(Units.IsElectrical)).Distinct().ToList();
        var isScaled = survey.Recording.Options.Gains?.Any(gain => Math.Abs(gain) != 1) ?? false;
        return units is [{ } unit] ? $"{label} ({Plain(unit)}{(isScaled ? " × gain" : "")})" : label;
    }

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
        var panel = new Panel(title, new(label, from - spool.Start, from - spool.Start + duration) { TickRoom = 70 }, y);
        if (survey.Recording is { Relay.Trigger: { } trigger, Options.Rate: null } && trigger >= from
            && trigger <= from + duration)
        {
            panel.Mark(trigger - spool.Start);
            panel.Note("Trigger", trigger - spool.Start + (duration / 200), double.Lerp(y.Low, y.High, 0.94));
        }

        return panel;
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
        var curves = PhaseNames.Select((name, phase) => (name, outline.Curve(phase))).ToList();
        var values = curves.SelectMany(curve => curve.Item2, (_, point) => point.Value);
        var label = WithUnit(outline.IsEnvelope ? "Peaks of the phases" : "Phases");
        return Curves($"{FileName}: {title}", Around(label, values), curves);
    }

    /// <summary>A user's text, without what XML cannot hold, and without braces, which OxyPlot would set as indices.</summary>
    private static string Plain(string text) => string.Concat(text.Take(LongestName).Select(letter => letter switch
    {
        '{' => '(',
        '}' => ')',
        _ => XmlConvert.IsXmlChar(letter) && !char.IsControl(letter) ? letter : '?',
    }));
}
