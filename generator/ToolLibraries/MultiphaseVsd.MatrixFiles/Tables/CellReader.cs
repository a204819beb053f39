namespace MultiphaseVsd.MatrixFiles.Tables;

/// <summary>Reads the cells of a matrix's table in one dialect.</summary>
/// <param name="Dialect">How cells are parted and numbers written.</param>
/// <param name="HasFormulas">Whether a cell such as "sqrt(3)/2" is worked out. Otherwise it is a label.</param>
internal sealed partial record CellReader(Dialect Dialect, bool HasFormulas)
{
    public static List<CellReader> Candidates(List<SourceLine> lines)
    {
        var dialects = Dialect.Candidates(lines.ConvertAll(line => line.Text), "\t;|&, ").ToList();
        var readers = dialects.ConvertAll(dialect => new CellReader(dialect, HasFormulas: false));
        if (CellFormula.AreWorthTrying(lines))
        {
            var withPoints = dialects.FindAll(dialect => dialect.DecimalMark == '.');
            readers.AddRange(withPoints.Select(dialect => new CellReader(dialect, HasFormulas: true)));
        }

        return readers;
    }

    public GridRow Split(SourceLine line)
    {
        // Rows of Matlab and LaTeX end in a mark of their own.
        var text = Rule().Replace(line.Text, "").TrimEnd(' ', '\\', ';');
        var cells = Dialect.Cut(text).Select(Read).ToList();
        return new(line.Number, [.. cells.Take(cells.FindLastIndex(cell => !cell.IsEmpty) + 1)]);
    }

    /// <summary>If every mark in the matrix stands before exactly three digits, it may as well group thousands.</summary>
    public void RequireClearDecimals(List<GridRow> rows)
    {
        var mark = Dialect.DecimalMark;
        var marked = rows.SelectMany(row => row.Cells, (row, cell) => (row, cell.Text)).ToList();
        marked.RemoveAll(at => !at.Text.Contains(mark));
        if (marked.Count > 0 && marked.TrueForAll(at => Dialect.MayGroupThousands(at.Text)))
        {
            throw marked[0].row.Fault(
                $"in {Prose.Quote(marked[0].Text)} the '{mark}' may mark decimals or thousands. " +
                "Write a fourth decimal, or no mark.");
        }
    }

    public override string ToString() => HasFormulas ? $"{Dialect}, working out formulas" : $"{Dialect}";

    /// <summary>What may follow a number: C's suffix, and a divisor.</summary>
    [GeneratedRegex(@"[fF]?(/(?<divisor>[0-9]+))?\z", RegexOptions.RightToLeft)]
    private static partial Regex Ending();

    [GeneratedRegex(@"\\(hline|(top|mid|bottom)rule)")]
    private static partial Regex Rule();

    private Cell Read(string raw)
    {
        var text = Dialect.Bare(raw);
        var ending = Ending().Match(text);
        if (Dialect.Number(text[..ending.Index]) is not { } value)
        {
            return new(text, HasFormulas ? CellFormula.ValueOf(text) : null);
        }

        if (ending.Groups["divisor"] is { Success: true } divisor)
        {
            value /= double.Parse(divisor.Value, CultureInfo.InvariantCulture);
        }

        return new(text, double.IsFinite(value) ? value : null);
    }
}
