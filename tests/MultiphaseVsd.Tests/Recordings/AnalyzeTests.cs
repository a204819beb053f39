using System.Text.Json;
using System.Xml.Linq;

namespace MultiphaseVsd.Tests.Recordings;

public class AnalyzeTests
{
    private static readonly Spec Six = new(6, true);

    /// <summary>Unbalance, dead-time harmonics and an offset, over 11.1 periods.</summary>
    private static readonly Synthetic Distorted = new(Six)
    {
        Content = new()
        {
            [(0, 1)] = 10,
            [(0, -1)] = 0.3,
            [(0, 0)] = 0.4,
            [(0, -11)] = 0.08,
            [(0, 13)] = 0.05,
            [(1, 1)] = 0.2,
            [(1, 5)] = 0.9,
            [(1, -7)] = 0.4,
            [(1, 25)] = 0.1,
        },
    };

    [Fact]
    public void A_record_need_not_hold_whole_periods() => Assert.DoesNotContain("warning", Distorted.AssertAnalysis());

    [Fact]
    public void Any_winding_frequency_and_length_is_right()
    {
        var random = new Random(2);
        foreach (var spec in Spec.Any(mostPhases: 12).Take(25, seed: 12).Where(spec => spec.Planes == VsdPlanes.Harmonic))
        {
            var (hertz, perPeriod) = (Math.Pow(10, (5 * random.NextDouble()) - 1), 9 + (200 * Math.Pow(random.NextDouble(), 3)));
            var count = (int)(perPeriod * (10 + (30 * random.NextDouble())));
            var signal = new Synthetic(spec)
            {
                Hertz = hertz,
                Times = [.. Synthetic.Even(count, hertz * perPeriod).Select(time => time - (3 / hertz))],
                Content = new() { [(0, random.Next(2) == 0 ? 1 : -1)] = 5, [(0, 0)] = 4, [(0, 2)] = 0.5, [(0, -3)] = 1 },
            };
            Assert.DoesNotContain("drifts", signal.AssertAnalysis());
        }
    }

    [Fact]
    public void Noise_ripple_and_higher_orders_do_not_leak()
    {
        var random = new Random(3);
        var rough = Distorted with
        {
            Times = Synthetic.Even(23_456, rate: 100_000),
            Content = new(Distorted.Content) { [(0, 26)] = 1, [(1, -29)] = 1 },
            Disturbance = (phase, time) =>
                (0.2 * (random.NextDouble() - 0.5)) + (3 * Math.Sin((2 * Math.PI * 4321 * time) + phase)),
        };
        Assert.DoesNotContain("warning", rough.AssertAnalysis());
    }

    [Fact]
    public void The_steps_may_be_uneven_and_have_gaps()
    {
        var (random, time) = (new Random(4), 0d);
        double Step(int index) => index == 2000 ? 0.031 : 2e-4 * Math.Pow(random.NextDouble(), 2) * (1.5 + Math.Sin(300 * time));
        var uneven = Distorted with { Times = [.. Enumerable.Range(0, 3000).Select(index => time += Step(index))] };
        Assert.DoesNotContain("warning", uneven.AssertAnalysis());
    }

    [Theory]
    [InlineData(400_000, 7.3)]
    [InlineData(300_000, 29_000)]
    public void A_long_record_may_have_few_or_many_samples_a_period(int count, double perPeriod) =>
        new Synthetic(new(3))
        {
            Times = Synthetic.Even(count, 47.3 * perPeriod),
            Content = new() { [(0, 1)] = 5, [(0, -2)] = 1 }
        }.AssertAnalysis();

    [Fact]
    public void With_an_angle_the_speed_may_vary()
    {
        var runUp = Distorted with { Angle = time => 2 * Math.PI * ((20 * time) + (150 * time * time)) };
        Assert.DoesNotContain("warning", runUp.AssertAnalysis("--angle theta"));

        var (_, output, error) = Synthetic.Run(runUp.Csv(), "analyze --columns 2,3,4,5,6,7 --format json", Six);
        Assert.Contains("not steady: the fundamental's frequency moves", error);
        Assert.Equal(55.2, JsonDocument.Parse(output).RootElement.GetProperty("frequency").GetDouble(), 5d);
    }

