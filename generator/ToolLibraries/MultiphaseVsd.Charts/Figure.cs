namespace MultiphaseVsd.Charts;

/// <summary>A grid of panels that is saved as one SVG picture.</summary>
/// <param name="columns">How many panels fill a row.</param>
public sealed class Figure(int columns)
{
    private readonly List<Panel> panels = [];

    /// <summary>Adds an empty panel.</summary>
    public Panel Panel(string title, Scale x, Scale y)
    {
        var panel = new Panel(title, x, y);
        panels.Add(panel);
        return panel;
    }

    /// <summary>Adds a panel of curves that all have the values of <paramref name="x"/>, and span it.</summary>
    public Panel Curves(
        string title, (string Label, double[] Values) x, Scale y, IEnumerable<(string Name, double[] Values)> curves)
    {
        var panel = Panel(title, new(x.Label, x.Values[0], x.Values[^1]), y);
        foreach (var (name, values) in curves)
        {
            panel.Curve(name, x.Values, values);
        }

        return panel;
    }

    /// <summary>Writes the picture into <paramref name="folder"/>, and says so.</summary>
    public void Save(string folder, string name, int panelWidth, int panelHeight)
    {
        var sheet = new Sheet(columns * panelWidth);
        foreach (var row in panels.Chunk(columns))
        {
            sheet.AddRow(panelWidth, panelHeight, row);
        }

        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, name);
        File.WriteAllText(path, sheet.ToSvg());
        Console.WriteLine($"Wrote {path}");
    }
}
