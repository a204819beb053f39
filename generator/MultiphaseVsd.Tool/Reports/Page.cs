using System.Text;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>Paragraphs and tables for a terminal, with an empty line between them.</summary>
internal sealed class Page
{
    private const int Width = 100;

    private readonly StringBuilder text = new();

    /// <summary>Each part starts a line of its own.</summary>
    public void Paragraph(params IEnumerable<string> parts) =>
        text.AppendJoin('\n', parts.SelectMany(part => Prose.Wrap(part, Width))).Append("\n\n");

    /// <summary>The columns after the first <paramref name="leftAligned"/> are aligned to the right.</summary>
    public void Table(string[] header, int leftAligned, IEnumerable<string[]> body)
    {
        List<string[]> rows = [header, .. body];
        var widths = header.Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        string Pad(string cell, int column) =>
            column < leftAligned ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);

        rows.Insert(1, [.. header.Zip(widths, (title, width) => new string('-', title == "" ? 0 : width))]);
        rows.ForEach(row => text.Append(string.Join("  ", row.Select(Pad)).TrimEnd()).Append('\n'));
        text.Append('\n');
    }

    public override string ToString() => text.ToString().TrimEnd() + "\n";
}
