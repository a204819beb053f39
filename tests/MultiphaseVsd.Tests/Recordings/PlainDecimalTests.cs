using System.Globalization;
using System.Text.RegularExpressions;
using MultiphaseVsd.Recordings.Tables;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>A pattern says which numbers are plain, and .NET's own parser what they are worth.</summary>
public partial class PlainDecimalTests
{
    [Theory]
    [InlineData('.')]
    [InlineData(',')]
    public void Plain_numbers_are_read_as_in_dotnet_and_all_others_are_left(char mark)
    {
        var random = new Random(1);
        var (plain, withExponent) = (0, 0);
        for (var trial = 0; trial < 200_000; trial++)
        {
            var text = new string(random.GetItems<char>("0001234567899901234567890123456789--..,,+eE /:", random.Next(22)));
            var match = Number().Match(mark == '.' ? text : text.Replace('.', '?').Replace(',', '.'));
            var length = PlainDecimal.Read(text, mark, out var value);
            Assert.True(length == (IsPlain(match) ? match.Length : 0), text);
            if (length > 0)
            {
                var expected = double.Parse(match.Value, CultureInfo.InvariantCulture);
                Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(value));
                (plain, withExponent) = (plain + 1, withExponent + (match.Groups["exponent"].Success ? 1 : 0));
            }
        }

        Assert.InRange(plain, 20_000, 180_000);
        Assert.InRange(withExponent, 1000, plain);
    }

    private static bool IsPlain(Match match)
    {
        var (decimals, exponent) = (match.Groups["decimals"].Length, match.Groups["exponent"]);
        return match.Success && match.Groups["whole"].Length + decimals <= 15 && (!exponent.Success
            || (exponent.Value.TrimStart('-', '+').Length is >= 1 and <= 3
                && Math.Abs(int.Parse(exponent.Value, CultureInfo.InvariantCulture) - decimals) <= 22));
    }

    [GeneratedRegex(@"^[-+]?(?<whole>[0-9]+)(\.(?<decimals>[0-9]*))?([eE](?<exponent>[-+]?[0-9]*))?")]
    private static partial Regex Number();
}
