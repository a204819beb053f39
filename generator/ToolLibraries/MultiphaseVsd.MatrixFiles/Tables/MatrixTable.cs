namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>
/// Reads rows of numbers as people save or paste them. Every dialect is tried, and a table is accepted only if all that can read
/// it agree.
/// </summary>
internal static partial class MatrixTable
{
    /// <exception cref="InputException">The text holds no table of that shape, or one that can be read in two ways.</exception>
    public static List<NamedMatrix> Read(string text, bool square)
    {
        var lines = SourceLine.Split(text);

        // Matlab's rows, pasted without their brackets.
        if (lines is [var only])
        {
            lines = [.. only.Text.Split(';').Select(row => only with { Text = row })];
        }

        try
        {
            return [ReadOne(lines, square)];
        }
        catch (InputException) when (square && ReadSeveral(lines) is { } several)
        {
            return several;
        }
    }

    /// <summary>Whether the text is meant as a table, if perhaps a broken one.</summary>
    public static bool HasRows(string text) => SourceLine.Split(text).Count(line => RowOfNumbers().IsMatch(line.Text)) > 1;

    private static NamedMatrix ReadOne(List<SourceLine> all, bool square)
    {
        var (lines, displayFactor) = MatlabDisplay.Undo(all);
        if (lines.Count > Limits.Statements)
        {
            throw Limits.TooLong();
        }

        var rows = lines.FindAll(line => !LinesAroundTable.IsOperation(line) && !MatlabDisplay.IsPrompt(line));
        var found = Agreed([.. CellReader.Candidates(rows).Select(reader => Reading.Of(rows, reader, square))]);
        var (first, last) = (found[0].Line, found[^1].Line);
        if (lines.Find(line => line.Number > first && line.Number < last && LinesAroundTable.IsOperation(line)) is { } between)
        {
            throw Refusal.MayChangeTheMatrix(between.Number, between.Text);
        }

        var (above, below) = (lines.FindAll(line => line.Number < first), lines.FindAll(line => line.Number > last));
        var table = Value.Of(found.ConvertAll(row => Array.ConvertAll(row.Cells, cell => displayFactor * cell.Value!.Value)));
        var name = above.Count > 0 ? above[^1].Text.Trim(' ', '\t', '=', ':', ',', ';') : "";
        return new(name, first, LinesAroundTable.Apply(table, above, below));
    }

    private static List<GridRow> Agreed(List<Reading> readings)
    {
        var good = readings.FindAll(reading => reading.Rows is not null);
        if (good.Count == 0)
        {
            throw readings.MaxBy(reading => reading.Numbers)!.Fault!;
        }

        if (good.Find(other => !other.Entries.SequenceEqual(good[0].Entries)) is { } rival)
        {
            throw rival.Rows![0].Fault(
                $"the matrix can be read with {good[0].Reader} or with {rival.Reader}. Save it with tabs and decimal points.");
        }

        return good[0].Rows!;
    }

    /// <summary>Tables one below the other, with an empty line or a title between them. Null unless each is whole.</summary>
    private static List<NamedMatrix>? ReadSeveral(List<SourceLine> lines)
    {
        var isRow = lines.ConvertAll(line => RowOfNumbers().IsMatch(line.Text));
        var lastRow = isRow.LastIndexOf(true);
        List<List<SourceLine>> sections = [[]];
        for (var index = 0; index < lines.Count; index++)
        {
            var followsRow = index > 0 && index <= lastRow && isRow[index - 1] && !MatlabDisplay.IsColumnTitle(lines[index]);
            if (followsRow && (!isRow[index] || lines[index].Number > lines[index - 1].Number + 1))
            {
                // Between two tables, an operation could belong to either.
                if (LinesAroundTable.IsOperation(lines[index]) && !lines[index].Text.Contains('='))
                {
                    return null;
                }

                sections.Add([]);
            }

            sections[^1].Add(lines[index]);
        }

        try
        {
            return sections.Count is > 1 and <= Limits.Matrices ? sections.ConvertAll(each => ReadOne(each, square: true)) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Numbers and separators, after at most one label.</summary>
    [GeneratedRegex(@"^[\s|]*([^\s,;]+[\s,;|]+)?[-+.""]*[0-9][-+0-9.,;eE/""|\s]*$", RegexOptions.NonBacktracking)]
    private static partial Regex RowOfNumbers();

    /// <summary>What one dialect makes of the lines. The one that finds most numbers has the most helpful fault.</summary>
    private sealed record Reading(CellReader Reader, int Numbers, List<GridRow>? Rows, InputException? Fault)
    {
        public IEnumerable<double?> Entries => Rows!.SelectMany(row => row.Cells).Select(cell => cell.Value);

        public static Reading Of(List<SourceLine> lines, CellReader reader, bool square)
        {
            var rows = lines.ConvertAll(reader.Split);
            var numbers = rows.Sum(row => row.Numbers);
            try
            {
                var found = Grid.Find(rows, square);
                reader.RequireClearDecimals(found);
                return new(reader, numbers, found, null);
            }
            catch (InputException fault)
            {
                return new(reader, numbers, null, fault);
            }
        }
    }
}
