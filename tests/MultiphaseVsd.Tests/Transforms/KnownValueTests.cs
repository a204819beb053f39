namespace MultiphaseVsd.Tests.Transforms;

/// <summary>Published figures, mostly from places where code or texts have gone wrong.</summary>
public class KnownValueTests
{
    [Fact]
    public void Nine_phases_match_UltraZohm() => AssertFields(
        Nine.ToAlphaBeta(new Nine.Abc(
            1, 2, 3, 4, 5, 6, 7, 8, 9)), -0.7124, -0.8490, 0.3333, 7.5056, -0.0859, -0.2361, -0.2017, 0.0356, 1.6667);

    [Fact]
    public void Six_phases_have_the_third_harmonic_last() =>
        AssertFields(Six.ToAlphaBeta(new Six.Abc(1, 2, 3, 4, 5, 6)), -0.7887, -0.7887, -0.2113, -0.2113, 2, 5);

    [Theory]
    [InlineData(new[] { -15d, 15 }, -0.96593, -0.55768, -0.14943, -0.25882, 2d, 5d)]
    [InlineData(
        new[] { 0d, 30, 0, 30 }, -0.78868, -0.78868, -1.12132, 9.65685, 0d, 0d, 0d, 0d, 3.12132, 1.65685, -0.21132, -0.21132)]
    public void Sets_may_lie_at_any_angles(double[] starts, params double[] expected)
    {
        var spec = new Spec(3 * starts.Length, Asymmetric: true) { SetDegrees = starts };
        var source = $$"""
            {{spec.Attribute}}
            partial class W
            {
                public static void Convert(float[] x) => ToAlphaBeta(new Abc(x)).CopyTo(x);
            }
            """;
        float[] ramp = [.. Enumerable.Range(1, spec.Phases).Select(value => (float)value)];
        Compiler.Default.Load(source).GetType("W")!.GetMethod("Convert")!.Invoke(null, [ramp]);
        Assert.Equal(expected, ramp.Select(value => (double)value), (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Fact]
    public void A_shift_is_a_case_of_listed_angles_and_costs_the_same()
    {
        static string Code(params string[] sets) =>
            Vsd.Output(["csharp", "--name", "W", "--phases", "9", "--asymmetric", .. sets])
            .Split("partial class W")[1];
        Assert.Equal(Code("--set-shift-degrees", "17.5"), Code("--set-degrees", "0,17.5,35"));
        Assert.Equal(Code(), Code("--set-degrees", "360,20,-320"));
    }

    /// <summary>From the formulas in its manual. It scales the zero components of the first and the last otherwise.</summary>
    [Theory]
    [InlineData("five-phase", 0.67112, -1.82060, 0.70855, -1.28568, 0.3)]
    [InlineData("dual-star", 1.38168, -0.90066, 1.52786, -0.03094, 0d, 1.16667)]
    [InlineData("symmetrical six-phase", 0.18952, -1.91273, 1.41667, -0.14434, 0.58333, -0.08333)]
    public void The_planes_match_Simscape_s_blocks(string block, params double[] expected)
    {
        Spec spec = block switch
        {
            "five-phase" => new(5) { Harmonics = [1, 3], FrameSpeeds = [1, 1] },
            "dual-star" => new(6, Asymmetric: true) { Planes = VsdPlanes.CommonDifferential },
            _ => new(6),
        };
        float[] phases = [3, -1, -2, 1, 0.5f, 2];
        var rotating = new float[spec.Phases];
        new Subject(spec).Method<float>("Abc", "Dq", Layout.One)(phases.AsSpan(0, spec.Phases), [0.5f], rotating);
        Assert.Equal(expected, rotating.Select(value => (double)value), (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Fact]
    public void Beta_uses_all_three_sensors() => AssertFields(Three.ToAlphaBeta(new Three.Abc(0, 1, -1)), 0, 1.1547, 0);

    [Fact]
    public void The_zero_row_has_its_own_gain()
    {
        AssertFields(Three.ToAlphaBeta(new Three.Abc(1, 1, 1)), 0, 0, 1);
        AssertFields(ThreePower.ToAlphaBeta(new ThreePower.Abc(1, 1, 1)), 0, 0, 1.7321);
    }

    [Fact]
    public void The_zero_sequence_comes_back_whole() => AssertFields(Three.ToAbc(new Three.AlphaBeta(0, 0, 1)), 1, 1, 1);

    [Fact]
    public void An_angle_may_be_negative() => AssertFields(Three.ToDq(new Three.AlphaBeta(1, 0, 0), -MathF.PI / 2), 0, 1, 0);

    [Fact]
    public void A_long_running_angle_keeps_its_digits()
    {
        var rotating = Three.ToDq(new Three.AlphaBeta(1, 0, 0), Rotation.FromRadians(100000.1));
        Assert.Equal(-0.997937, rotating.D, 1e-6);
        Assert.Equal(0.064199, rotating.Q, 1e-6);
    }

    [Fact]
    public void With_two_sensors_alpha_comes_from_phase_A()
    {
        AssertFields(ThreePower.ToAlphaBeta(new ThreePower.Sensors(1, 0)), 1.2247, 0.7071, 0);
        AssertFields(ThreePower.ToAlphaBeta(new ThreePower.Sensors(0, 1)), 0, 1.4142, 0);
    }

    [Fact]
    public void The_q_axis_may_lie_on_phase_A() => AssertFields(ThreeQ.ToDq(new ThreeQ.Abc(1, -0.5f, -0.5f), 0), 0, 1, 0);

    [Fact]
    public void Line_voltages_give_phase_voltages() =>
        AssertFields(Three.ToAlphaBeta(new Three.LineToLine(ab: 1.5f, bc: 0)), 1, 0, 0);

    [Fact]
    public void Five_phases_have_two_conventions_for_the_second_plane()
    {
        float[] third = [.. Enumerable.Range(0, 5).Select(j => float.SinPi(3 * 0.4f * j))];
        AssertFields(Five.ToAlphaBeta(new Five.Abc(third)), 0, 0, 0, -1, 0);
        AssertFields(FiveThird.ToAlphaBeta(new FiveThird.Abc(third)), 0, 0, 0, 1, 0);
    }

    [Fact]
    public void The_second_set_may_lag_as_in_Modelica()
    {
        float[] currents = [1, -0.5f, -0.5f, 0.866f, 0, -0.866f];
        AssertFields(SixLagging.ToAlphaBeta(new SixLagging.Abc(currents)), 1, 0, 0, 0, 0, 0);
        AssertFields(Six.ToAlphaBeta(new Six.Abc(currents)), 0.75, 0.433, 0.25, 0.433, 0, 0);
    }

    private static void AssertFields<T>(T actual, params double[] expected)
        where T : struct => Known.AssertFields(actual, expected, tolerance: 6e-5);
}
