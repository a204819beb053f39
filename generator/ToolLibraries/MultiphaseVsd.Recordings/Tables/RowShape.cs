using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>
/// What a file's rows look like, as the end of its head shows: their dialect, and the columns that hold numbers.
/// </summary>
internal sealed class RowShape
{
    private const int LinesToCompare = 100;
    private const int LinesAtTheEnd = 8;

    private readonly int richness;

    private RowShape(Dialect dialect, List<CutLine> lines)
    {
        // Settings, notes and broken rows have all kinds of length. The rows have the one that is richest in numbers at the end.
        Dialect = dialect;
        var byLength = lines.TakeLast(LinesAtTheEnd).GroupBy(line => line.Texts.Length);
        var (length, score) = byLength.Select(group => (group.Key, Score: group.Sum(line => line.Numbers * line.Numbers)))
            .MaxBy(group => group.Score);
        richness = score;
        var alike = lines.FindAll(line => line.Texts.Length == length);
        var most = alike.Max(line => line.Numbers);
        Rows = [.. alike.Where(line => 2 * line.Numbers > most)];
        NumberColumns = [.. Enumerable.Range(0, length).Where(HoldsNumbers)];
        Width = Rows.Select(row => row.Width).DefaultIfEmpty().Max();
    }

    public Dialect Dialect { get; }

    /// <summary>A sample of rows.</summary>
    public List<CutLine> Rows { get; }

    public List<int> NumberColumns { get; }

    /// <summary>The most cells that a row fills.</summary>
    public int Width { get; }

    /// <summary>Whether rows have a label, or settings stand in columns of their own beside the first rows.</summary>
    private bool MayStartWithText => NumberColumns[0] >= 2 || 2 * Rows.Count(row => row.StartsWithNumber) < Rows.Count;

    /// <exception cref="InputException">No line has numbers, or their decimal mark is not clear.</exception>
    public static RowShape Of(List<HeadLine> head, Dialect? known)
    {
        var lines = head.Where(line => !line.IsComment).TakeLast(LinesToCompare).ToList();
        if (lines.Count == 0)
        {
            throw NoRows();
        }

        // Of dialects that find as many numbers, the one that leaves the fewest other cells is right; of those, the first.
        var dialects = known is null ? Dialect.Candidates(lines.ConvertAll(line => line.Text), "\t;|, ") : [known];
        var shapes = dialects.Select(dialect => new RowShape(dialect, lines.ConvertAll(line => line.Cut(dialect))));
        var best = shapes.MaxBy(
            shape => (shape.richness, shape.Rows.Sum(row => row.Numbers), -shape.Rows.Sum(row => row.Words)))!;
        if (best.NumberColumns.Count == 0)
        {
            throw NoRows();
        }

        best.RequireClearDecimals();
        return best;
    }

    /// <summary>
    /// Whether a line is a row, perhaps a broken one. A setting with a value for each channel starts with its name.
    /// </summary>
    public bool IsRow(CutLine line)
    {
        var startsRight = line.StartsWithNumber || MayStartWithText;
        return !line.Line.IsComment && startsRight && 2 * NumberColumns.Count(line.IsNumber) >= NumberColumns.Count;
    }

    private static InputException NoRows() =>
        new("the file holds no rows of numbers. Give a table with one sample on each line, and a column for each channel.");

    private bool HoldsNumbers(int column) => 2 * Rows.Count(row => row.IsNumber(column)) >= Math.Max(1, Rows.Count);

    /// <summary>Whole numbers with thousands marks look like 980 and 1,250. Any other number with a mark settles it.</summary>
    private void RequireClearDecimals()
    {
        var numbers = NumberColumns.ConvertAll(
            column => Rows.Where(row => row.IsNumber(column)).Select(row => row.Texts[column]));
        bool IsMarked(string text) => text.Contains(Dialect.DecimalMark);
        var marked = numbers.SelectMany(column => column).Where(IsMarked).ToList();
        if (marked.TrueForAll(Dialect.MayGroupThousands) && numbers.Exists(column => column.DistinctBy(IsMarked).Count() == 2))
        {
            throw new InputException(
                $"in {Prose.Quote(marked[0])} the '{Dialect.DecimalMark}' may mark decimals or thousands. "
                + "Save the file with a fourth decimal, or with no thousands marks.");
        }
    }
}
