using System.Globalization;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Modulation;

[VsdTransform(Phases = 3)]
[VsdModulation]
internal static partial class ThreeLegs;

[VsdTransform(Phases = 6, Asymmetric = true)]
[VsdOpenPhase]
[VsdModulation]
internal static partial class SixLegs;

[VsdTransform(Phases = 15)]
[VsdModulation]
internal static partial class FifteenLegs;

public class KnownModulationTests
{
    [Theory]
    [InlineData("3", null, 1.1547, 1.1547)]
    [InlineData("5", null, 1.0515, 1.0515)]
    [InlineData("7", null, 1.0257, 1.0257)]
    [InlineData("6", 3, 1.1547, 1)]
    [InlineData("6a", null, 1.1547, 1.0353)]
    [InlineData("9a", null, 1.1547, 1.0154)]
    [InlineData("12a", null, 1.1547, 1.0086)]
    public void The_largest_modulation_index(string winding, int? phasesPerSet, double perSet, double common)
    {
        var transform = (Spec.Parse(winding) with { PhasesPerSet = phasesPerSet }).ToTransform();
        double Index(Neutral neutral) => 2 * new ModulationPlan(transform, new() { Neutral = neutral }).LinearLimit.High;
        Assert.Equal([perSet, common, 1], Enum.GetValues<Neutral>().Select(neutral => Math.Round(Index(neutral), 4)));
    }

    [Fact]
    public void Two_planes_that_each_fit_alone_may_not_fit_together()
    {
        var voltage = SixLegs.ToAbc(new SixLegs.AlphaBeta { Alpha = 0.4f * 48, X = 0.4f * 48 });
        Assert.Equal(0.8333, SixLegs.Modulate(voltage, 48, out _), 4);
    }

    [Theory]
    [InlineData("--phases 5", "0.6472 x 10, 0.4 x 10, 0.2472 x 10, 0 x 2")]
    [InlineData("--phases 6 --asymmetric --neutral per-set", "0.644 x 12, 0.4714 x 12, 0.3333 x 24, 0.1725 x 12, 0 x 4")]
    public void The_lengths_of_the_switching_states(string options, string lengths)
    {
        var rows = Vsd.Output(["states", .. options.Split(' ')]).TrimEnd().Split('\n').Skip(1)
            .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray());
        var counts = rows.CountBy(row => Math.Round(double.Hypot(row[1], row[2]), 4)).OrderByDescending(count => count.Key);
        Assert.Equal(
            lengths, string.Join(", ", counts.Select(count => FormattableString.Invariant($"{count.Key} x {count.Value}"))));
    }

    [Fact]
    public void The_first_phase_is_a_state_s_lowest_bit()
    {
        Assert.StartsWith(
            "State,Alpha,Beta,Gamma\n0,0,0,0\n1,0.6666666666666666,0,0\n2,-0.3", Vsd.Output("states", "--phases", "3"));
        Assert.EndsWith("\n7,0,0,0.5\n", Vsd.Output("states", "--phases", "3", "--neutral", "independent"));
    }

    [Fact]
    public void Describe_has_the_limit_of_each_possible_neutral()
    {
        Assert.Matches(
            @"\nper-set +0.577350 +1.1547\ncommon +0.517638 +1.0353\nindependent +0.500000 +1.0000\n",
            Vsd.Output("describe", "--phases", "6", "--asymmetric"));
        Assert.Matches(@"-\nindependent +0.500000", Vsd.Output("describe", "--phases", "4", "--asymmetric"));
    }

    /// <summary>
    /// The textbook's way: find the sector, time its two active states, and split the rest between the null states.
    /// </summary>
    [Fact]
    public void Three_phases_with_min_max_are_space_vector_PWM()
    {
        int[] activeStates = [0b001, 0b011, 0b010, 0b110, 0b100, 0b101];
        for (var degrees = 0; degrees < 360; degrees += 7)
        {
            foreach (var length in new[] { 0.05, 0.3, 0.577 })
            {
                var (sector, within) = Math.DivRem(degrees, 60);
                var first = Math.Sqrt(3) * length * Math.Sin(double.DegreesToRadians(60 - within));
                var second = Math.Sqrt(3) * length * Math.Sin(double.DegreesToRadians(within));

                var voltage = ThreeLegs.ToAbc(new ThreeLegs.Dq { D = (float)(600 * length) }, float.DegreesToRadians(degrees));
                Assert.Equal(1, ThreeLegs.Modulate(voltage, 600, out var duty));
                for (var leg = 0; leg < 3; leg++)
                {
                    var active =
                        (first * ((activeStates[sector] >> leg) & 1)) + (second * ((activeStates[(sector + 1) % 6] >> leg) & 1));
                    Assert.Equal(active + ((1 - first - second) / 2), duty[leg], 1e-6);
                }
            }
        }
    }

    [Fact]
    public void A_voltage_that_just_fits_is_not_cut()
    {
        Assert.Equal(1, ThreeLegs.Modulate(new(24.5f, -24.5f, 0), 49, out var duty));
        Assert.Equal(1, duty.A - duty.B, 1e-7);
        Assert.Equal(1, ThreeLegs.Headroom(new(24.5f, -24.5f, 0), new(0, 0, 3), 49));
    }

    [Fact]
    public void Nothing_is_allocated() => Assert.Equal(0, Allocation.PerCall(() =>
    {
        SixLegs.Modulate(new(1, 2, 3, 4, 5, 6), 4, out var duty, VsdInjection.ClampPeak);
        SixLegs.Headroom(duty, SixLegs.ToVoltage(duty, 4), 4);
        FifteenLegs.Headroom(default, new() { C = 9 }, 4);
    }));
}
