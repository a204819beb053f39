using System.Globalization;
using System.Numerics;
using MultiphaseVsd.Recordings.Printing;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>.NET's own shortest text is the oracle.</summary>
public class ShortestTextsTests
{
    [Fact]
    public void Powers_and_their_neighbours_print_as_in_dotnet()
    {
        var powers = Enumerable.Range(-70, 140).SelectMany(exponent => new[] { Math.Pow(2, exponent), Math.Pow(10, exponent) });
        Check(powers.Concat([0, double.NaN, double.PositiveInfinity]).SelectMany(power => new[]
        {
            power, Math.BitIncrement(power), Math.BitDecrement(power),
            MathF.BitIncrement((float)power), MathF.BitDecrement((float)power),
        }));
    }

    [Fact]
    public void Numbers_of_any_size_and_length_print_as_in_dotnet()
    {
        var random = new Random(1);
        Check(Enumerable.Range(0, 50_000).Select(_ => double.Parse(
            $"{random.NextInt64((long)Math.Pow(10, random.Next(1, 18)))}e-{random.Next(0, 30)}", CultureInfo.InvariantCulture)));
    }

    /// <summary>The digits are parted in fours, so these stand at the very edge of a carry.</summary>
    [Fact]
    public void Runs_of_nines_and_of_zeros_print_as_in_dotnet() => Check(
        from head in Enumerable.Range(1, 99)
        from run in Enumerable.Range(1, 13)
        from less in Enumerable.Range(0, 2)
        from decimals in Enumerable.Range(0, 16)
        select ((head * Math.Pow(10, run)) - less) / Math.Pow(10, decimals));

    private static void Check(IEnumerable<double> sizes)
    {
        var numbers = sizes.SelectMany(size => new[] { size, -size }).ToArray();
        Array.Resize(ref numbers, ((numbers.Length / Vector<double>.Count) + 1) * Vector<double>.Count);
        var room = new char[DecimalText.Room];
        foreach (var isSingle in new[] { true, false })
        {
            var texts = new ShortestTexts(numbers, isSingle);
            texts.FindDigits();
            foreach (var (index, number) in numbers.Index())
            {
                var expected = FormattableString.Invariant($"{(isSingle ? (object)(float)number : number)}");
                Assert.Equal(expected == "-0" ? "0" : expected, new(room, 0, texts.Write(index, room)));
            }
        }
    }
}
