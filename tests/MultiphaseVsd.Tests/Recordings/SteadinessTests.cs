using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;
using static MultiphaseVsd.Tests.Recordings.Wave;

namespace MultiphaseVsd.Tests.Recordings;

public class SteadinessTests
{
    private static readonly Dictionary<string, Wave> Steady = new()
    {
        ["a slower line"] = new(t => Turn(50 * t) + (0.9 * Turn(20 * t))),
        ["a line 20 turns away"] = new(t => Turn(50 * t) + (0.7 * Turn(70.3 * t))),
        ["sidebands that match it"] = new(t => Turn(50 * t) + (1.2 * Turn(950 * t)) + (1.2 * Turn(-1150 * t))),
        ["much noise"] = new(t => Turn(50 * t)) { Noise = 1 },
        ["an open phase"] = new(t => Turn(50 * t) + (0.99 * Turn(-50 * t))),
        ["a ramp of 8 %"] = new(t => (0.96 + (0.08 * t)) * Turn(50 * t)),
        ["every row twice"] = new(t => Turn(50 * t)) { Times = [.. Synthetic.Even(1000, 1000).SelectMany(t => new[] { t, t })] },
        ["a gap"] = new(t => Turn(50 * t)) { Times = [.. Synthetic.Even(5000, 5000).Where(t => t is < 0.3 or > 0.7)] },
        ["Unix time"] = new(t => Turn(50 * t)) { Epoch = 1.7e9 },
        ["four periods"] = new(t => Turn(50 * t) + (0.3 * Turn(-250 * t))) { Times = Synthetic.Even(400, 5000) },
    };

    /// <summary>Each with the part that is steady, if any.</summary>
    private static readonly Dictionary<string, (Wave Wave, double Hertz, double[] Part)> Unsteady = new()
    {
        ["a run-up"] = (new(t => Turn((10 * t) + (20 * t * t))), 30, []),
        ["a drift of 15 %"] = (new(t => Turn((46.25 * t) + (3.75 * t * t))), 50, []),
        ["a trip"] = (new(t => t < 0.2 ? Turn(50 * t) : 0), 50, [0, 0.2]),
        ["a trip that leaves an offset"] = (new(t => t < 0.5 ? Turn(50 * t) : 0.4 * Math.Exp(5 - (10 * t))), 50, [0, 0.5]),
        ["an early trip"] = (new(t => t < 0.04 ? Turn(200 * t) : 0.01 * Turn(50 * t)), 200, [0, 0.04]),
        ["a start"] = (new(t => t > 0.6 ? Turn(-50 * t) : 0), 50, [0.6, 1]),
        ["a step of 15 %"] = (new(t => (t < 0.3 ? 1 : 1.15) * Turn(50 * t)), 50, [0.3, 1]),
        ["a fault and a trip"] = (new(t => (t < 0.4 ? 1 : t < 0.48 ? 8 : 0) * Turn(50 * t)), 50, [0, 0.4]),
        ["a trip with an angle"] = (new(t => t < 0.7 ? Turn(50 * t) : 0) { Angle = t => 50 * t }, 50, [0, 0.7]),
        ["a rotor that stops"] = (new(t => t < 0.5 ? Turn(50 * t) : 0) { Angle = t => 50 * Math.Min(t, 0.5) }, 25, [0, 0.5]),
    };

    public static TheoryData<string> SteadyNames { get; } = [.. Steady.Keys];

    public static TheoryData<string> UnsteadyNames { get; } = [.. Unsteady.Keys];

    [Theory]
    [MemberData(nameof(SteadyNames))]
    public void A_steady_record_gives_its_line(string name)
    {
        var (report, error) = Steady[name].Analyze();
        Assert.True(report.GetProperty("steady").GetBoolean(), error);
        Assert.Equal(50, report.GetProperty("frequency").GetDouble(), 0.05);
        Assert.Equal(1, Order(report, 1).GetProperty("forward").GetDouble(), 0.04 * Math.Max(0.1, Steady[name].Noise));
        Assert.DoesNotMatch("drifts|vsd trend", error);
    }

