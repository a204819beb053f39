using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Circuits;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Schedules;

/// <summary>The logic of a datapath's operations, whichever clock they are given.</summary>
internal static class Logic
{
    /// <summary>The comment on a signal that holds a word.</summary>
    public static string Scale(Word word) => word.Fraction == 0 ? "" : $"Scaled by 2^{word.Fraction}.";

    public static Part AsSigned(Signal signal) => new(signal, Kind.Signed, signal.Width - 1, 0);

    /// <summary>
    /// A signal times a power of two, rounded down, in so many bits. A sum comes out right even if its terms wrap.
    /// </summary>
    public static Expression Fit(Signal signal, int exponent, int width)
    {
        var (low, zeros) = (Math.Clamp(-exponent, 0, signal.Width - 1), Math.Max(0, exponent));
        var part = new Part(signal, Kind.Signed, Math.Min(signal.Width, low + width - zeros) - 1, low);
        return part.Width <= 0 ? new Literal(Kind.Signed, width, 0) : part.Width == width
            ? part : new Widened(part, zeros, width);
    }

    /// <summary>The sum of signals times plus or minus powers of two.</summary>
    public static Expression Sum(IEnumerable<(Signal Signal, double Constant)> terms, int width)
    {
        Expression zero = new Literal(Kind.Signed, width, 0);
        Expression? sum = null;
        foreach (var (signal, constant) in terms)
        {
            var term = Fit(signal, Math.ILogB(constant), width);
            sum = constant < 0 ? (sum ?? zero) - term : sum is null ? term : sum + term;
        }

        return sum ?? zero;
    }

    /// <summary>Some bits of a signal, with a 0 for their sign.</summary>
    public static Expression Slice(Signal signal, int lowest, int count) =>
        new Widened(new(signal, Kind.Unsigned, lowest + count - 1, lowest), Zeros: 0, count + 1);

    /// <summary>A shift that needs no adder: down, or to odd.</summary>
    public static Expression Shorten(Signal signal, Operation.Shift shift, int width) => shift.Rounding == Rounding.Down
        ? Fit(signal, -shift.Bits, width)
        : new Joined(Fit(signal, -shift.Bits - 1, width - 1), AnyUpTo(signal, shift.Bits));

    /// <summary>A shift to the nearest, with ties to even. The section gets the wire that decides.</summary>
    public static Expression Round(Circuit circuit, Section section, Signal signal, int bits, int width)
    {
        var breaksTie = bits == 1 ? Bit(signal, bits) : Bit(signal, bits) | AnyUpTo(signal, bits - 2);
        var goesUp = circuit.Wire(section, signal.Name + "_rounds_up", Bit(signal, bits - 1) & breaksTie);
        return Fit(signal, -bits, width) + new Carry(goesUp, width);
    }

    /// <summary>Whether a signal that is wider than so many bits needs more than those.</summary>
    public static Expression Exceeds(Signal signal, int width)
    {
        var top = new Part(signal, Kind.Signed, signal.Width - 1, width - 1);
        return top.IsNot(0) & top.IsNot(-1);
    }

    public static Statement Saturate(Signal target, Signal value, Signal exceeds)
    {
        var half = BigInteger.One << (target.Width - 1);
        Statement[] Set(BigInteger limit) => [new Assign(target, new Literal(Kind.Signed, target.Width, limit))];
        return new Branch(
            exceeds & Bit(value, value.Width - 1),
            Set(-half),
            new Branch(exceeds, Set(half - 1), new Assign(target, Fit(value, 0, target.Width))));
    }

    private static Part Bit(Signal signal, int index) =>
        new(signal, Kind.Flag, Math.Min(index, signal.Width - 1), Math.Min(index, signal.Width - 1));

    private static Expression AnyUpTo(Signal signal, int high) =>
        new Part(signal, Kind.Unsigned, Math.Min(high, signal.Width - 1), 0).IsNot(0);
}
