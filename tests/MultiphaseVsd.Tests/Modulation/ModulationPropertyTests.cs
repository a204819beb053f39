using CsCheck;

namespace MultiphaseVsd.Tests.Modulation;

public class ModulationPropertyTests
{
    private static readonly VsdInjection[] Injections = Enum.GetValues<VsdInjection>();

    private static readonly List<IdealInverter> Inverters =
    [
        .. Spec.Some(mostPhases: 15, count: 18, seed: 11).Select((spec, index) =>
            new IdealInverter(spec, spec.PhasesPerSet == 1 ? VsdNeutral.Independent : (VsdNeutral)(index % 3))),
        new(new(3), VsdNeutral.PerSet),

        // From twelve phases, floats go four legs at a time: with every remainder, and groups of any size and order.
        new(new(14, true), VsdNeutral.PerSet),
        new(new(15), VsdNeutral.PerSet),
        new(new(12) { PhasesPerSet = 2 }, VsdNeutral.PerSet),
        new(new(13), VsdNeutral.Independent),
        new(
            new(15, true) { PhaseDegrees = [0, 12, 24, 36, 48, 120, 132, 144, 156, 168, 288, 276, 264, 252, 240] },
            VsdNeutral.PerSet),
        new(new(18, true), VsdNeutral.Common),
        new(new(60, true), VsdNeutral.PerSet),
        new(new(64) { Precision = VsdPrecision.Double }, VsdNeutral.Common),
    ];

    /// <summary>Inside the limit, around it and far beyond it, with and without a common offset.</summary>
    private static IEnumerable<(IdealInverter Inverter, double[] Voltage, double Dc)> Requests(int seed)
    {
        var random = new Random(seed);
        foreach (var inverter in Inverters)
        {
            foreach (var (size, offset) in new[] { (0.1, 0), (0.4, 0), (0.55, 0), (0.4, 30), (0.8, -2), (3, 0), (1e5, 0) })
            {
                var dc = inverter.Round(1 + (600 * random.NextDouble()));
                double Draw(int _) => inverter.Round(dc * (offset + (size * ((2 * random.NextDouble()) - 1))));
                yield return (inverter, [.. Enumerable.Range(0, inverter.Spec.Phases).Select(Draw)], dc);
            }
        }
    }

    [Fact]
    public void Duties_and_scale_are_within_their_bound()
    {
        foreach (var (inverter, voltage, dc) in Requests(seed: 1))
        {
            foreach (var injection in Injections)
            {
                var (scale, duties) = inverter.Modulate(voltage, dc, injection);
                var exact = inverter.Oracle.Modulate(Exactly(voltage), Oracle.Exactly(dc), injection);
                var bound = 8 * inverter.Unit * Math.Max(1, scale * voltage.Max(Math.Abs) / dc);
                AssertNear([exact.Scale, .. exact.Duties], [scale, .. duties], bound, inverter);
                Assert.Equal(exact.Scale == 1, scale == 1);
            }
        }
    }

    [Fact]
    public void The_duties_make_the_scaled_request_in_every_plane_that_can_carry_current()
    {
        foreach (var (inverter, voltage, dc) in Requests(seed: 2))
        {
            // A row that sums to zero over each neutral does not see the neutrals move.
            var rows = new Oracle(inverter.Spec).Forward
                .Where(row => inverter.Oracle.Groups.TrueForAll(group => Math.Abs(group.Sum(phase => row[phase])) < 1e-20m))
                    .ToArray();
            Assert.True(rows.Length >= 2 || inverter.Spec.PhasesPerSet == 2);
            foreach (var injection in Injections)
            {
                var (scale, duties) = inverter.Modulate(voltage, dc, injection);
                var wanted = Oracle.Multiply(rows, Exactly([.. voltage.Select(volts => scale * volts)]));
                var made = Oracle.Multiply(rows, Exactly(inverter.ToVoltage(duties, dc)));
                var bound = 16 * inverter.Spec.Phases * inverter.Unit * Math.Max(dc, scale * voltage.Max(Math.Abs));
                AssertNear(wanted, [.. made.Select(Oracle.Rounded)], bound, inverter);
            }
        }
    }

    [Fact]
    public void No_larger_scale_fits_and_a_clamped_leg_does_not_switch()
    {
        foreach (var (inverter, voltage, dc) in Requests(seed: 3))
        {
            var groups = inverter.Oracle.Groups;
            var (scale, duties) = inverter.Modulate(voltage, dc);
            var used = groups.Select(group => group.Max(phase => duties[phase]) - group.Min(phase => duties[phase]))
                .DefaultIfEmpty(duties.Max(duty => Math.Abs((2 * duty) - 1))).Max();
            Assert.True(scale == 1 || used >= 1 - (8 * inverter.Unit), $"{inverter} uses only {used} of the link.");

            var (low, high) =
                (inverter.Modulate(voltage, dc, VsdInjection.ClampLow), inverter.Modulate(voltage, dc, VsdInjection.ClampHigh));
            Assert.All(groups, group => Assert.Equal(
                (0, 1), (group.Min(phase => low.Duties[phase]), group.Max(phase => high.Duties[phase]))));
        }
    }

