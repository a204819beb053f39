using System.Text;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Text;

/// <summary>Indented text with LF line ends and exact literals, for any language.</summary>
/// <param name="single">Whether numbers are floats.</param>
/// <param name="margin">The columns to leave free, for text that is indented later.</param>
internal class CodeWriter(bool single, int margin = 0)
{
    public const int Width = 120;

    private readonly StringBuilder text = new();
    private readonly Dictionary<double, string> literals = [];
    private int depth;
    private bool gapWanted;
    private bool justOpened = true;

    /// <summary>The number type's keyword.</summary>
    public string Number => single ? "float" : "double";

    protected int Room => Math.Max(60, Width - margin - (4 * depth));

    public string Literal(Real value)
    {
        var rounded = value.Round(single);
        if (!literals.TryGetValue(rounded, out var literal))
        {
            var digits = NumberText.Shortest(rounded, single);
            var point = digits.Contains(".") || digits.Contains("e") ? "" : ".0";
            literal = literals[rounded] = digits + point + (single ? "f" : "");
        }

        return literal;
    }

    public void Line(string line)
    {
        if (gapWanted && !justOpened)
        {
            text.Append('\n');
        }

        // Directives start in the first column.
        if (line != "" && line[0] != '#')
        {
            text.Append(' ', 4 * depth);
        }

        text.Append(line).Append('\n');
        gapWanted = justOpened = false;
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    /// <summary>Asks for an empty line, which is left out next to a brace.</summary>
    public void Gap() => gapWanted = true;

    /// <summary>Writes a header and an opening brace; disposing of the result closes it.</summary>
    public IDisposable Block(string header, string closing = "}")
    {
        Line(header);
        return Indented("{", closing);
    }

    /// <summary>Writes a line and indents what follows; disposing of the result ends that, with any closing line.</summary>
    public IDisposable Indented(string opening, string? closing = null)
    {
        Line(opening);
        return Indented(() => Lines(closing is null ? [] : [closing]));
    }

    /// <summary>Indents what follows, until the result is disposed of.</summary>
    public IDisposable Indented(Action? close = null)
    {
        (depth, justOpened) = (depth + 1, true);
        return new Closer(() =>
        {
            (depth, gapWanted) = (depth - 1, false);
            close?.Invoke();
        });
    }

    /// <summary>Writes items with a comma after each, as many to a line as fit.</summary>
    public void Items(IEnumerable<string> items) => Lines(Prose.Wrap(string.Join(", ", items) + ",", Room, ", "));

    /// <summary>Writes a statement, on more lines if one would be too long. They end after <paramref name="gap"/>.</summary>
    public void Statement(string text, string gap) =>
        Lines(Prose.Wrap(text, Room - 4, gap).Select((line, index) => index == 0 ? line : "    " + line));

    /// <summary>Wraps text to the room that is left beside a prefix, which every line gets.</summary>
    public void Paragraph(string text, string prefix = "") =>
        Lines(Prose.Wrap(text, Room - prefix.Length).Select(line => (prefix + line).TrimEnd()));

    /// <summary>Returns the text so far, and starts afresh.</summary>
    public string Take()
    {
        var taken = text.ToString();
        text.Clear();
        justOpened = true;
        return taken;
    }

    public override string ToString() => text.ToString();

    protected sealed class Closer(Action close) : IDisposable
    {
        public void Dispose() => close();
    }
}
