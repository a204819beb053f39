using System.Numerics;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>A signed integer of a datapath, with just the bits that its range needs.</summary>
/// <param name="Id">The place of its operation in the graph.</param>
/// <param name="Name">What it holds.</param>
/// <param name="Fraction">The integer is its value times 2 to this power.</param>
/// <param name="Low">The least integer for any input.</param>
/// <param name="High">The greatest.</param>
internal sealed record Word(int Id, string Name, int Fraction, BigInteger Low, BigInteger High)
{
    public int Width => Math.Max(WidthOf(Low), WidthOf(High));

    /// <summary>The largest magnitude of its value.</summary>
    public double Range => Math.ScaleB((double)BigInteger.Max(-Low, High), -Fraction);

    /// <summary>The bits of a signed integer: its sign, and at least one more.</summary>
    public static int WidthOf(BigInteger value) => Math.Max(1, (int)value.GetBitLength()) + 1;
}

/// <summary>A word, and the farthest that its value lies from the exact one, in LSB of the ports.</summary>
internal sealed record Estimate(Word Word, double Error);
