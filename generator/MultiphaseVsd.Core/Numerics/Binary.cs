using System.Numerics;

namespace MultiphaseVsd.Core.Numerics;

/// <summary>Exact views of a double.</summary>
internal static class Binary
{
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    /// <summary>The e with 2^e ≤ |value| &lt; 2^(e+1); −1022 for subnormal numbers and zero.</summary>
    public static int Exponent(double value) => Math.Max(1, (int)(BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023;

    /// <summary>2^exponent, or zero below the normal range.</summary>
    public static double PowerOfTwo(int exponent) =>
        exponent < -1022 ? 0 : BitConverter.Int64BitsToDouble((exponent + 1023L) << 52);

    /// <summary>A finite value as a fraction whose denominator is a power of two.</summary>
    public static (BigInteger Numerator, BigInteger Denominator) ToFraction(double value)
    {
        var exponent = Exponent(value);
        var mantissa = new BigInteger((long)(value / PowerOfTwo(exponent) * PowerOfTwo(52)));
        return exponent >= 52 || value == 0
            ? (mantissa << Math.Max(0, exponent - 52), 1)
            : (mantissa, BigInteger.One << (52 - exponent));
    }
}
