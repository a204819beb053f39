using System.Xml.Linq;
using MultiphaseVsd.Charts;

namespace MultiphaseVsd.Tests.Manual;

public sealed class ChartTests : IDisposable
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly Scratch scratch = new();

    [Fact]
    public void A_figure_is_an_SVG_picture_of_its_panels_on_white()
    {
        var figure = new Figure(columns: 2);
        figure.Curves("Left", ("θ", [0, 1, 2]), new("Current", -1, 1), [("Alpha", [0, 1, 0])]);
        figure.Panel("Right", new("x", -2, 2), new("y", -2, 2)).Arrow("A1", 1, 0, group: 0);
        figure.Save(scratch.Folder, "figure.svg", panelWidth: 300, panelHeight: 200);

        var picture = XElement.Load(Path.Combine(scratch.Folder, "figure.svg"));
        var background = picture.Element(Svg + "rect")!;
        Assert.Equal(("600", "200"), ((string)background.Attribute("width")!, (string)background.Attribute("height")!));
        Assert.Contains("fill:rgb(255,255,255)", (string)background.Attribute("style")!);
        var texts = picture.Descendants(Svg + "text").Select(text => text.Value).ToHashSet();
        Assert.Superset(new HashSet<string> { "Left", "θ", "Alpha", "Right", "A1" }, texts);
    }

    public void Dispose() => scratch.Dispose();
}
