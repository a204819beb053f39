using MultiphaseVsd.Backends.FixedPoint;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>The header's own sine and cosine. An error is the distance from the exact point on the circle.</summary>
public sealed class SineTests
{
    [TheoryWith("gcc")]
    [InlineData("-O2 -ffp-contract=off")]
    [InlineData("-O2 -march=native")]
    [InlineData("-Ofast -march=native")]
    [InlineData("-O2 -march=native -fassociative-math -fno-signed-zeros -fno-trapping-math")]
    public void Floats_are_as_exact_at_every_size_of_angle(string flags)
    {
        var random = new Random(1);
        var anyBits = Enumerable.Range(0, 200_000).Select(_ => BitConverter.UInt32BitsToSingle((uint)random.NextInt64()));
        var usual = Enumerable.Range(0, 200_000).Select(_ => (random.NextSingle() - 0.5f) * 14);
        var unwrapped = Enumerable.Range(0, 200_000).Select(_ => (random.NextSingle() - 0.5f) * 5000);
        List<float> angles = [0, float.Epsilon, float.MinValue, .. anyBits.Where(float.IsFinite), .. usual, .. unwrapped];

        var rotations = FromRadians(angles, flags.Split(' '));

        Assert.Equal((1, 0), rotations[0]);
        var worst = angles.Zip(rotations, (theta, rotation) => Distance(rotation, (Math.Cos(theta), Math.Sin(theta)), 1)).Max();
        Assert.InRange(worst, 0, Math.ScaleB(1.5, -24));
    }

    [TheoryWith("gcc")]
    [InlineData("-O2")]
    [InlineData("-Ofast")]
    [InlineData("-O2 -march=native")]
    public void An_angle_that_is_not_finite_gives_NaN(string flags) => Assert.All(
        FromRadians([float.NaN, float.PositiveInfinity, float.NegativeInfinity], flags.Split(' ')),
        rotation => Assert.Equal((double.NaN, double.NaN), rotation));

    [TheoryWith("gcc")]
    [InlineData("single", -24)]
    [InlineData("double", -52)]
    public void Turns_need_no_radians(string format, int exponent)
    {
        using var bench = new Workbench(format);
        var rotations = FromTurns(bench, stride: 10_007);
        var worst = rotations.Max(rotation => Distance(rotation.Value, Exact(rotation.Turns), 1));
        Assert.InRange(worst, 0, Math.ScaleB(1.5, exponent));
    }

    [TheoryWith("gcc")]
    [InlineData("q15", 1)]
    [InlineData("q31", 4099)]
    public void Fixed_point_is_as_exact_as_the_generator_takes_it_to_be(string format, int stride)
    {
        using var bench = new Workbench(format);
        var rotations = FromTurns(bench, stride);
        var assumed = (format == "q15" ? FixedFormat.Q15 : FixedFormat.Q31).SineError;
        Assert.InRange(rotations.Max(rotation => Distance(rotation.Value, Exact(rotation.Turns), bench.FullScale)), 0, assumed);
        Assert.Equal(bench.FullScale - 1, rotations.Max(rotation => Math.Max(rotation.Value.Cos, rotation.Value.Sin)));
        Assert.Equal(1 - bench.FullScale, rotations.Min(rotation => Math.Min(rotation.Value.Cos, rotation.Value.Sin)));
        var bias = rotations.Average(rotation => rotation.Value.Sin - (bench.FullScale * Exact(rotation.Turns).Sin));
        Assert.InRange(bias, -0.02, 0.02);
    }

    private static (double Cos, double Sin) Exact(double turns) => (double.CosPi(2 * turns), double.SinPi(2 * turns));

    private static double Distance((double Cos, double Sin) actual, (double Cos, double Sin) exact, double scale)
    {
        // Max would pass over a NaN.
        var distance = double.Hypot(actual.Cos - (scale * exact.Cos), actual.Sin - (scale * exact.Sin));
        return double.IsNaN(distance) ? double.PositiveInfinity : distance;
    }

    private static List<(double Cos, double Sin)> FromRadians(List<float> angles, params string[] flags)
    {
        using var bench = new Workbench("single");
        bench.Generate(new(3));
        var values = bench.Run(
            $"for (int i = 0; i < {angles.Count}; i++) " +
            "{ LOAD(value_t, theta); GIVE(m_rotation_t, m_rotation_from_radians(theta)); }",
            angles.Select(theta => (double)theta),
            [.. Workbench.Sanitized, .. flags]);
        return [.. values.Chunk(2).Select(pair => (pair[0], pair[1]))];
    }

    /// <summary>One whole turn.</summary>
    private static List<(double Turns, (double Cos, double Sin) Value)> FromTurns(Workbench bench, int stride)
    {
        bench.Generate(new(3));
        var counts = bench.Bits == 15 ? 1L << 16 : 1L << 32;
        var values = bench.Run(
            $"for (long long i = 0; i < {counts}; i += {stride}) GIVE(m_rotation_t, m_rotation_from_turns((turns_t)i));",
            [],
            Workbench.Sanitized);
        return [.. values.Chunk(2).Select((pair, index) => ((double)index * stride / counts, (pair[0], pair[1])))];
    }
}
