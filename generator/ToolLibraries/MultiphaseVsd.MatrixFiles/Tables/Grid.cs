namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>Finds the numbers of a matrix among titles, headers, labels and notes.</summary>
internal static class Grid
{
    /// <exception cref="InputException">There is none, or it is not clear which cells belong to it.</exception>
    public static List<GridRow> Find(List<GridRow> all, bool square)
    {
        var (first, last) = (all.FindIndex(row => row.IsMostlyNumbers), all.FindLastIndex(row => row.IsMostlyNumbers));
        if (first < 0)
        {
            throw all.Count == 0
                ? Refusal.NoMatrix()
                : all[0].Fault("no row of numbers starts here or later. Write plain numbers, one row on each line.");
        }

        var rows = all[first..(last + 1)].FindAll(row => row.Cells.Length > 0);
        var numberedHeader = IsHeader(rows, square);
        rows = rows[(numberedHeader ? 1 : 0)..];
        rows = WithoutMargins(rows, hasHeader: numberedHeader || (square && first > 0), square);
        RequireNumbers(rows);

        var width = rows[0].Cells.Length;
        if (rows.Count != width && !numberedHeader)
        {
            // A first or last row with wrong entries was taken for a title or a note. With it, the true fault shows.
            var widened = all.FindAll(row => row.Numbers > 0 && row.Cells.Length == all[last].Cells.Length);
            RequireNumbers(widened.Count == width ? WithoutMargins(widened, hasHeader: false, square: true) : []);
        }

        if (square ? rows.Count != width || width < 3 : Math.Min(rows.Count, width) < 2)
        {
            throw Refusal.WrongShape(rows[^1].Line, rows.Count, width);
        }

        return !numberedHeader && Counts(rows[0].Cells, from: 0) && Counts(rows.Select(row => row.Cells[0]), from: 0)
            ? throw rows[0].Fault(
                "this row and the first column may be entries, or may only number them. " +
                "Remove the numbering, or empty its corner.")
            : rows;
    }

    private static bool Counts(IEnumerable<Cell> cells, int from) =>
        cells.Select((cell, index) => cell.Text == (from + index).Text()).All(same => same);

    /// <summary>
    /// Whether the first row numbers the columns. It must be one too many for a square, and either count from 0 as pandas does,
    /// or have no number above a column of labels.
    /// </summary>
    private static bool IsHeader(List<GridRow> rows, bool square)
    {
        var numbers = rows[0].Cells.SkipWhile(cell => !cell.IsNumber).ToList();
        if (rows.Count < 2 || (square ? numbers.Count != rows.Count - 1 : rows.Count < 3))
        {
            return false;
        }

        var body = rows[1..];
        var hasRowLabels = body.TrueForAll(row => row.Cells.Count(cell => !cell.IsEmpty) == numbers.Count + 1);
        var hasEmptyCorner = rows[0].Cells[0].IsEmpty && body.TrueForAll(row => !row.Cells[0].IsNumber);
        return Counts(numbers, from: 0) || (hasRowLabels && (Counts(numbers, from: 1) || hasEmptyCorner));
    }

    /// <summary>Drops the columns of labels, notes and nothing on either side.</summary>
    private static List<GridRow> WithoutMargins(List<GridRow> rows, bool hasHeader, bool square)
    {
        var numbered = rows.FindAll(row => row.Numbers > 0);
        var start = numbered.Min(row => Array.FindIndex(row.Cells, cell => cell.IsNumber));
        var end = numbered.Max(row => Array.FindLastIndex(row.Cells, cell => cell.IsNumber)) + 1;

        // One column too many may be labels of which some are numbers, as in "alpha beta 0", or the rows' numbers.
        // Where any shape may come, a stray word among numbers is a wrong entry.
        var column = rows.ConvertAll(row => row.Cells.ElementAtOrDefault(start));
        var fewestWords = square ? 1 : Math.Max(2, (rows.Count + 1) / 2);
        var isLabels = column.Count(cell => cell is { IsNumber: false, Text.Length: > 0 }) >= fewestWords
            || ((square || hasHeader) && Counts(column, from: 0)) || (hasHeader && Counts(column, from: 1));
        start += (!square || end - start == rows.Count + 1) && isLabels ? 1 : 0;
        rows.ForEach(row => LinesAroundTable.RequireLabels(row, start, end));
        return rows.ConvertAll(row => row with { Cells = [.. row.Cells.Take(start..end)] });
    }

    private static void RequireNumbers(List<GridRow> rows)
    {
        var usual = rows.CountBy(row => row.Cells.Length).OrderByDescending(width => width.Value)
            .ThenByDescending(width => width.Key).FirstOrDefault().Key;
        foreach (var row in rows)
        {
            if (Array.FindIndex(row.Cells, cell => !cell.IsNumber) is var index and >= 0)
            {
                throw row.Fault(row.Cells[index].IsEmpty
                    ? $"entry {index + 1} is empty. Fill it in, with 0 if that is meant."
                    : $"entry {index + 1}, {Prose.Quote(row.Cells[index].Text)}, is not a finite number. " +
                      (row.Cells[index].Text.Contains("cos(") || row.Cells[index].Text.Contains("sin(")
                          ? "For a matrix that turns with the rotor, write its entries at theta = 0."
                          : "Write it in digits, with the same decimal mark as the others."));
            }

            if (row.Cells.Length != usual)
            {
                throw row.Fault(
                    $"this row has {Prose.Count(row.Cells.Length, "number")}, but others have {usual}. " +
                    "Give every row the same number of entries.");
            }
        }
    }
}
