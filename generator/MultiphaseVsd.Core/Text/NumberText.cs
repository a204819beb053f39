using System.Globalization;
using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Text;

/// <summary>
/// Numbers as text, by whole-number arithmetic. .NET Framework, on which Visual Studio's compiler runs, picks other digits
/// than .NET does for the same double.
/// </summary>
internal static class NumberText
{
    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The fewest digits that read back as the same finite float or double.</summary>
    public static string Shortest(double value, bool single = false)
    {
        if (value == 0)
        {
            return "0";
        }

        var magnitude = Math.Abs(value);
        var exponent = Math.Max(Binary.Exponent(magnitude), single ? -126 : -1022);
        var (numerator, denominator) = Binary.ToFraction(magnitude);

        // Half the way to the neighbours is 2^halfGap; below a power of two it is half of that again.
        var halfGap = exponent - (single ? 24 : 53);

        // Whatever fewer than 6 or 15 digits can say comes out with trailing zeros, so the search starts there.
        for (var place = (int)Math.Floor((exponent + 1) * 0.30103) - (single ? 5 : 14); ; place--)
        {
            var unit = BigInteger.Pow(10, Math.Abs(place));
            var (top, bottom) = place < 0 ? (numerator * unit, denominator) : (numerator, denominator * unit);
            var digits = ((2 * top) + bottom) / (2 * bottom);
            var error = (digits * bottom) - top;
            var reach = halfGap - (error < 0 && magnitude == Binary.PowerOfTwo(exponent) ? 1 : 0);
            var one = place < 0 ? denominator * unit : denominator;
            if (BigInteger.Abs(error) << Math.Max(0, -reach) < one << Math.Max(0, reach))
            {
                return (value < 0 ? "-" : "") + Place(digits.ToString(CultureInfo.InvariantCulture), place);
            }
        }
    }

    /// <summary>The value rounded to a number of decimals, ties to even, and never a negative zero.</summary>
    public static string Fixed(Real value, int decimals)
    {
        var (high, low) = (Binary.ToFraction(value.High), Binary.ToFraction(value.Low));
        var top = BigInteger.Abs((high.Numerator * low.Denominator) + (low.Numerator * high.Denominator)) * BigInteger.Pow(
            10, decimals);
        var bottom = high.Denominator * low.Denominator;
        var digits = BigInteger.DivRem(top, bottom, out var rest);

        // An exact tie such as 1/256 may carry noise in its thirtieth digit.
        var pastHalf = (2 * rest) - bottom;
        var tie = BigInteger.Abs(pastHalf) << 64 < bottom;
        digits += (tie ? !digits.IsEven : pastHalf > 0) ? 1 : 0;
        var text = digits.ToString(CultureInfo.InvariantCulture).PadLeft(decimals + 1, '0');
        return (value.High < 0 && !digits.IsZero ? "-" : "") + text.Insert(text.Length - decimals, ".");
    }

    /// <summary>At most four decimals, for people.</summary>
    public static string Brief(double value) => Fixed(value, 4).TrimEnd('0').TrimEnd('.');

    private static string Place(string digits, int place)
    {
        var point = digits.Length + place;
        digits = digits.TrimEnd('0');
        return point switch
        {
            < -4 or > 9 => $"{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e{(point - 1).Text()}",
            <= 0 => "0." + new string('0', -point) + digits,
            _ => point >= digits.Length ? digits.PadRight(point, '0') : digits.Insert(point, "."),
        };
    }
}
