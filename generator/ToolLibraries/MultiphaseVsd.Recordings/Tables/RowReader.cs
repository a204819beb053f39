using csFastFloat;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>What every row of a table must keep to.</summary>
/// <param name="Dialect">How it is written.</param>
/// <param name="MarkIsKnown">Whether the head had a number with decimals.</param>
/// <param name="FewestCells">The cells up to the last that holds numbers.</param>
/// <param name="MostCells">The cells that may be filled.</param>
internal sealed record RowLayout(Dialect Dialect, bool MarkIsKnown, int FewestCells, int MostCells);

/// <summary>
/// Reads some columns of each row. A row that is not as the others is an error, unless the file stops within it.
/// </summary>
internal sealed class RowReader : IRowReader
{
    private readonly RowText text;
    private readonly int[] places;
    private readonly int fewestCells;
    private readonly int mostCells;
    private readonly UserMessages messages;

    /// <summary>For each cell, its column if that is read.</summary>
    private readonly Column?[] columns;
    private readonly double[] numbers;
    private readonly Stamps stamps = new();
    private Dialect dialect;
    private bool markIsKnown;

    public RowReader(RowText text, RowLayout layout, IReadOnlyList<Column> wanted, UserMessages messages)
    {
        (this.text, this.messages) = (text, messages);
        (dialect, markIsKnown, mostCells) = (layout.Dialect, layout.MarkIsKnown, layout.MostCells);
        places = [.. wanted.Select(column => column.Index)];
        fewestCells = Math.Max(layout.FewestCells, places.Max() + 1);
        (columns, numbers) = (new Column?[fewestCells], new double[fewestCells]);
        foreach (var column in wanted)
        {
            columns[column.Index] = column;
        }
    }

    public string Place => $"line {text.Number}";

    public double? Share => text.Share;

    public bool TryRead(Span<double> values)
    {
        if (!text.TryRead(out var row))
        {
            return false;
        }

        var (cells, filled, badCell) = ReadCells(row);

        // A file that stops right after a separator has lost its last cell.
        var isShort = cells < fewestCells || (cells == fewestCells && text.StoppedInLine && row.EndsWith(text.Separator));
        if (isShort || filled > mostCells || badCell is not null)
        {
            Reject(cells, isShort, WrongLength(cells < fewestCells ? cells : Math.Max(filled, fewestCells)) ?? badCell);
            return false;
        }

        for (var index = 0; index < places.Length; index++)
        {
            values[index] = numbers[places[index]];
        }

        return true;
    }

    /// <summary>Throws, unless the row is the last and was cut short.</summary>
    private void Reject(int cells, bool isShort, string? fault)
    {
        var line = text.Number;
        if (!((isShort || text.StoppedInLine) && cells <= mostCells + 1 && !text.TryRead(out _)))
        {
            throw new InputException($"line {line}: {fault}");
        }

        messages.Warn($"line {line} is cut short, and was left out.");
    }

    private string? WrongLength(int cells) => cells >= fewestCells && cells <= mostCells
        ? null
        : $"the row has {Prose.Count(cells, "cell")}, but the others have {(cells < fewestCells ? fewestCells : mostCells)}. "
            + "Mend the row, or delete it.";

    /// <summary>Returns the number of cells, that up to the last which is not blank, and the first fault.</summary>
    private (int Cells, int Filled, string? BadCell) ReadCells(ReadOnlySpan<char> row)
    {
        var (cells, filled) = (0, 0);
        string? badCell = null;

        // Where a comma serves both ends, only quotes tell which it is.
        var readsPlainly = markIsKnown && dialect.DecimalMark != text.Separator;
        for (var start = 0; start <= row.Length; start++)
        {
            var rest = row[start..];
            var length = 0;
            var column = cells < columns.Length ? columns[cells] : null;
            if (column is { HoldsStamps: false } && readsPlainly)
            {
                length = PlainDecimal.Read(rest, dialect.DecimalMark, out numbers[cells]);
            }

            cells++;
            if (length > 0 && (length == rest.Length || rest[length] == text.Separator))
            {
                filled = cells;
            }
            else
            {
                length = Dialect.LengthOfCell(rest, text.Separator);
                var cell = rest[..length].Trim();
                filled = cell.IsEmpty ? filled : cells;
                badCell ??= column is null ? null : Store(cell, column);
            }

            start += length;
        }

        return (cells, filled, badCell);
    }

    /// <summary>Returns the fault, if the cell has one.</summary>
    private string? Store(ReadOnlySpan<char> cell, Column column)
    {
        var isStamp = column.HoldsStamps && !cell.IsEmpty;
        if ((isStamp ? stamps.Next(Dialect.Bare(cell.ToString())) : ReadAnyCell(cell)) is not { } value)
        {
            var wanted = isStamp ? "ISO 8601 time" : "number";
            return $"{Prose.Quote(cell.ToString())} in {column} is no {wanted}. Mend the cell, or empty it.";
        }

        numbers[column.Index] = value;
        return null;
    }

    private double? ReadAnyCell(ReadOnlySpan<char> cell)
    {
        // The quick parser stops at the first character that it does not know, so it must have taken them all.
        // Until the decimal mark is known, it reads whole numbers only.
        var known = markIsKnown ? dialect.DecimalMark : '\0';
        if (cell is [.., >= '0' and <= '9']
            && FastDoubleParser.TryParseDouble(cell, out var taken, out var number, decimal_separator: known)
            && taken == cell.Length && double.IsFinite(number))
        {
            return number;
        }

        var bare = Dialect.Bare(cell.ToString());
        if (!markIsKnown && bare.IndexOfAny('.', ',') is var mark and >= 0)
        {
            (dialect, markIsKnown) = (dialect with { DecimalMark = bare[mark] }, true);
            if (dialect.MayGroupThousands(bare))
            {
                return null;
            }
        }

        return bare == "" ? double.NaN : Cells.Value(dialect, bare);
    }
}
