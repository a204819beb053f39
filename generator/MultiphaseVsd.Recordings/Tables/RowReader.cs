using System.Globalization;
using csFastFloat;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Sources;
using nietras.SeparatedValues;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>What every row of a table must keep to.</summary>
/// <param name="Dialect">How it is written.</param>
/// <param name="MarkIsKnown">Whether the head had a number with decimals.</param>
/// <param name="FirstLine">The line of the first row.</param>
/// <param name="FewestCells">The cells up to the last that holds numbers.</param>
/// <param name="MostCells">The cells that may be filled.</param>
internal sealed record RowLayout(Dialect Dialect, bool MarkIsKnown, long FirstLine, int FewestCells, int MostCells);

/// <summary>
/// Reads some columns of each row. A row that is not as the others is an error, unless the file stops within it.
/// </summary>
internal sealed class RowReader : IRowReader, IDisposable
{
    private readonly SepReader sep;
    private readonly LineSource source;
    private readonly RowLayout layout;
    private readonly Column[] columns;
    private readonly int[] places;
    private readonly int fewestCells;
    private readonly UserMessages messages;
    private Dialect dialect;
    private bool markIsKnown;

    public RowReader(RowText text, LineSource source, RowLayout layout, IReadOnlyList<Column> columns, UserMessages messages)
    {
        (this.source, this.layout, this.columns, this.messages) = (source, layout, [.. columns], messages);
        (dialect, markIsKnown, Line) = (layout.Dialect, layout.MarkIsKnown, layout.FirstLine - 1);
        places = [.. columns.Select(column => column.Index)];
        fewestCells = Math.Max(layout.FewestCells, places.Max() + 1);
        sep =
            Sep.New(text.Separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(text);
    }

    public string Place => $"line {Line}";

    public double? Share => source.Share;

    /// <summary>The line of the row that was read last.</summary>
    private long Line { get; set; }

    public bool TryRead(Span<double> values)
    {
        if (!MoveToRow())
        {
            return false;
        }

        var row = sep.Current;
        var fault = FindWrongLength(row) ?? ReadCells(row, values);

        // A file that stops right after a separator has lost its last cell.
        var isUnended = source.StoppedInLine && source.Number == Line;
        var isShort = row.ColCount < fewestCells || (isUnended && row[fewestCells - 1].Span.IsEmpty);
        if (fault is null && !isShort)
        {
            return true;
        }

        var line = Line;
        if ((isShort || isUnended) && row.ColCount <= layout.MostCells + 1 && !MoveToRow())
        {
            messages.Warn($"line {line} is cut short, and was left out.");
            return false;
        }

        throw new InputException($"line {line}: {fault}");
    }

    public void Dispose() => sep.Dispose();

    private static string NoNumber(string cell, Column column) =>
        $"{Prose.Quote(cell)} in {column} is no number. Mend the cell, or empty it.";

    private bool MoveToRow()
    {
        while (sep.MoveNext())
        {
            Line++;
            if (!sep.Current.Span.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    private string? FindWrongLength(SepReader.Row row)
    {
        var cells = row.ColCount;
        while (cells > layout.MostCells && row[cells - 1].Span.IsWhiteSpace())
        {
            cells--;
        }

        if (cells >= fewestCells && cells <= layout.MostCells)
        {
            return null;
        }

        var usual = cells < fewestCells ? fewestCells : layout.MostCells;
        return $"the row has {Prose.Count(cells, "cell")}, but the others have {usual}. Mend the row, or delete it.";
    }

    private string? ReadCells(SepReader.Row row, Span<double> values)
    {
        for (var index = 0; index < places.Length; index++)
        {
            var cell = row[places[index]].Span;
            if (markIsKnown && PlainDecimal.TryParse(cell, dialect.DecimalMark, out values[index]))
            {
                continue;
            }

            if (ReadAnyCell(cell.Trim()) is not { } value)
            {
                return NoNumber(cell.Trim().ToString(), columns[index]);
            }

            values[index] = value;
        }

        return null;
    }

    private double? ReadAnyCell(ReadOnlySpan<char> cell)
    {
        // The quick parser stops at the first character that it does not know, so it must have taken them all.
        if (markIsKnown && cell is [.., >= '0' and <= '9']
            && FastDoubleParser.TryParseDouble(cell, out var taken, out var number, decimal_separator: dialect.DecimalMark)
            && taken == cell.Length && double.IsFinite(number))
        {
            return number;
        }

        if (long.TryParse(cell, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var text = Dialect.Bare(cell.ToString());
        if (!markIsKnown && text.IndexOfAny('.', ',') is var mark and >= 0)
        {
            (dialect, markIsKnown) = (dialect with { DecimalMark = text[mark] }, true);
            if (dialect.MayGroupThousands(text))
            {
                return null;
            }
        }

        return text == "" ? double.NaN : Cells.Value(dialect, text);
    }
}
