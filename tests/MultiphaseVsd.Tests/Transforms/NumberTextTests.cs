using System.Globalization;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Tests.Transforms;

public class NumberTextTests
{
    [Fact]
    public void Any_number_reads_back_as_itself()
    {
        var random = new Random(1);
        var doubles = Enumerable.Range(0, 3000)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)))
            .Concat(Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent))).Append(double.MaxValue);
        Assert.All(
            doubles.Where(double.IsFinite),
            value => Assert.Equal(value, double.Parse(NumberText.Shortest(value), CultureInfo.InvariantCulture)));

        var floats = Enumerable.Range(0, 3000).Select(_ => BitConverter.Int32BitsToSingle(random.Next()))
            .Concat(Enumerable.Range(-149, 277).Select(exponent => MathF.ScaleB(1, exponent)));
        Assert.All(
            floats.Where(float.IsFinite),
            value => Assert.Equal(value, float.Parse(NumberText.Shortest(value, single: true), CultureInfo.InvariantCulture)));
    }

    [Theory]
    [InlineData(0.1, "0.1")]
    [InlineData(-1500, "-1500")]
    [InlineData(1.5e-7, "1.5e-7")]
    [InlineData(1e21, "1e21")]
    [InlineData(-0d, "0")]
    public void No_more_digits_are_written_than_are_needed(double value, string expected) =>
        Assert.Equal(expected, NumberText.Shortest(value));

    [Theory]
    [InlineData(-4e-8, "0.0000000")]
    [InlineData(-6e-8, "-0.0000001")]
    [InlineData(1d / 256, "0.0039062")]
    [InlineData(3d / 256, "0.0117188")]
    [InlineData(12.99999999, "13.0000000")]
    public void Fixed_decimals_round_ties_to_even_and_have_no_negative_zero(double value, string expected) =>
        Assert.Equal(expected, NumberText.Fixed(value, 7));

    [Fact]
    public void A_value_just_past_a_tie_between_floats_is_not_rounded_twice()
    {
        var tie = 1 + Math.ScaleB(1, -24);
        Assert.Equal(MathF.BitIncrement(1), new Real(tie, 1e-20).Round(single: true));
        Assert.Equal(1, new Real(tie, -1e-20).Round(single: true));
    }
}
