using System.Runtime.CompilerServices;

namespace MultiphaseVsd.Recordings.Tables;

/// <summary>
/// Reads the usual number, such as -12.345678 or +1.2345E-03, in a fraction of the time that a parser for all numbers takes.
/// </summary>
internal static class PlainDecimal
{
    /// <summary>So many digits are an exact double, and so are these powers. One step then rounds correctly.</summary>
    private const int MostDigits = 15;

    private const int MostDigitsOfExponent = 3;

    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>
    /// Reads the number with which a text starts: a sign, digits, the mark and more digits, and an exponent, of which only the
    /// first digits must be there. Returns its length, or 0 if there is none or it is not that simple.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<char> text, char mark, out double value)
    {
        value = 0;
        var (minus, first) = ReadSign(text, 0);
        var digits = 0L;
        var end = ReadDigits(text, first, ref digits);
        var (whole, decimals) = (end - first, 0);
        if ((uint)end < (uint)text.Length && text[end] == mark)
        {
            var point = end;
            end = ReadDigits(text, point + 1, ref digits);
            decimals = end - point - 1;
        }

        if (whole == 0 || whole + decimals > MostDigits)
        {
            return 0;
        }

        var size = digits / PowersOfTen[decimals];
        if ((uint)end < (uint)text.Length && (text[end] | 0x20) == 'e')
        {
            (size, end) = WithExponent(text, end + 1, digits, decimals);
        }

        value = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(size) | ((long)minus << 63));
        return end;
    }

    private static (double Size, int End) WithExponent(ReadOnlySpan<char> text, int index, long digits, int decimals)
    {
        var (minus, first) = ReadSign(text, index);
        var exponent = 0L;
        var end = ReadDigits(text, first, ref exponent);
        var power = (int)(minus == 1 ? -exponent : exponent) - decimals;
        return end - first is 0 or > MostDigitsOfExponent || Math.Abs(power) >= PowersOfTen.Length
            ? default
            : (power < 0 ? digits / PowersOfTen[-power] : digits * PowersOfTen[power], end);
    }

    /// <summary>Returns 1 for a minus, and where the sign ends. A branch would be a coin toss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Minus, int End) ReadSign(ReadOnlySpan<char> text, int index)
    {
        var sign = (uint)index < (uint)text.Length ? text[index] : default;
        var minus = sign == '-' ? 1 : 0;
        return (minus, index + minus + (sign == '+' ? 1 : 0));
    }

    /// <summary>Appends the digits from an index on to a number, and returns where they end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<char> text, int index, ref long number)
    {
        while ((uint)index < (uint)text.Length && (uint)(text[index] - '0') is var digit and <= 9)
        {
            number = (10 * number) + digit;
            index++;
        }

        return index;
    }
}