    [Fact]
    public void A_machine_in_reverse_shows_as_backward_even_if_theta_falls()
    {
        var reverse = new Synthetic(new(3)) { Content = new() { [(0, -1)] = 10, [(0, 5)] = 1 }, Angle = time => 300 * time };
        var error = reverse.AssertAnalysis("--angle theta", reverse.Csv(row => [.. row[..^1], -row[^1]]));
        Assert.Contains("the machine runs in reverse, or the channels lie at --phase-degrees 0,240,120.", error);
    }

    [Fact]
    public void Rows_that_are_left_out_are_counted()
    {
        var csv = Distorted.Csv(row => row[0] is > 0.1 and < 0.115 ? [row[0], double.NaN, .. row[2..]] : row);
        Assert.Contains(
            "149 of 2,345 rows have an empty cell or NaN and were left out, the first on line 1003.",
            Distorted.AssertAnalysis(csv: csv));
    }

    [Fact]
    public void A_part_may_be_chosen()
    {
        var longer = Distorted with { Times = Synthetic.Even(5000, rate: 10_000), Disturbance = (phase, time) => time is < 0.1 or > 0.4 ? phase : 0 };
        longer.AssertAnalysis("--start 0.1 --end 0.4");
    }

    [Fact]
    public void One_period_of_a_known_frequency_is_exact_and_warned_of() => Assert.Contains(
        "only 1 periods", (Distorted with { Times = Synthetic.Even(201, 200 * 47.3) }).AssertAnalysis("--frequency 47.3"));

    [Theory]
    [InlineData("1 4 2 5 3 6", "Try --phase-degrees 0,30,120,150,240,270.")]
    [InlineData("1 3 2 4 5 6", "Try --phase-degrees 0,240,120,30,150,270.")]
    [InlineData("4 5 6 1 2 3", "Try --phase-degrees 30,150,270,0,120,240.")]
    [InlineData("1 2 3 4 -5 6", "the probe of 'i5' (column 6) seems reversed. Negate it")]
    [InlineData("-1 2 3 4 5 6", "the probe of 'i1' (column 2) seems reversed.")]
    public void Channels_in_another_order_or_reversed_are_named(string channels, string warning)
    {
        var sources = channels.Split(' ').Select(int.Parse).ToList();
        var csv = Distorted.Csv(row => [row[0], .. sources.Select(source => Math.Sign(source) * row[Math.Abs(source)])]);
        Assert.Contains(warning, Synthetic.Run(csv, "analyze", Six).Error);
    }

    [Fact]
    public void The_order_that_is_suggested_gives_the_right_result()
    {
        var interleaved = new Synthetic(Six with { PhaseDegrees = [0, 30, 120, 150, 240, 270] }) { Content = Distorted.Content };
        Assert.DoesNotContain("warning", interleaved.AssertAnalysis());
    }

    [Fact]
    public void Another_winding_and_a_wrong_theta_are_warned_of()
    {
        Assert.Contains(
            "--phase-degrees 0,120,240,30,150,270;", Synthetic.Run(new Synthetic(Six).Csv(), "analyze", new(6)).Error);
        Assert.Contains(
            "alternate at 47.3 Hz, not at --frequency 48.", Synthetic.Run(Distorted.Csv(), "analyze --frequency 48", Six).Error);
        var turning = (Distorted with { Angle = time => 300 * time }).Csv();
        Assert.Contains(
            "little of the signal is at order 1", Synthetic.Run(turning, "analyze --angle theta --pole-pairs 3", Six).Error);
    }

    [Fact]
    public void The_json_has_axes_orders_below_half_the_rate_and_no_frequency_without_a_time()
    {
        var signal = new Synthetic(Six)
        {
            Hertz = 50,
            Times = Synthetic.Even(240, 1000),
            Disturbance = (phase, time) => phase < 3 ? 0.25 + (0.5 * Math.Cos(300 * Math.PI * time)) : 0
        };
        var csv = string.Join('\n', signal.Csv().Split('\n').Select(line => string.Join(',', line.Split(',').Skip(1))));
        var report = JsonDocument.Parse(Synthetic.Run(csv, "analyze --format json", Six).Output).RootElement;
        string[] Names(string list) =>
            [.. report.GetProperty(list).EnumerateArray().Select(part => part.GetProperty("name").GetString()!)];
        var orders = report.GetProperty("axes")[0].GetProperty("orders").EnumerateArray();

        Assert.Equal(
            (JsonValueKind.Null, 240), (report.GetProperty("frequency").ValueKind, report.GetProperty("samples").GetInt32()));
        Assert.Equal(["Alpha-Beta", "X-Y", "Z1", "Z2"], [.. Names("planes"), .. Names("axes")]);
        Assert.Equal(
            [0.25, 0, 0, 0.5, 0, 0, 0, 0, 0, 0],
            orders.Select(order => Math.Round(order.GetProperty("amplitude").GetDouble(), 5)));
    }