    [Theory]
    [MemberData(nameof(UnsteadyNames))]
    public void An_event_is_warned_of_with_a_part_that_is_steady(string name)
    {
        var (wave, hertz, part) = Unsteady[name];
        var (report, error) = wave.Analyze();
        Assert.False(report.GetProperty("steady").GetBoolean(), error);
        Assert.Equal(hertz, report.GetProperty("frequency").GetDouble(), 0.01 * hertz);
        Assert.Contains("vsd trend", error);
        Assert.DoesNotContain("little of the signal", error);

        var advice = Regex.Match(error, @"--start (\S+) --end (\S*\d)");
        if (part is [var start, var end])
        {
            Assert.True(advice.Success, error);
            Assert.Equal(start, double.Parse(advice.Groups[1].Value, CultureInfo.InvariantCulture), 0.025);
            Assert.Equal(end, double.Parse(advice.Groups[2].Value, CultureInfo.InvariantCulture), 0.025);
        }

        Assert.True(!advice.Success || wave.Analyze(advice.Value).Report.GetProperty("steady").GetBoolean(), error);
    }

    [Fact]
    public void A_line_close_by_does_not_pull_the_frequency()
    {
        var (report, error) = new Wave(t => Turn(50 * t) + (0.5 * Turn(55 * t))).Analyze();
        Assert.Equal(50, report.GetProperty("frequency").GetDouble(), 0.01);
        Assert.Equal(1, Order(report, 1).GetProperty("forward").GetDouble(), 0.002);
        Assert.DoesNotContain("drifts", error);
    }

    [Fact]
    public void A_slight_drift_is_steady_but_warned_of()
    {
        var (report, error) = new Wave(t => Turn((49 * t) + (t * t))).Analyze();
        Assert.True(report.GetProperty("steady").GetBoolean());
        Assert.Contains("the frequency drifts", error);
    }

    [Fact]
    public void Rows_that_come_twice_add_no_orders() => Assert.Equal(
        10, Steady["every row twice"].Analyze().Report.GetProperty("planes")[0].GetProperty("orders").GetArrayLength());

    /// <summary>Order h has ψ = 10h° against the file's θ, and so 0 against one that starts with the fundamental.</summary>
    [Theory]
    [InlineData("--frequency 50", 10)]
    [InlineData("--frequency 50 --angle-offset-degrees 4", 6)]
    [InlineData("", 0)]
    public void Angles_distortion_and_the_rest_follow_from_the_content(string options, double degrees)
    {
        Complex At(double t, int order) => Turn(order * ((50 * t) + (10 / 360d)));
        var wave = new Wave(t => (2 * At(t, 1)) + (0.2 * At(t, -5)) + (0.1 * At(t, 7)) + (0.5 * Turn(170 * t))) { Noise = 0 };
        var report = wave.Analyze(options).Report;
        Assert.Equal(degrees, Order(report, 1).GetProperty("forwardDegrees").GetDouble(), 0.01);
        Assert.Equal(-5 * degrees, Order(report, 5).GetProperty("backwardDegrees").GetDouble(), 0.05);
        Assert.Equal(0.5 / Math.Sqrt(4.3), report.GetProperty("unexplained").GetDouble(), 1e-4);
        var phase = report.GetProperty("phases")[2];
        Assert.Equal("C", phase.GetProperty("name").GetString());
        Assert.Equal(Math.Sqrt(4.3 / 2), phase.GetProperty("rms").GetDouble(), 1e-3);
        Assert.Equal(2, phase.GetProperty("amplitude").GetDouble(), 1e-4);
        Assert.Equal(Math.Sqrt(0.05) / 2, phase.GetProperty("thd").GetDouble(), 1e-4);
    }

    [Theory]
    [InlineData("convert")]
    [InlineData("analyze")]
    [InlineData("trend")]
    public void An_encoder_that_counts_backwards_is_warned_of(string verb)
    {
        var backwards = new Wave(t => Turn(50 * t)) { Angle = t => -49 * t };
        Assert.Contains("Give --reverse-angle", backwards.Run(verb).Error);
        Assert.DoesNotContain("--reverse-angle", backwards.Run(verb + " --reverse-angle").Error);

        static double ThereAndBack(double t) => 40 * t * (1 - t);
        Assert.DoesNotContain("--reverse-angle", new Wave(t => Turn(ThereAndBack(t))) { Angle = ThereAndBack }.Run(verb).Error);
    }

    private static JsonElement Order(JsonElement report, int order) =>
        report.GetProperty("planes")[0].GetProperty("orders")[order];
}
