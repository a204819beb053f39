using System.Numerics;

namespace MultiphaseVsd.Core.Numerics;

/// <summary>
/// A number of about 32 digits, as the unevaluated sum of two doubles. Constants that come out of long products still round
/// correctly, and only the basic IEEE operations are used, which give the same bits on every compiler host.
/// </summary>
internal readonly record struct Real(double High, double Low)
{
    public static Real Zero => default;

    public static Real One => new(1, 0);

    public bool IsZero => High == 0;

    public double Magnitude => Math.Abs(High);

    public static implicit operator Real(double value) => new(value, 0);

    public static Real operator -(Real value) => new(-value.High, -value.Low);

    public static Real operator +(Real left, Real right)
    {
        var high = ExactSum(left.High, right.High);
        var low = ExactSum(left.Low, right.Low);
        var sum = ExactSum(high.High, high.Low + low.High);
        return ExactSum(sum.High, sum.Low + low.Low);
    }

    public static Real operator -(Real left, Real right) => left + -right;

    public static Real operator *(Real left, Real right)
    {
        var product = left.High * right.High;
        var (a, b) = Split(left.High);
        var (c, d) = Split(right.High);
        var error = (a * c) - product + (a * d) + (b * c) + (b * d);
        return ExactSum(product, error + ((left.High * right.Low) + (left.Low * right.High)));
    }

    public static Real operator /(Real left, Real right)
    {
        var first = left.High / right.High;
        var rest = left - (right * first);
        var second = rest.High / right.High;
        return ExactSum(first, second) + ((rest - (right * second)).High / right.High);
    }

    public static Real FromRatio(BigInteger numerator, BigInteger denominator)
    {
        // The quotient is taken to some 120 bits, then summed up in pieces that a double holds exactly.
        var shift = 128 + (8 * (denominator.ToByteArray().Length - numerator.ToByteArray().Length));
        var magnitude = (BigInteger.Abs(numerator) << shift) / denominator;
        var sum = Zero;
        for (var exponent = -shift; !magnitude.IsZero; magnitude >>= 32, exponent += 32)
        {
            sum += (uint)(magnitude & uint.MaxValue) * Binary.PowerOfTwo(exponent);
        }

        return numerator.Sign < 0 ? -sum : sum;
    }

    public Real Sqrt()
    {
        var estimate = Math.Sqrt(High);
        return estimate + ((this - ((Real)estimate * estimate)) / (2 * estimate));
    }

    /// <summary>The nearest float or double. A zero is always +0.</summary>
    public double Round(bool single)
    {
        var value = High;
        if (single)
        {
            // Rounding to odd first keeps a value just off a tie from being taken for one.
            var bits = BitConverter.DoubleToInt64Bits(High);
            var inexact = Math.Abs(Low) > 1e-29 * Magnitude;
            value = (float)BitConverter.Int64BitsToDouble(
                inexact && (bits & 1) == 0 ? bits + (Math.Sign(Low) * Math.Sign(High)) : bits);
        }

        return value == 0 ? 0 : value;
    }

    private static Real ExactSum(double left, double right)
    {
        var sum = left + right;
        var part = sum - left;
        return new(sum, (left - (sum - part)) + (right - part));
    }

    /// <summary>Dekker's split into two halves whose products are exact.</summary>
    private static (double High, double Low) Split(double value)
    {
        var scale = Math.Abs(value) > 1e290 ? 1 << 28 : 1d;
        var spread = 134217729 * (value / scale);
        var high = (spread - (spread - (value / scale))) * scale;
        return (high, value - high);
    }
}