    [Fact]
    public void The_text_has_only_what_stands_out_largest_first()
    {
        var lines = Synthetic.Run(Distorted.Csv(), "analyze", Six).Output.Split('\n');
        Assert.Equal("Fundamental: 47.3 Hz, over 11.1 periods in 2,345 samples.", lines[0]);
        Assert.Matches(@"^Alpha-Beta +forward +1 +10 +100.00 % +0.0$", lines[5]);
        Assert.Matches(@"^X-Y +forward +5 +0.9 +9.00 % ", lines[6]);
        Assert.Equal(Distorted.Content.Count, lines.Count(line => line.Contains(" %  ")));
    }

    [Theory]
    [InlineData("t,a,b,c\n0,1,1,1\n1,1,1,1\n2,1,1,1\n3,1,1,1\n4,1,1,1\n", "", "do not alternate")]
    [InlineData("t,a,b,c\n0,1,2,1\n1,1,1,3\n0.5,1,1,1\n", "", "line 4: the time goes back")]
    [InlineData("t,a,b,c\n0,1,2,1\n1,1,1,3\n", "", "too little to analyse")]
    [InlineData("t,a,b,c\n0,1,2,\n1,1,1,\n2,3,1,\n", "", "3 of 3 rows have an empty cell or NaN, the first on line 2")]
    [InlineData("a,b,c\n1,2,1\n1,1,3\n", "--start 1", "--start needs the time")]
    [InlineData("t,a,b,c\n0,1,2,1\n1,1,1,3\n2,1,1,1\n3,5,1,1\n", "--frequency 50", "needs more than two")]
    [InlineData("", "--orders 0", "Use a number from 1 to 500")]
    [InlineData("", "--start 2 --end 1", "--start is not before --end")]
    [InlineData("", "--plot run.png", "does not end in .svg")]
    public void What_cannot_be_analysed_is_one_line(string text, string options, string message)
    {
        var (code, output, error) = Synthetic.Run(text, "analyze " + options, new(3));
        Assert.Equal((1, "", 1), (code, output, error.Count('\n')));
        Assert.Contains(message, error);
    }

    [Fact]
    public void The_picture_has_its_panels_on_equal_axes_and_the_file_s_titles_as_text()
    {
        using var scratch = new Scratch();
        var path = Path.Combine(scratch.Folder, "run.svg");
        var csv = new Synthetic(Six).Csv().Replace("i1", "<script>x^{</script>");
        Assert.Equal(0, Vsd.Run(["analyze", scratch.Write("run.csv", csv), "--plot", path, .. Six.Arguments]).Code);

        var elements = XDocument.Load(path).Descendants().ToList();
        var texts = elements.Where(element => element.Name.LocalName == "text").Select(element => element.Value).ToHashSet();
        Assert.Superset(new HashSet<string> { "run.csv: the phases, at 47.3 Hz", "X-Y", "Spectrum", "C2: i6", "Z1" }, texts);
        Assert.Contains("A1: <script>x^(</script>", texts);
        Assert.DoesNotContain(elements, element => element.Name.LocalName == "script");

        // A balanced set is a circle, which is as wide as it is high.
        var extents = elements.Where(element => element.Name.LocalName == "polyline").Select(Extent);
        Assert.Contains(extents, extent => extent.Width > 100 && Math.Abs(extent.Width - extent.Height) < 1);
    }

    private static (double Width, double Height) Extent(XElement line)
    {
        var points = Synthetic.Numbers("\n" + line.Attribute("points")!.Value.Trim().Replace(' ', '\n'));
        double Span(int axis) => points.Max(point => point[axis]) - points.Min(point => point[axis]);
        return (Span(0), Span(1));
    }
}
