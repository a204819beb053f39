using ScottPlot;

namespace Charts;

/// <summary>A grid of labelled plots that is saved as one picture.</summary>
public sealed class Figure
{
    private readonly Multiplot panels = new();
    private readonly int columns;

    static Figure() => Fonts.FontResolvers.Insert(0, new BundledFont());

    /// <summary>Starts a figure whose panels fill rows of <paramref name="columns"/>.</summary>
    public Figure(int columns)
    {
        this.columns = columns;
        panels.Subplots.RemoveAt(0);
    }

    /// <summary>Adds an empty panel.</summary>
    public Plot Panel(string title, string xLabel, string yLabel)
    {
        var plot = panels.AddPlot();
        plot.Title(title, size: 16);
        plot.XLabel(xLabel, size: 14);
        plot.YLabel(yLabel, size: 14);
        return plot;
    }

    /// <summary>Adds a panel of curves, with the legend beside it.</summary>
    public Plot Curves(
        string title,
        (string Label, double[] Values) x,
        (string Label, double Low, double High) y,
        IEnumerable<(string Name, double[] Values)> curves)
    {
        var plot = Panel(title, x.Label, y.Label);
        foreach (var (name, values) in curves)
        {
            var curve = plot.Add.ScatterLine(x.Values, values);
            curve.LegendText = name;
            curve.LineWidth = 1.5f;
        }

        plot.Axes.SetLimits(x.Values[0], x.Values[^1], y.Low, y.High);
        plot.ShowLegend(Edge.Right);
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Layout.Fixed(new PixelPadding(left: 65, right: 140, bottom: 55, top: 40));
        return plot;
    }

    /// <summary>Writes a PNG file into <paramref name="folder"/>, and says so.</summary>
    public void Save(string folder, string name, int panelWidth, int panelHeight)
    {
        var rows = (panels.Subplots.Count + columns - 1) / columns;
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, name);
        panels.Layout = new ScottPlot.MultiplotLayouts.Grid(rows, columns);
        panels.SavePng(path, columns * panelWidth, rows * panelHeight);
        Console.WriteLine($"Wrote {path}");
    }
}
