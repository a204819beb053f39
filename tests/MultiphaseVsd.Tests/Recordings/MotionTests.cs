using System.Numerics;
using System.Text.RegularExpressions;
using static MultiphaseVsd.Tests.Recordings.Wave;

namespace MultiphaseVsd.Tests.Recordings;

/// <summary>Faults on a line, and what the commands say about a drive that stands still.</summary>
public class MotionTests
{
    private static readonly Dictionary<string, Fault> Faults = new()
    {
        ["a short circuit with its offset"] = new(
            t => t is > 0.3 and < 0.6 ? 8 * Turn(-0.2) : 1, t => t is > 0.3 and < 0.6 ? 8 * Math.Exp(0.3 - t) : 0, [0.3, 0.6]),
        ["a short circuit of three periods"] =
            new(t => t < 0.4 ? 1 : t < 0.45 ? 15 * Turn(-0.23) : 0, t => 12 * Fading(t - 0.4, 0.04), [0.4, 0.45]),
        ["a line that rings"] = new(t => t < 0.2 ? 1 : 0, t => 1.3 * Fading(t - 0.2, 0.02) * Turn(246 * t), [0.2]),
        ["a line that rings for long"] = new(t => t < 0.4 ? 1 : 0, t => 1.3 * Fading(t - 0.4, 0.1) * Turn(246 * t), [0.4]),
        ["a reclosure out of phase"] = new(t => t < 0.3 ? 1 : t < 0.7 ? 0 : Turn(0.45), _ => 0, [0.3, 0.7]),
        ["an earth fault"] =
            new(t => t is > 0.3 and < 0.8 ? 0 : 1, t => t is > 0.3 and < 0.8 ? -Turn(-60 * t) : 0, [0.3, 0.8]),
    };

    public static TheoryData<string> FaultNames { get; } = [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void A_line_keeps_its_frequency_through_a_fault(string name)
    {
        var (phasor, other, steps) = Faults[name];
        var wave = new Wave(t => other(t) + (phasor(t) * Turn(60 * t)));
        var (output, error) = wave.Run("trend");
        var (rows, largest) = (Synthetic.Numbers(output), wave.Times.Max(t => phasor(t).Magnitude));
        Assert.True(rows.Length >= 57 || (name.Contains("rings") && error.Contains("there is no row from")), error);
        Assert.All(rows.Where(row => steps.All(step => Math.Abs(row[0] - step) > 3.5 / 60)), row =>
        {
            Assert.Equal(60, row[1], 0.02 * 60);
            Assert.Equal(phasor(row[0]).Magnitude, row[2], 0.01 * largest);
        });

        foreach (var options in new[] { "", "--frequency 60" })
        {
            (var report, error) = wave.Analyze(options);
            Assert.Equal(60, report.GetProperty("frequency").GetDouble(), 0.6);
            Assert.Contains("the fundamental's amplitude moves", error);
            Assert.DoesNotMatch("winding|reversed|--frequency", error);
            Assert.True(
                wave.Analyze(Regex.Match(error, @"--start \S+ --end \S*\d").Value).Report.GetProperty("steady").GetBoolean());
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_reversal_is_a_frequency_that_moves_and_its_standstill_is_named(bool withAngle)
    {
        static double Theta(double t) => 100 * (t - 0.4) * (t - 0.4);
        var wave = new Wave(t => 10 * Turn(Theta(t))) { Angle = withAngle ? Theta : null };
        var (report, error) = wave.Analyze();
        Assert.Contains("the fundamental's frequency moves", error);
        Assert.Equal(52, report.GetProperty("frequency").GetDouble(), withAngle ? 0.1 : 6);
        Assert.Equal(10, report.GetProperty("planes")[0].GetProperty("orders")[1].GetProperty("forward").GetDouble(), 0.05);
        Assert.Matches(@"no row from 0\.[23]\d* to 0\.[45]\d* s, where the fundamental stands still", wave.Run("trend").Error);
    }

    [Fact]
    public void A_machine_that_runs_early_in_a_long_log_is_found()
    {
        var wave = new Wave(t => t < 3 ? 10 * Turn(50.1 * t) : 0) { Times = Synthetic.Even(100_000, rate: 250), Noise = 0.05 };
        var row = Synthetic.Numbers(wave.Run("trend").Output)[70];
        Assert.Equal(50.1, row[1], 0.2);
        Assert.Equal(10, row[2], 0.1);
    }

    [Theory]
    [InlineData("analyze")]
    [InlineData("trend")]
    public void Both_verbs_warn_of_a_theta_that_does_not_fit(string verb)
    {
        Assert.Contains("--pole-pairs", new Wave(t => Turn(50 * t)) { Angle = t => 12.5 * t }.Run(verb).Error);
        Assert.Contains("not at --frequency 51", new Wave(t => Turn(50 * t)).Run(verb + " --frequency 51").Error);
        Assert.Contains("--frequency does not", new Wave(t => Turn(t * (30 + (20 * t)))).Run(verb + " --frequency 50").Error);
    }

    [Fact]
    public void Noise_has_no_trend() => Assert.Contains(
        "no fundamental stands out", Synthetic.Run(new Wave(_ => 0).Csv(), "trend --columns a,b,c", new(3)).Error);

    private static double Fading(double since, double timeConstant) => since > 0 ? Math.Exp(-since / timeConstant) : 0;

    /// <summary>What turns forward at 60 Hz, all else, and the times of the steps.</summary>
    private sealed record Fault(Func<double, Complex> Phasor, Func<double, Complex> Other, double[] Steps);
}
