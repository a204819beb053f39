using System.Runtime.CompilerServices;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>Reads the usual cell, such as -12.345678, in a fraction of the time that a parser for all numbers takes.</summary>
internal static class PlainDecimal
{
    /// <summary>So many digits are an exact double. One division then rounds correctly.</summary>
    private const int MostCharacters = 15;

    /// <summary>False for all but digits, with perhaps a minus before them and one mark between two of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<char> cell, char mark, out double value)
    {
        value = 0;
        if (cell.Length is 0 or > MostCharacters)
        {
            return false;
        }

        var (sign, digits) = (cell[0] == '-' ? 1 : 0, 0L);
        var point = ReadDigits(cell, sign, ref digits);
        var end = point + 1 < cell.Length && cell[point] == mark ? ReadDigits(cell, point + 1, ref digits) : point;
        if (point == sign || end < cell.Length)
        {
            return false;
        }

        var size = digits / Powers.OfTen[Math.Max(0, end - point - 1)];
        value = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(size) | ((long)sign << 63));
        return true;
    }

    /// <summary>Appends the digits from an index on to a number, and returns where they end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<char> cell, int index, ref long number)
    {
        while ((uint)index < (uint)cell.Length && (uint)(cell[index] - '0') is var digit and <= 9)
        {
            number = (10 * number) + digit;
            index++;
        }

        return index;
    }
}
