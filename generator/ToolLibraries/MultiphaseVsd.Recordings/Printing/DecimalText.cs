using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MultiphaseVsd.Recordings.Printing;

/// <summary>Lays out a decimal number as .NET does, with few branches.</summary>
internal static class DecimalText
{
    public const int Digits = 16;

    /// <summary>The characters that a call may overwrite. Whole vectors are stored, so these are more than the text.</summary>
    public const int Room = 40;

    /// <summary>.NET writes a smaller power of ten as an exponent.</summary>
    private const int LowestPlainPower = -4;

    /// <summary>The sixteen digits of whole numbers below 2^50, a byte each: the first eight, and the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<ulong> High, Vector<ulong> Low) DigitsOf(Vector<double> numbers)
    {
        var high = Quotient(numbers, 1e8);
        return (EightDigitsOf(high), EightDigitsOf(numbers - (high * 1e8)));
    }

    /// <summary>Writes a number without its last zeros, and returns the length of the text.</summary>
    /// <param name="sign">1 for a minus, and else 0.</param>
    /// <param name="digits">From <see cref="DigitsOf"/>.</param>
    /// <param name="decimals">Fewer than <see cref="Digits"/>, unless the number takes an exponent. Zero must have none.</param>
    /// <param name="room">At least <see cref="Room"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(int sign, Vector128<byte> digits, int decimals, Span<char> room)
    {
        // A place counts digits from the left.
        var places = ~Vector128.Equals(digits, Vector128<byte>.Zero).ExtractMostSignificantBits() & ushort.MaxValue;
        var (first, last) = (BitOperations.TrailingZeroCount(places | (1 << (Digits - 1))), BitOperations.Log2(places));
        var power = Digits - 1 - decimals - first;
        var ones = power < LowestPlainPower ? first : Digits - 1 - decimals;
        var start = Math.Min(first, ones);

        // Each part is stored over the spare end of the one before.
        var text = digits | Vector128.Create((byte)'0');
        var point = sign + 1 + ones - start;
        room[0] = '-';
        Put(text, start, room.Slice(sign, Digits));
        room[point] = '.';
        Put(text, ones + 1, room.Slice(point + 1, Digits));
        var length = point + ((last - ones + 1) * (last > ones ? 1 : 0));
        if (power < LowestPlainPower)
        {
            var exponent = room.Slice(length, 4);
            (exponent[0], exponent[1]) = ('E', '-');
            (exponent[2], exponent[3]) = ((char)('0' + ((uint)-power / 10)), (char)('0' + ((uint)-power % 10)));
            length += exponent.Length;
        }

        return length;
    }

    /// <summary>From fours by way of pairs. Each product and shift divides by 100 or by 10.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> EightDigitsOf(Vector<double> numbers)
    {
        var high = Quotient(numbers, 1e4);
        var fours = (Whole(high) | (Whole(numbers - (high * 1e4)) << 32)).As<ulong, uint>();
        var hundreds = (fours * 5243) >> 19;
        var pairs = (hundreds | ((fours - (hundreds * 100)) << 16)).As<uint, ushort>();
        var tens = (pairs * 103) >> 10;
        return (tens | ((pairs - (tens * 10)) << 8)).As<ushort, ulong>();
    }

    /// <summary>Rounded down. The half keeps the product's own rounding away from a whole number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Quotient(Vector<double> numbers, double divisor) =>
        Vector.Floor((numbers + new Vector<double>(0.5)) * (1 / divisor));

    /// <summary>Added to 2^52, a whole number stands in the last bits. Only AVX-512 has a conversion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Whole(Vector<double> numbers)
    {
        var shift = new Vector<double>(1L << 52);
        return ((numbers + shift) ^ shift).As<double, ulong>();
    }

    /// <summary>Writes the digits from a place on, and then anything up to sixteen characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Vector128<byte> text, int place, Span<char> room)
    {
        var moved = Vector128.ShuffleNative(text, Vector128<byte>.Indices + Vector128.Create((byte)place));
        MemoryMarshal.Write(MemoryMarshal.AsBytes(room), Vector256.WidenLower(moved.ToVector256Unsafe()));
    }
}
