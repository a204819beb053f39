using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>The sine table in a circuit, with all coefficients of a row in one entry.</summary>
internal sealed class SineMemory
{
    private readonly SineTable sines;

    public SineMemory(Circuit circuit, SineTable sines)
    {
        this.sines = sines;
        var widths = sines.Columns.Select(column => Math.Max(Word.WidthOf(column.Min()), Word.WidthOf(column.Max()))).ToList();
        var rows = Enumerable.Range(0, 1 << sines.RowBits)
            .Select(row => sines.Columns.Select(column => (BigInteger)column[row]).ToArray());
        var layout = widths.Count == 1
            ? $"Each holds its value in {widths[0]} bits"
            : "Each is a polynomial in the offset within the row, from 0 to 1. From bit 0 up, it holds " +
                string.Join(", ", widths.Select((width, power) => $"c{power} in {width} bits"));
        var meaning = $"The sine of one turn, in {1 << sines.RowBits} rows. {layout}, scaled by 2^{sines.ColumnFraction}.";
        Table = circuit.AddTable("sine_table", meaning, widths, [.. rows]);
    }

    public Table Table { get; }

    public Expression Address(Signal row, int ahead)
    {
        var bits = new Part(row, Kind.Unsigned, sines.RowBits - 1, 0);
        return ahead == 0 ? bits : bits + bits.Like(ahead);
    }

    public int PowerOf(Operation.Lookup lookup) => sines.Columns.Index().First(each => each.Item == lookup.Column).Index;

    public Part Coefficient(Signal entry, int power) => Table.Field(entry, power, Kind.Signed);
}
