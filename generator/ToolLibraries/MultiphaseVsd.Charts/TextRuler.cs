using OxyPlot;

namespace MultiphaseVsd.Charts;

/// <summary>
/// Measures text without a font, generously enough for whichever sans-serif the viewer picks. OxyPlot asks a whole render
/// context for this; the PDF one is the only one at hand, and draws nothing here.
/// </summary>
internal sealed class TextRuler() : PdfRenderContext(width: 1, height: 1, OxyColors.White)
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        // The first line counts from its baseline to the top of its capitals, which centres it on a tick.
        var lines = text.Split('\n');
        return new(0.75 * fontSize * lines.Max(line => line.Length), fontSize * (0.8 + (1.7 * (lines.Length - 1))));
    }
}