    [Fact]
    public void The_linear_limit_is_tight() => Assert.All(Inverters, inverter =>
    {
        var oracle = new Oracle(inverter.Spec);
        double LeastScale(double amplitude) => Enumerable.Range(0, 720).Min(step => inverter.Modulate(
            [.. Enumerable.Range(0, inverter.Spec.Phases).Select(phase => amplitude * Math.Cos((step * Math.PI / 360) - oracle.Radians(phase)))],
            dc: 1).Scale);

        Assert.Equal(inverter.Oracle.LinearLimit, inverter.LinearLimit, 8 * inverter.Unit);
        Assert.Equal(1, LeastScale(0.9999 * inverter.LinearLimit));
        Assert.True(LeastScale(1.0001 * inverter.LinearLimit) < 1);
    });

    [Fact]
    public void Headroom_and_voltages_are_within_their_bounds()
    {
        var partial = 0;
        foreach (var ((inverter, first, dc), (_, second, _)) in Requests(seed: 4).Zip(Requests(seed: 5)))
        {
            var share = inverter.Headroom(first, second, dc);
            var exact = inverter.Oracle.Headroom(Exactly(first), Exactly(second), Oracle.Exactly(dc));
            AssertNear([exact], [share], (8 + (16 * dc / second.Max(Math.Abs))) * inverter.Unit, inverter);
            partial += share is > 0 and < 1 ? 1 : 0;

            var duties = inverter.Modulate(first, dc).Duties;
            var voltages = inverter.Oracle.ToVoltage(Exactly(duties), Oracle.Exactly(dc));
            AssertNear(voltages, inverter.ToVoltage(duties, dc), (8 + inverter.Spec.Phases) * inverter.Unit * dc, inverter);
        }

        Assert.True(partial > 20);
    }

    [Fact]
    public void No_input_gives_a_duty_outside_its_range_and_every_fault_gives_a_half()
    {
        double[] sizes = [0, double.Epsilon, 1e-310, 1e-300, float.Epsilon, 1e-39, 1e-20, 1, 48, 1e20, 3e38, float.MaxValue];
        double[] wide =
            [1e300, double.MaxValue, double.PositiveInfinity, double.NaN, BitConverter.Int64BitsToDouble(0x7FF0_0000_0000_0001)];
        var number = Gen.Select(
            Gen.Frequency((40, Gen.OneOf(sizes)), (1, Gen.OneOf(wide))), Gen.OneOf(1, 1, -1), (a, b) => b < 0 ? -a : a);
        foreach (var inverter in Inverters)
        {
            var n = inverter.Spec.Phases;
            var cases = Gen.Select(number.Array[n], number.Array[n], number, Gen.OneOf(0, 0, 1, 2, 3, 4, 4, 5, -1));
            foreach (var (voltage, second, dc, injection) in cases.Take(400, seed: 6))
            {
                var (scale, duties) = inverter.Modulate(voltage, dc, (VsdInjection)injection);
                var share = inverter.Headroom(voltage, second, dc);
                Assert.All(
                    duties.Append(scale).Append(share), value => Assert.True(value is >= 0 and <= 1, $"{inverter}: {value}"));

                bool Finite(double[] values) => values.All(value => double.IsFinite(inverter.Round(value)));
                var sound = Finite([dc, .. voltage]) && inverter.Round(dc) > 0;
                Assert.True((sound && injection is >= 0 and < 5) || (scale == 0 && duties.All(duty => duty == 0.5)));
                Assert.True(scale > 0 || !sound || injection is < 0 or >= 5, $"{inverter} takes a small scale for a fault.");
                Assert.True((sound && Finite(second)) || share == 0);
            }
        }
    }

    private static decimal[] Exactly(double[] values) => [.. values.Select(Oracle.Exactly)];

    private static void AssertNear(decimal[] exact, double[] actual, double bound, IdealInverter inverter)
    {
        var worst =
            exact.Zip(actual).Select(pair => (double)Math.Abs(pair.First - Oracle.Exactly(pair.Second))).DefaultIfEmpty().Max();
        Assert.True(worst <= bound, $"{inverter} is off by {worst}, not within {bound}.");
    }
}
