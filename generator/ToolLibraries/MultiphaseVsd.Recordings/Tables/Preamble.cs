using System.Globalization;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>Finds where the rows start, and the header and the units among the lines above them.</summary>
internal sealed class Preamble
{
    /// <summary>So many lines of numbers may be settings, if a header follows them.</summary>
    private const int MostRowsOfSettings = 8;

    private readonly RowShape shape;
    private readonly List<CutLine> lines;

    public Preamble(RowShape shape, List<HeadLine> head)
    {
        this.shape = shape;
        lines = head.ConvertAll(line => line.Cut(shape.Dialect));
        var first = FindFirstRow();
        var header = FindHeader(first);
        if (header >= 0)
        {
            Header = [.. Aligned(lines[header])!];
            var later = FindLaterTitles(header, first);
            first = FindBrokenRow(later ?? header, first) ?? first;
            UnitRow = later is { } line ? TakeLaterTitles(Aligned(lines[line])!, Header) : FindUnits(header, first);
        }

        (Above, Rows) = (lines[..first], lines[first..]);
    }

    /// <summary>A title for each column; null if there is no header.</summary>
    public string[]? Header { get; }

    public string[]? UnitRow { get; }

    /// <summary>The lines above the first row.</summary>
    public List<CutLine> Above { get; }

    /// <summary>The rest of the head, from the first row.</summary>
    public List<CutLine> Rows { get; }

