using MultiphaseVsd.Charts;
using MultiphaseVsd.Recordings.Analysis;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>The phases, the amplitudes of order 1 and the frequency, one below the other over the same time, as SVG.</summary>
internal sealed class TrendPicture(Survey survey, Trend trend, string fileName)
{
    /// <summary>Of the amplitudes, those that get largest are shown. More would take colours twice.</summary>
    private const int MostCurves = 8;

    private readonly Outline outline =
        new(trend.Titles.Count() + 1, survey.Spool.Start, survey.Spool.Duration, Outline.MostColumns);

    public void Add(double time, double frequency, double[] amplitudes) => outline.Add(time, [frequency, .. amplitudes]);

    public string Draw()
    {
        var panels = new RecordPanels(survey, fileName);
        var curves = trend.Titles.Select((title, index) => (Name: title, Points: outline.Curve(index + 1))).ToList();
        var shown =
            curves.OrderByDescending(curve => UpTo("", curve.Points).High).Take(MostCurves).OrderBy(curves.IndexOf).ToList();
        var amplitudes = UpTo(panels.WithUnit("Peak amplitude"), shown.SelectMany(curve => curve.Points));

        var sheet = new Sheet(RecordPanels.Width);
        sheet.AddRow(height: 300, panels.Whole("the whole record", trend.Periods));
        sheet.AddRow(height: 340, panels.Curves("Order 1, period by period", amplitudes, shown));
        sheet.AddRow(height: 240, panels.Curves("Frequency", Hertz(outline.Curve(0)), [("Fundamental", outline.Curve(0))]));
        return sheet.ToSvg();
    }

    /// <summary>Close around the curve, but not so close that noise fills the panel.</summary>
    private static Scale Hertz(List<(double Time, double Value)> points)
    {
        var values = points.Select(point => point.Value).Where(double.IsFinite).DefaultIfEmpty(1).ToList();
        var margin = Math.Max(0.1 * (values.Max() - values.Min()), 0.003 * values.Max());
        return new("Hz", values.Min() - margin, values.Max() + margin);
    }

    /// <summary>From a little below 0, so that a curve that has died can be seen.</summary>
    private static Scale UpTo(string label, IEnumerable<(double Time, double Value)> points)
    {
        var peak = points.Select(point => point.Value).Where(double.IsFinite).Append(1e-30).Max();
        return new(label, -0.02 * peak, 1.1 * peak);
    }
}
