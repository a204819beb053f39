using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MultiphaseVsd.Recordings.Tables;

namespace MultiphaseVsd.Recordings;

/// <summary>
/// Prints the shortest text that reads back as the same number, as .NET does, but several times as fast for the usual sizes.
/// </summary>
/// <remarks>
/// Decimals that lie further apart than the binary numbers do cannot share one. So if the nearest of them reads back, it is
/// the shortest text, once its last zeros are dropped. Reading back is one division.
/// </remarks>
internal static class ShortestText
{
    /// <summary>The characters that a call may overwrite. Whole vectors are stored, so these are more than the text.</summary>
    public const int Room = 40;

    private const int FloatBits = 23;

    /// <summary>Three fewer than it has, so that the rounding of the product cannot reach the last digit.</summary>
    private const int DoubleBits = 49;

    private const int Digits = 16;

    /// <summary>.NET writes a smaller power of ten as an exponent.</summary>
    private const int LowestPlainPower = -4;

    /// <summary>Returns the length of the text.</summary>
    public static int Write(float value, Span<char> room)
    {
        if (Math.Abs(value) is >= 1e-20f and < 1e7f)
        {
            // With one more decimal, they lie closer than the floats. Both are tried, since a branch would be a coin toss.
            var decimals = Decimals(value, FloatBits);
            var (coarse, fine) = (Powers.OfTen[decimals], Powers.OfTen[decimals + 1]);
            var (few, many) = (Math.Round(value * coarse), Math.Round(value * fine));
            var (fewServe, manyServe) = ((float)(few / coarse) == value, (float)(many / fine) == value);
            var (shorter, longer) = (10 * double.ConvertToIntegerNative<long>(few), double.ConvertToIntegerNative<long>(many));
            if (fewServe | manyServe)
            {
                return WriteDecimal(longer + ((shorter - longer) * (fewServe ? 1 : 0)), decimals + 1, room);
            }
        }

        return WriteAny(value, room);
    }

    /// <summary>Returns the length of the text. Times and angles that were read from a file have few digits.</summary>
    public static int Write(double value, Span<char> room)
    {
        if (Math.Abs(value) is >= 1e-7 and < 1e14)
        {
            var decimals = Decimals(value, DoubleBits);
            var digits = Math.Round(value * Powers.OfTen[decimals]);
            if (digits / Powers.OfTen[decimals] == value)
            {
                return WriteDecimal(double.ConvertToIntegerNative<long>(digits), decimals, room);
            }
        }

        return WriteAny(value, room);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAny<T>(T value, Span<char> room)
        where T : IBinaryFloatingPointIeee754<T>
    {
        if (T.IsZero(value) && T.IsPositive(value))
        {
            room[0] = '0';
            return 1;
        }

        value.TryFormat(room, out var length, format: default, CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>The most decimals whose step is no smaller than that of so many bits. 78913/2^18 is log₁₀ 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Decimals(double value, int bits)
    {
        var exponent = (int)((BitConverter.DoubleToUInt64Bits(value) >> 52) & 0x7FF) - 1023;
        return ((bits - exponent) * 78913) >> 18;
    }

    /// <summary>Writes scaled/10^decimals, which is not zero. A place counts digits from the left.</summary>
    private static int WriteDecimal(long scaled, int decimals, Span<char> room)
    {
        var sign = (int)(scaled >>> 63);
        var digits = DigitsOf((ulong)((scaled ^ -sign) + sign));
        var places = Vector128.GreaterThan(digits, Vector128<byte>.Zero).ExtractMostSignificantBits();
        var (first, end) = (BitOperations.TrailingZeroCount(places), BitOperations.Log2(places) + 1);
        var power = Digits - decimals - first - 1;
        var point = power < LowestPlainPower ? first + 1 : Digits - decimals;

        // Runs of sixteen characters are stored, each over the spare end of the one before.
        var text = digits + Vector128.Create((byte)'0');
        room[0] = '-';
        "0.000".CopyTo(room[sign..]);
        var length = sign + 2 + first - point;
        if (first >= point)
        {
            Put(text, first, room[length..]);
            return length + end - first;
        }

        Put(text, first, room[sign..]);
        length = sign + point - first;
        if (end > point)
        {
            room[length] = '.';
            Put(text, point, room[(length + 1)..]);
            length += 1 + end - point;
        }

        if (power < LowestPlainPower)
        {
            (room[length++], room[length++]) = ('E', '-');
            (room[length++], room[length++]) = ((char)('0' + (-power / 10)), (char)('0' + (-power % 10)));
        }

        return length;
    }

    /// <summary>Sixteen digits, from fours by way of pairs. Each product and shift divides by 100 or by 10.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> DigitsOf(ulong number)
    {
        var (high, low) = ((uint)(number / 100_000_000), (uint)(number % 100_000_000));
        var fours = Vector128.Create(high / 10_000, high % 10_000, low / 10_000, low % 10_000);
        var hundreds = (fours * 5243) >> 19;
        var pairs = (hundreds | ((fours - (hundreds * 100)) << 16)).AsUInt16();
        var tens = (pairs * 103) >> 10;
        return (tens | ((pairs - (tens * 10)) << 8)).AsByte();
    }

    /// <summary>Writes the digits from a place on, and then anything up to sixteen characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Vector128<byte> text, int place, Span<char> room)
    {
        var moved = Vector128.ShuffleNative(text, Vector128<byte>.Indices + Vector128.Create((byte)place));
        MemoryMarshal.Write(MemoryMarshal.AsBytes(room[..Digits]), Vector256.WidenLower(moved.ToVector256Unsafe()));
    }
}
