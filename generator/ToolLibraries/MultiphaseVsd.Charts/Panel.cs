using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace MultiphaseVsd.Charts;

/// <summary>One plot.</summary>
public sealed class Panel
{
    /// <summary>The title and the margins above and below take so much more room than the margins at the sides.</summary>
    internal const int HeightOverSquare = -36;

    private const string Palette = "#1F6FB5 #E8790C #2E9440 #CF2F2F #8A5CB8 #85533F #D96BB4 #707070 #A8A818";

    private readonly PlotModel model;

    /// <summary>Starts an empty plot.</summary>
    public Panel(string title, Scale x, Scale y) => model = new()
    {
        Title = title,
        TitleFontSize = 15,
        DefaultFont = "Helvetica, Arial, sans-serif",
        DefaultColors = [.. Palette.Split(' ').Select(OxyColor.Parse)],

        // Fixed margins keep the axes of neighbouring panels in line. The left one holds a title and ticks such as -200000.
        PlotMargins = new(left: 85, top: 0, right: 20, bottom: 50),
        Axes = { Axis(x, AxisPosition.Bottom), Axis(y, AxisPosition.Left) },
    };

    /// <summary>Adds a curve in the next colour, with its name above the plot.</summary>
    public void Curve(string name, double[] x, double[] y)
    {
        ShowLegend();
        model.Series.Add(Line(x, y, name, OxyColors.Automatic));
    }

    /// <summary>Adds a curve with no name, in one of the colours.</summary>
    public void Trace(double[] x, double[] y, int colour) =>
        model.Series.Add(Line(x, y, name: null, model.DefaultColors[colour]));

    /// <summary>Adds upright lines from a foot to each point, in the next colour and with their name above the plot.</summary>
    public void Stems(string name, double foot, IEnumerable<(double X, double Y)> tips)
    {
        ShowLegend();
        var stems = new StemSeries { Title = name, Base = foot, StrokeThickness = 3 };
        stems.Points.AddRange(tips.Select(tip => new DataPoint(tip.X, tip.Y)));
        model.Series.Add(stems);
    }

    /// <summary>Marks a value of x with a dashed line.</summary>
    public void Mark(double x) => model.Annotations.Add(
        new LineAnnotation { Type = LineAnnotationType.Vertical, X = x, Color = OxyColors.Black, MinimumSegmentLength = 1000 });

    /// <summary>Writes text to the right of a point.</summary>
    public void Note(string text, double x, double y) => Write(text, new(x, y), HorizontalAlignment.Left, OxyColors.Black);

    /// <summary>Draws an arrow from the origin, with its name beyond the tip. Arrows of one group have one colour.</summary>
    public void Arrow(string name, double x, double y, int group)
    {
        var colour = model.DefaultColors[group];
        model.Annotations.Add(
            new ArrowAnnotation { StartPoint = new(0, 0), EndPoint = new(x, y), Color = colour, HeadLength = 6, HeadWidth = 2 });
        Write(name, new(1.2 * x, 1.2 * y), HorizontalAlignment.Center, colour);
    }

    internal void Draw(IRenderContext target, OxyRect place)
    {
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(target, place);

        // OxyPlot writes an exception into the picture, and goes on.
        if (model.GetLastPlotException() is { } fault)
        {
            throw new InvalidOperationException($"The plot '{model.Title}' cannot be drawn: {fault.Message}", fault);
        }
    }

    private static Axis Axis(Scale scale, AxisPosition position)
    {
        Axis axis = scale.IsLogarithmic ? new LogarithmicAxis() : new LinearAxis { IntervalLength = scale.TickRoom };
        (axis.Position, axis.Title, axis.TitleFontSize, axis.AxisTitleDistance) = (position, scale.Label, 13, 10);
        (axis.Minimum, axis.Maximum, axis.MinimumMajorStep, axis.MinorTickSize) =
            (scale.Low, scale.High, scale.IsWhole ? 1 : 0, 0);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(230, 230, 230));
        return axis;
    }

    private static LineSeries Line(double[] x, double[] y, string? name, OxyColor colour)
    {
        var line = new LineSeries
        {
            Title = name,
            Color = colour,
            StrokeThickness = 1.5,
            MinimumSegmentLength = 3,
            Decimator = RoundToTenths,
        };
        line.Points.AddRange(x.Zip(y, (across, up) => new DataPoint(across, up)));
        return line;
    }

    /// <summary>Nobody sees finer than a tenth of a pixel, and the digits would double the file.</summary>
    private static void RoundToTenths(List<ScreenPoint> points, List<ScreenPoint> rounded) =>
        rounded.AddRange(points.Select(point => new ScreenPoint(Math.Round(point.X, 1), Math.Round(point.Y, 1))));

    private void ShowLegend()
    {
        if (model.Legends.Count == 0)
        {
            model.Legends.Add(new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendMargin = 0,
                LegendPadding = 7,
                LegendItemSpacing = 10,
                LegendLineSpacing = 6,
            });
        }
    }

    private void Write(string text, DataPoint place, HorizontalAlignment alignment, OxyColor colour) =>
        model.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = place,
            TextHorizontalAlignment = alignment,
            TextVerticalAlignment = VerticalAlignment.Middle,
            TextColor = colour,
            FontSize = 14,
            StrokeThickness = 0,
        });
}
