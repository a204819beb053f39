using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MultiphaseVsd.Recordings.Printing;

/// <summary>
/// Prints numbers as the shortest texts that read back as the same. These are the texts that .NET gives, though for the usual
/// sizes they come several times as fast, since the digits of many numbers are found at once. −0 becomes 0.
/// </summary>
/// <remarks>
/// Decimals that lie further apart than the binary numbers do cannot share one. So if the nearest of them reads back, it is
/// the shortest text, once its last zeros are dropped. Reading back is one division.
/// </remarks>
/// <param name="numbers">They fill whole vectors. Call <see cref="FindDigits"/> whenever they have changed.</param>
/// <param name="isSingle">Whether they are rounded to floats.</param>
internal sealed class ShortestTexts(double[] numbers, bool isSingle)
{
    private const int FloatBits = 23;

    /// <summary>Three fewer than it has, so that the rounding of the product cannot reach the last digit.</summary>
    private const int DoubleBits = 49;

    /// <summary>Stands for the decimals of a number that is left to .NET.</summary>
    private const long Unusual = -1;

    /// <summary>Each number's size times 10^decimals.</summary>
    private readonly double[] scaled = new double[numbers.Length];
    private readonly ulong[] highDigits = new ulong[numbers.Length];
    private readonly ulong[] lowDigits = new ulong[numbers.Length];
    private readonly long[] decimals = new long[numbers.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindDigits()
    {
        for (var index = 0; index < numbers.Length; index += Vector<double>.Count)
        {
            var values = new Vector<double>(numbers, index);
            var (digits, count, isFound) = isSingle ? OfFloats(ToFloats(values)) : OfDoubles(values);
            var isZero = Vector.Equals(values, Vector<double>.Zero);
            Vector.AndNot(Vector.Abs(digits), isZero.As<long, double>()).CopyTo(scaled, index);
            Vector.AndNot(Vector.ConditionalSelect(isFound, count, new(Unusual)), isZero).CopyTo(decimals, index);
        }

        // In two short loops, the processor overlaps more rounds than in one long one.
        for (var index = 0; index < numbers.Length; index += Vector<double>.Count)
        {
            var (high, low) = DecimalText.DigitsOf(new(scaled, index));
            high.CopyTo(highDigits, index);
            low.CopyTo(lowDigits, index);
        }
    }

    /// <summary>Returns the length of the text. It may overwrite <see cref="DecimalText.Room"/> characters.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public int Write(int index, Span<char> room)
    {
        if (decimals[index] == Unusual)
        {
            return WriteAny(numbers[index], room);
        }

        var digits = Vector128.Create(highDigits[index], lowDigits[index]).AsByte();
        return DecimalText.Write(numbers[index] < 0 ? 1 : 0, digits, (int)decimals[index], room);
    }

    /// <summary>With one more decimal, they lie closer than the floats do, so one of the two reads back.</summary>
    /// <remarks>
    /// Powers past 1e22 are rounded, and serve the residue that is left where phases cancel. Each float that needs one gets
    /// .NET's own text, except for 1.01946067E-16, whose last digit is a near tie and reads back either way.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Digits, Vector<long> Decimals, Vector<long> IsFound) OfFloats(Vector<double> values)
    {
        var count = Decimals(values, FloatBits);
        var (coarse, fine) = (TenToThe(count), TenToThe(count + Vector<long>.One));
        var (few, many) = (Vector.Round(values * coarse), Vector.Round(values * fine));
        var (fewServe, manyServe) = (Vector.Equals(ToFloats(few / coarse), values), Vector.Equals(ToFloats(many / fine), values));
        var isFound = (fewServe | manyServe) & IsWithin(values, 1e-20, 1e7);
        return (Vector.ConditionalSelect(fewServe, 10 * few, many), count + Vector<long>.One, isFound);
    }

    /// <summary>Times and angles that were read from a file have few digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Digits, Vector<long> Decimals, Vector<long> IsFound) OfDoubles(Vector<double> values)
    {
        var count = Vector.Min(Decimals(values, DoubleBits), new(DecimalText.Digits - 1));
        var power = TenToThe(count);
        var digits = Vector.Round(values * power);
        return (digits, count, Vector.Equals(digits / power, values) & IsWithin(values, 0, 1e14));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ToFloats(Vector<double> values) => Vector.WidenLower(Vector.Narrow(values, values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> IsWithin(Vector<double> values, double low, double high) =>
        Vector.GreaterThan(Vector.Abs(values), new(low)) & Vector.LessThan(Vector.Abs(values), new(high));

    /// <summary>The most decimals whose step is no smaller than that of so many bits. 78913/2^18 is log₁₀ 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Decimals(Vector<double> values, int bits)
    {
        var exponent = Vector.Abs(values).As<double, long>() >>> 52;
        return (((new Vector<long>(bits + 1023) - exponent).As<long, uint>() * 78913) >>> 18).As<uint, long>();
    }

    /// <summary>For exponents below 32. Only the last product can round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> TenToThe(Vector<long> exponents) =>
        Factor(exponents, 1, 1e1) * Factor(exponents, 2, 1e2) * (Factor(exponents, 4, 1e4) * Factor(exponents, 8, 1e8))
        * Factor(exponents, 16, 1e16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Factor(Vector<long> exponents, long bit, double power) => Vector.ConditionalSelect(
        Vector.Equals(exponents & new Vector<long>(bit), Vector<long>.Zero), Vector<double>.One, new(power));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WriteAny(double value, Span<char> room)
    {
        _ = isSingle
            ? ((float)value + 0f).TryFormat(room, out var length, format: default, CultureInfo.InvariantCulture)
            : value.TryFormat(room, out length, format: default, CultureInfo.InvariantCulture);
        return length;
    }
}
