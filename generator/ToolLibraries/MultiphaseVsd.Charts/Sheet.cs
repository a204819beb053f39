using System.Text;
using OxyPlot;

namespace MultiphaseVsd.Charts;

/// <summary>Rows of panels that make one SVG picture. The viewer supplies the font.</summary>
/// <param name="width">The picture's width in pixels.</param>
public sealed class Sheet(int width)
{
    private readonly List<(Panel Panel, OxyRect Place)> placed = [];
    private int bottom;

    /// <summary>Adds a panel across the whole width.</summary>
    public void AddRow(int height, Panel panel) => AddRow(width, height, [panel]);

    /// <summary>Adds panels of one size side by side, from the left.</summary>
    public void AddRow(int panelWidth, int height, IEnumerable<Panel> panels)
    {
        placed.AddRange(panels.Select((panel, index) => (panel, new OxyRect(index * panelWidth, bottom, panelWidth, height))));
        bottom += height;
    }

    /// <summary>
    /// Adds panels with no legend, each <paramref name="side"/> wide and so high that its axes are equally long.
    /// </summary>
    public void AddSquares(int side, IEnumerable<Panel> panels) => AddRow(side, side + Panel.HeightOverSquare, panels);

    /// <summary>Draws the picture.</summary>
    public string ToSvg()
    {
        using var bytes = new MemoryStream();
        using (var svg = new SvgRenderContext(
            bytes, width, bottom, isDocument: true, new TextRuler(), OxyColors.White, useVerticalTextAlignmentWorkaround: true))
        {
            placed.ForEach(entry => entry.Panel.Draw(svg, entry.Place));
            svg.Complete();
            svg.Flush();
        }

        return Encoding.UTF8.GetString(bytes.ToArray()).TrimStart('\uFEFF').ReplaceLineEndings("\n") + "\n";
    }
}
