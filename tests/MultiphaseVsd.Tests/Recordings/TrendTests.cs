using System.Xml.Linq;
using static MultiphaseVsd.Tests.Recordings.Wave;

namespace MultiphaseVsd.Tests.Recordings;

public class TrendTests
{
    /// <summary>The frequency and the amplitude over two seconds, and the times of their steps.</summary>
    private static readonly Dictionary<string, (Func<double, double> Hertz, Func<double, double> Size, double[] Steps)> Runs =
        new()
        {
            ["a run-up"] = (t => 25 + (30 * t), t => 1 + t, []),
            ["a run-down in reverse"] = (t => -200 * Math.Exp(-t), t => Math.Exp(-t), []),
            ["a step of the frequency"] = (t => t < 1 ? 50 : 65, _ => 1, [1]),
            ["a fault and a trip"] = (_ => 60, t => t < 0.5 ? 1 : t < 0.8 ? 12 : 0, [0.5, 0.8]),
            ["a late start"] = (_ => 47.3, t => t < 1.3 ? 0 : 1, [1.3]),
            ["a reclosure"] = (_ => 50, t => t is > 0.7 and < 1.2 ? 0 : 1, [0.7, 1.2]),
            ["few samples a period"] = (t => 300 + (20 * t), _ => 1, []),
        };

    public static IEnumerable<object[]> Cases =>
        from name in Runs.Keys from withAngle in new[] { false, true } select new object[] { name, withAngle };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_period_has_its_amplitudes_and_its_frequency(string name, bool withAngle)
    {
        var (hertz, size, steps) = Runs[name];
        var times = Synthetic.Even(10_000, rate: 5000);
        var passed = 0d;
        var turns = times.ToDictionary(t => t, t => passed += hertz(t - 1e-4) / 5000);
        var wave = new Wave(t => size(t) * (Turn(turns[t]) + (0.1 * Turn(-turns[t])) + (0.1 * Turn(-5 * turns[t]))))
        {
            Times = times,
            Angle = withAngle ? t => turns[t] : null,
        };
        var (output, error) = wave.Run("trend");
        Assert.StartsWith("Time,Frequency,Alpha-Beta forward,Alpha-Beta backward,Gamma\n", output);
        Assert.DoesNotContain("warning", error);

        var rows = Synthetic.Numbers(output);
        Assert.InRange(rows.Length, Math.Abs(passed) - 3, Math.Abs(passed));
        foreach (var row in rows)
        {
            var (time, frequency, amplitude) = (row[0], Math.Abs(hertz(row[0])), size(row[0]));
            var periodsFromStep = steps.Select(step => Math.Abs(time - step) * frequency).Append(99).Min();
            double[] expected = hertz(time) > 0 ? [amplitude, 0.1 * amplitude, 0] : [0.1 * amplitude, amplitude, 0];
            var allowed = 0.01 * (amplitude > 0 ? amplitude : times.Max(size));
            var isRight = (periodsFromStep < 3 || Math.Abs(row[1] - frequency) <= 0.02 * frequency)
                && (periodsFromStep < 2 || expected.Zip(row[2..]).All(pair => Math.Abs(pair.First - pair.Second) <= allowed));
            Assert.True(isRight, string.Join(' ', row));
        }
    }

    [Fact]
    public void A_machine_is_followed_through_its_reversal()
    {
        var rows = Synthetic.Numbers(new Wave(t => Turn(100 * t * (1 - t))).Run("trend").Output);
        Assert.All(rows.Where(row => Math.Abs(row[0] - 0.5) > 0.25), row =>
        {
            Assert.Equal(200 * Math.Abs(row[0] - 0.5), row[1], 0.03 * row[1]);
            Assert.Equal(1, row[row[0] < 0.5 ? 2 : 3], 0.01);
        });
        Assert.InRange(rows.Length, 44, 50);
    }

    [Theory]
    [InlineData("analyze")]
    [InlineData("trend")]
    public void A_record_in_Unix_time_with_a_gap_is_drawn_over_the_time_since_its_start(string verb)
    {
        using var scratch = new Scratch();
        var path = Path.Combine(scratch.Folder, "run.svg");
        var times = Synthetic.Even(5000, 5000).Where(t => t is < 0.3 or > 0.7);
        var (_, error) = new Wave(t => Turn(50 * t)) { Times = [.. times], Epoch = 1.7e9 }.Run($"{verb} --plot {path}");
        var texts = XDocument.Load(path).Descendants().Where(each => each.Name.LocalName == "text").Select(text => text.Value);
        Assert.Superset(
            new HashSet<string> { "Standard input: the whole record", "Time (s) since 1700000000", "0.5" }, texts.ToHashSet());
        Assert.Equal(verb == "trend", error.Contains("the record has gaps"));
    }

    [Theory]
    [InlineData("a,b,c\n1,2,1\n0,1,3\n", "--rate")]
    [InlineData("t,a,b,c\n0,1,0,-1\n1,0,1,-1\n2,-1,1,0\n3,-1,0,1\n4,0,-1,1\n5,1,-1,0\n6,1,0,-1\n", "needs three")]
    public void What_has_no_trend_is_one_line(string text, string message)
    {
        var (code, output, error) = Synthetic.Run(text, "trend", new(3));
        Assert.Equal((1, "", 1), (code, output, error.Count('\n')));
        Assert.Contains(message, error);
    }
}
