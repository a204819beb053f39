using System.Globalization;
using System.Numerics;

namespace MultiphaseVsd.Backends.Hdl.Circuits;

/// <summary>A memory of constants. A row is its fields side by side, the first lowest, filled up to whole hex digits.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Meaning">A comment on it.</param>
/// <param name="Widths">The bits of each field.</param>
/// <param name="Rows">The fields of each row.</param>
internal sealed record Table(string Name, string Meaning, IReadOnlyList<int> Widths, IReadOnlyList<BigInteger[]> Rows)
{
    /// <summary>A comment on each row, if the rows need any.</summary>
    public IReadOnlyList<string>? Remarks { get; init; }

    public int Width => (Widths.Sum() + 3) / 4 * 4;

    public int AddressWidth => WidthOfCodes(Rows.Count);

    /// <summary>The bits that tell so many things apart.</summary>
    public static int WidthOfCodes(int count) => int.Log2(Math.Max(1, count - 1)) + 1;

    /// <summary>One field of a signal that holds a row.</summary>
    public Part Field(Signal row, int field, Kind kind)
    {
        var low = Widths.Take(field).Sum();
        return new(row, kind, low + Widths[field] - 1, low);
    }

    public string Hex(int row)
    {
        var packed = Rows[row].Zip(Widths).Reverse().Aggregate(
            BigInteger.Zero, (upper, field) => (upper << field.Second) | (field.First & ((BigInteger.One << field.Second) - 1)));
        return packed.ToString($"X{Width / 4}", CultureInfo.InvariantCulture)[^(Width / 4)..];
    }
}