    private static int? SmallWhole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole) && whole <= Winding.MostPhases
            ? whole
            : null;

    private int FindFirstRow()
    {
        var (first, rows) = (-1, 0);
        for (var index = 0; index < lines.Count && rows <= MostRowsOfSettings; index++)
        {
            if (shape.IsRow(lines[index]) && !(first < 0 && NumbersTheColumns(index)))
            {
                first = first < 0 ? index : first;
                rows++;
            }
            else if (first >= 0 && !HasTimeAbove(first) && IsNewHeader(index) && lines.Skip(index + 1).Any(shape.IsRow))
            {
                (first, rows) = (-1, 0);
            }
        }

        return first >= 0
            ? first
            : throw new InputException("no line of the file reads as a row. Write one sample on each line.");
    }

    /// <summary>Rows under a header with a time are samples, however few.</summary>
    private bool HasTimeAbove(int row) => row > 0 && lines[row - 1].Numbers == 0 && lines[row - 1].Texts.Any(Titles.NamesTime)
        && lines[row - 1].Width == shape.Width;

    /// <summary>A header that is repeated joins two recordings. The rows before it must not be lost as settings.</summary>
    private bool IsNewHeader(int index) => !lines[index].Line.IsComment && HasDistinctTitles(index)
        && !lines.Take(index).Any(line => line.Texts.SequenceEqual(lines[index].Texts));

    /// <summary>
    /// Whether a line's numbers name channels: small, whole and rising, above rows of quite other numbers. With no word before
    /// them, they must count from 0 or 1.
    /// </summary>
    private bool NumbersTheColumns(int index)
    {
        var line = lines[index];
        var numbers = shape.NumberColumns.Where(line.IsNumber).Select(column => SmallWhole(line.Texts[column])).ToList();
        if (numbers.Count < 2 || !numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second))
        {
            return false;
        }

        var counts = numbers[0] <= 1 && numbers[^1] - numbers[0] == numbers.Count - 1;
        var below = lines.Skip(index + 1).Take(MostRowsOfSettings).SelectMany(row => shape.NumberColumns.Select(row.TextAt));
        return (!line.StartsWithNumber || (counts && line.Words == 0))
            && below.Any(text => text != "" && SmallWhole(text.TrimStart('-')) is null);
    }

    /// <summary>The nearest line with a name of its own for each column, or failing that with any names.</summary>
    private int FindHeader(int firstRow)
    {
        var above = Enumerable.Range(0, firstRow).Reverse().Where(index => !Settings.IsUnitKey(lines[index].TextAt(0))).ToList();
        return above.Where(index => lines[index].TextAt(0) == Titles.Axis && HasTitles(index))
            .Concat(above.Where(index => HasDistinctTitles(index) && !lines[index].Texts.All(Units.IsAny)))
            .Concat(above.Where(HasDistinctTitles))
            .Concat(above.Where(HasTitles).Take(2).Reverse())
            .FirstOrDefault(-1);
    }

    /// <summary>One column may go without a title, as an index does.</summary>
    private bool HasTitles(int index)
    {
        if (Aligned(lines[index]) is not { } cells)
        {
            return false;
        }

        var numbered = NumbersTheColumns(index);
        if (lines[index].StartsWithNumber && !numbered)
        {
            return false;
        }

        var titles = shape.NumberColumns.Select(column => cells.ElementAtOrDefault(column) ?? "");
        var titled = titles.Count(
            text => text.Any(char.IsLetterOrDigit) && (numbered || Cells.Value(shape.Dialect, text) is null));
        return titled > 0 && titled >= shape.NumberColumns.Count - 1;
    }

    private bool HasDistinctTitles(int index)
    {
        var titles = shape.NumberColumns.Select(column => Aligned(lines[index])?.ElementAtOrDefault(column));
        return HasTitles(index) && titles.Distinct().Count() == shape.NumberColumns.Count;
    }

    /// <summary>
    /// Between the header and the rows, a line that starts with a number is a row; so is one alone that has numbers.
    /// </summary>
    private int? FindBrokenRow(int header, int firstRow)
    {
        var between = Enumerable.Range(header + 1, firstRow - header - 1).Where(index => !lines[index].Line.IsComment).ToList();
        var numbered = between.FindAll(index => shape.NumberColumns.Exists(lines[index].IsNumber));
        var broken = numbered.FindAll(index => lines[index].StartsWithNumber || numbered.Count == 1);
        return broken.Count > 0 ? broken[0] : null;
    }

    /// <summary>Directly below the header, any words are units. Further down among settings, they must be known ones.</summary>
    private string[]? FindUnits(int header, int firstRow)
    {
        for (var index = header + 1; index < firstRow; index++)
        {
            if (Aligned(lines[index]) is not { } cells || Settings.IsAxisKey(lines[index].TextAt(0)))
            {
                continue;
            }

            cells = Settings.IsUnitKey(lines[index].TextAt(0)) ? ["", .. cells[1..]] : cells;
            var units = shape.NumberColumns.ConvertAll(column => cells.ElementAtOrDefault(column) ?? "");
            var fits = index == header + 1 ? !shape.NumberColumns.Exists(lines[index].IsNumber) : units.TrueForAll(Units.IsAny);
            if (fits && units.Exists(unit => unit.Any(c => char.IsLetter(c) || c == '°')))
            {
                return cells;
            }
        }

        return null;
    }

    /// <summary>
    /// Below the names of the channels, a line such as "Time (s), U (V), U (V)" has the time's title and the units.
    /// </summary>
    private int? FindLaterTitles(int header, int firstRow)
    {
        bool AreTitles(string[] cells) => cells.Count(Titles.NamesTime) == 1 && shape.NumberColumns.TrueForAll(
            column => cells.ElementAtOrDefault(column) is [var first, ..] && char.IsLetter(first));
        return Enumerable.Range(header + 1, Header!.Any(Titles.NamesTime) ? 0 : firstRow - header - 1).Cast<int?>()
            .LastOrDefault(index => Aligned(lines[index!.Value]) is { } cells && cells.Length <= Header!.Length
                && AreTitles(cells));
    }

    /// <summary>Puts the time's title into the header, and returns the units.</summary>
    private static string[] TakeLaterTitles(string[] later, string[] header)
    {
        var time = Array.FindIndex(later, Titles.NamesTime);
        header[time] = later[time];
        return [.. later.Select(cell => Column.OfText(0, cell, "", []).StatedUnits.FirstOrDefault() ?? "")];
    }

    /// <summary>A line's cells in the places of the rows' cells; null if that cannot be told.</summary>
    private string[]? Aligned(CutLine line)
    {
        if (shape.Dialect.Separator != ' ')
        {
            return line.Texts;
        }

        foreach (var titles in SpacedTitles.Readings(line))
        {
            if (titles.Length == shape.Width)
            {
                return titles;
            }

            if (titles.Length == shape.Width - 1 && HasIndex())
            {
                return ["", .. titles];
            }
        }

        return null;
    }

    private bool HasIndex() => shape.Rows.Zip(shape.Rows.Skip(1)).All(pair => pair.Second.Values[0] - pair.First.Values[0] == 1);
}
