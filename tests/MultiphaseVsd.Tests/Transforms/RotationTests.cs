using System.Globalization;
using System.Reflection;
using System.Runtime.Intrinsics;
using System.Text.Json;
using MultiphaseVsd.Angles;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Tests.Transforms;

/// <summary>
/// The limits, in units of u, are the shares of the accuracy bound that docs/architecture.md gives to each sine.
/// </summary>
public class RotationTests
{
    private const double SingleUnit = 1d / (1 << 24), DoubleUnit = 1d / (1L << 53);

    /// <summary>Compiled ahead of the table of sines, a method would test for good whether the table has been filled.</summary>
    [Theory]
    [InlineData("ToDq")]
    [InlineData("ToAbc")]
    public void A_large_winding_s_method_with_radians_goes_through_the_tiers(string name)
    {
        var methods = typeof(SixtyFour).GetNestedType("VsdKernels", BindingFlags.NonPublic)!.GetMethods()
            .Where(method => method.Name == name && method.GetParameters() is [_, { Name: "theta" }]).ToList();
        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.Equal(MethodImplAttributes.NoInlining, method.MethodImplementationFlags));
    }

    [Fact]
    public void Floats_of_every_magnitude_are_reduced_exactly()
    {
        for (var bits = 0; bits < 0x7F800000; bits += 1021)
        {
            var theta = BitConverter.Int32BitsToSingle(bits) * ((bits & 1) == 0 ? 1 : -1);
            var rotation = Rotation.FromRadians(theta);
            AssertWithin(1.24 * SingleUnit, theta, rotation.Cos, rotation.Sin);
        }
    }

    [Fact]
    public void Doubles_of_every_magnitude_are_reduced_exactly()
    {
        var random = new Random(1);
        for (var sample = 0; sample < 1_000_000; sample++)
        {
            var theta = Math.ScaleB(random.NextDouble() - 0.5, sample % 100 == 0 ? random.Next(1024) : random.Next(-4, 45));
            var rotation = RotationD.FromRadians(theta);
            AssertWithin(2 * DoubleUnit, theta, rotation.Cos, rotation.Sin);
        }
    }

    [Fact]
    public void Huge_doubles_of_every_exponent_are_reduced_exactly()
    {
        var random = new Random(2);
        for (var sample = 0; sample < 1_000_000; sample++)
        {
            var exponent = 20 + (sample % 1004);
            var theta = Math.ScaleB(1 + Math.ScaleB(random.NextInt64(1L << 52), -52), exponent) * (random.Next(2) == 0 ? 1 : -1);
            var rotation = RotationD.FromRadians(theta);
            AssertWithin(2 * DoubleUnit, theta, rotation.Cos, rotation.Sin);
        }
    }

    /// <summary>The last is the double that lies nearest to a multiple of a quarter turn.</summary>
    [Theory]
    [InlineData(1e22, 0.5232147853951389, -0.8522008497671888)]
    [InlineData(double.MaxValue, -0.9999876894265599, 0.004961954789184062)]
    [InlineData(5.319372648326541e255, -4.687165924254628e-19, 1)]
    public void Huge_doubles_have_their_known_cosine_and_sine(double theta, double cos, double sin)
    {
        Assert.Equal(cos, RotationD.FromRadians(theta).Cos, 2 * DoubleUnit);
        Assert.Equal(sin, RotationD.FromRadians(theta).Sin, 2 * DoubleUnit);
    }

    [Fact]
    public void The_reduction_holds_where_an_estimated_multiply_add_rounds_twice()
    {
        var random = new Random(3);
        for (var sample = 0; sample < 100_000; sample++)
        {
            var single = (float)(random.NextDouble() * SineCosine.Limit(single: true));
            SineCosine.Evaluate<Unfused<SingleScalar, float>, float>(single, out var cos, out var sin);
            AssertWithin(2 * SingleUnit, single, cos, sin);
            SineCosine.EvaluateQuickly<Unfused<SingleScalar, float>, float>(single, out cos, out sin);
            AssertWithin(4 * SingleUnit, single, cos, sin);

            var precise = random.NextDouble() * SineCosine.Limit(single: false);
            SineCosine.Evaluate<Unfused<DoubleScalar, double>, double>(precise, out var preciseCos, out var preciseSin);
            AssertWithin(2 * DoubleUnit, precise, preciseCos, preciseSin);
        }
    }

    [Fact]
    public void The_vector_polynomials_hold_up_to_their_limit()
    {
        for (var bits = 0x3C000000; bits <= BitConverter.SingleToInt32Bits((float)SineCosine.Limit(single: true)); bits += 211)
        {
            var theta = Vector128.Create(BitConverter.Int32BitsToSingle(bits));
            SineCosine.Evaluate<Single128, Vector128<float>>(theta, out var cos, out var sin);
            AssertWithin(2 * SingleUnit, theta[0], cos[0], sin[0]);
            SineCosine.EvaluateQuickly<Single128, Vector128<float>>(theta, out cos, out sin);
            AssertWithin(4 * SingleUnit, theta[0], cos[0], sin[0]);
        }
    }

    [Fact]
    public void A_turn_fraction_wraps_at_two_to_the_32()
    {
        foreach (var fraction in Enumerable.Range(0, 20_000).Select(step => ((uint)step * 214_747) + 7).Append(uint.MaxValue))
        {
            var degrees = fraction * 360m / (1L << 32);
            var (cos, sin) =
                (Oracle.Rounded(Oracle.CosineOfDegrees(degrees)), Oracle.Rounded(Oracle.CosineOfDegrees(degrees - 90)));
            var (single, precise) = (Rotation.FromTurnFraction(fraction), RotationD.FromTurnFraction(fraction));
            Assert.True(Math.Max(Math.Abs(single.Cos - cos), Math.Abs(single.Sin - sin)) <= 1.24 * SingleUnit);
            Assert.True(Math.Max(Math.Abs(precise.Cos - cos), Math.Abs(precise.Sin - sin)) <= 2 * DoubleUnit);
        }

        Assert.Equal(new(0, 1), Rotation.FromTurnFraction(1u << 30));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void An_angle_that_is_not_finite_gives_NaN(double theta)
    {
        Assert.Equal(new(float.NaN, float.NaN), Rotation.FromRadians((float)theta));
        Assert.Equal(new(float.NaN, float.NaN), Rotation.FromRadians(theta));
        Assert.Equal(new(double.NaN, double.NaN), RotationD.FromRadians(theta));
    }

    [Fact]
    public void Any_pair_can_be_turned()
    {
        Assert.Equal((3, 4), Rotation.Identity.ToRotating(3, 4));
        Assert.Equal((4, -3), new Rotation(cos: 0, sin: 1).ToRotating(3, 4));
        Assert.Equal((-4, 3), new Rotation(cos: 0, sin: 1).ToStationary(3, 4));
        Assert.Equal((4, -3), new RotationD(cos: 0, sin: 1).ToRotating(3, 4));
        Assert.Equal((-4, 3), new RotationD(cos: 0, sin: 1).ToStationary(3, 4));
    }

    [Theory]
    [InlineData(0.3, 0.9)]
    [InlineData(-2.5, 0.4)]
    [InlineData(3, 1)]
    public void Rotations_compose_invert_and_tell_their_angle(double first, double second)
    {
        Rotation a = Rotation.FromRadians(first), b = Rotation.FromRadians(second);
        AssertWithin(2e-7, first + second, (a * b).Cos, (a * b).Sin);
        AssertWithin(2e-7, -first, a.Inverse().Cos, a.Inverse().Sin);
        Assert.Equal(Math.IEEERemainder(first + second, Math.Tau), (a * b).ToRadians(), 4e-7);

        RotationD c = RotationD.FromRadians(first), d = RotationD.FromRadians(second);
        AssertWithin(1e-15, first - second, (c * d.Inverse()).Cos, (c * d.Inverse()).Sin);
        Assert.Equal(first, new RotationD(7 * c.Cos, 7 * c.Sin).ToRadians(), 1e-15);
    }

    [Fact]
    public void A_rotation_prints_as_the_structs_do()
    {
        var (single, precise) = (new Rotation(0.6f, -0.8f), new RotationD(0.6, -0.8));
        Assert.Equal("Rotation { Cos = 0.6, Sin = -0.8 }", OddCulture.Run(single.ToString));
        Assert.Equal("RotationD { Cos = 0.60, Sin = -0.80 }", OddCulture.Run(() => $"{precise:F2}"));
        Assert.Equal(
            "Rotation { Cos = 0,60, Sin = \u22120,80 }", OddCulture.Run(() => single.ToString("F2", CultureInfo.CurrentCulture)));
    }

    [Fact]
    public void A_rotation_survives_JSON()
    {
        const string Json = """{"Cos":0.6,"Sin":-0.8}""";
        Assert.Equal(Json, JsonSerializer.Serialize(new Rotation(0.6f, -0.8f)));
        Assert.Equal(Json, JsonSerializer.Serialize(new RotationD(0.6, -0.8)));
        Assert.Equal(new(0.6f, -0.8f), JsonSerializer.Deserialize<Rotation>(Json));
        Assert.Equal(new(0.6, -0.8), JsonSerializer.Deserialize<RotationD>(Json));
    }

    [Fact]
    public void The_shuffle_for_other_processors_picks_the_lanes_that_its_control_names()
    {
        Assert.Equal(
            Vector128.Create(4f, 1, 7, 6),
            Chunks.Shuffle(Vector128.Create(1f, 2, 3, 4), Vector128.Create(5f, 6, 7, 8), 0b01_10_00_11));
        Assert.Equal(Vector128.Create(2d, 3), Chunks.Shuffle(Vector128.Create(1d, 2), Vector128.Create(3d, 4), 0b0_1));
    }

    private static void AssertWithin(double limit, double theta, double cos, double sin)
    {
        if (!(Math.Abs(cos - Math.Cos(theta)) <= limit && Math.Abs(sin - Math.Sin(theta)) <= limit))
        {
            Assert.Fail($"At {theta}, the errors are {cos - Math.Cos(theta)} and {sin - Math.Sin(theta)}; the limit is {limit}.");
        }
    }
}
