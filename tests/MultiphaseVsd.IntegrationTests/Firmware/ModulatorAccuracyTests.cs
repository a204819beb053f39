namespace MultiphaseVsd.Tests.Firmware;

public sealed class ModulatorAccuracyTests
{
    public static TheoryData<string> Formats { get; } = ["single", "double", "q15", "q31"];

    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void Matches_the_oracle_for_every_neutral(string format)
    {
        (Spec, VsdNeutral)[] inverters =
        [
            (new(4, Asymmetric: true), VsdNeutral.Independent),
            (new(9, Asymmetric: true) { SetShiftDegrees = 17.5 }, VsdNeutral.PerSet),
            (new(19), VsdNeutral.Common),
            (new(6, Asymmetric: true) { PhaseDegrees = [0, 30, 120, 150, 240, 270], Planes = VsdPlanes.PerSet }, VsdNeutral.PerSet),
        ];
        foreach (var (spec, neutral) in inverters)
        {
            using var modulator = new Modulator(format, spec, neutral);
            var oracle = new ModulationOracle(spec, neutral);
            var (limit, responses) = modulator.Run(Requests(modulator, spec.Phases));
            Assert.Equal(oracle.LinearLimit * modulator.Full, limit, Tolerance(modulator, lsb: 1, units: 8));
            Assert.All(responses, response => AssertDuties(modulator, oracle, response));
            Assert.All(responses, response => AssertHeadroomAndVoltages(modulator, oracle, response));
            Assert.Contains(responses, response => response.Headroom > 0 && response.Headroom < modulator.Full);
        }
    }

    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void Three_phases_with_min_max_are_space_vector_PWM(string format)
    {
        using var modulator = new Modulator(format, new(3), VsdNeutral.PerSet);
        var random = new Random(5);
        var dc = Representable(modulator, 0.75);
        List<Request> requests = [];
        for (var degrees = 0; degrees < 360; degrees += 3)
        {
            var size = 0.75 * 0.577 * random.NextDouble();
            double Phase(int lag) => Representable(modulator, size * double.CosPi((degrees - lag) / 180d));
            requests.Add(new(dc, [Phase(0), Phase(120), Phase(240)], new double[3], new double[3]));
        }

        Assert.All(modulator.Run(requests).Responses, response =>
        {
            var (scale, duties) = response.Modulated[(int)VsdInjection.MinMax];
            Assert.Equal(modulator.Full, scale);
            foreach (var (expected, duty) in BySectors(response.Request.First, dc).Zip(duties))
            {
                Assert.Equal(expected * modulator.Full, duty, Tolerance(modulator, lsb: 2, units: 8));
            }
        });
    }

    /// <summary>The two active states beside the vector get their times, and the two zero states share the rest.</summary>
    private static IEnumerable<double> BySectors(double[] phases, double dc)
    {
        string[] states = ["100", "110", "010", "011", "001", "101"];
        var (alpha, beta) = (((2 * phases[0]) - phases[1] - phases[2]) / 3, (phases[1] - phases[2]) / Math.Sqrt(3));
        var sixths = ((3 * double.Atan2Pi(beta, alpha)) + 6) % 6;
        var (sector, depth) = ((int)sixths, Math.Sqrt(3) * double.Hypot(alpha, beta) / dc);
        var behind = depth * double.SinPi((sector + 1 - sixths) / 3);
        var ahead = depth * double.SinPi((sixths - sector) / 3);
        return states[sector].Zip(
            states[(sector + 1) % 6],
            (first, second) => ((1 - behind - ahead) / 2) + ((first - '0') * behind) + ((second - '0') * ahead));
    }

    /// <summary>A share of full scale, as a value that every format of its kind holds exactly.</summary>
    private static double Representable(Modulator modulator, double share) => modulator.Bench.Bits == 0
        ? (float)(64 * share)
        : Math.Clamp(Math.Round(share * modulator.Bench.FullScale), -modulator.Bench.FullScale, modulator.Full);

    private static double Tolerance(Modulator modulator, double lsb, double units) => modulator.Bench switch
    {
        { Bits: > 0 } => lsb,
        { Format: "single" } => Math.ScaleB(units, -24),
        _ => Math.ScaleB(units, -53),
    };

    private static List<Request> Requests(Modulator modulator, int phases)
    {
        var random = new Random(phases);
        double[] Draw(double size) =>
            [.. Enumerable.Range(0, phases).Select(_ => Representable(modulator, size * ((2 * random.NextDouble()) - 1)))];
        double Duty() => modulator.Bench.Bits == 0 ? random.NextSingle() : Math.Round(random.NextDouble() * modulator.Full);
        List<Request> requests = [];
        foreach (var size in new[] { 0, 0.001, 0.05, 0.2, 0.5, 1, 3 })
        {
            for (var index = 0; index < 8; index++)
            {
                var dc = Representable(modulator, index == 0 ? 0.001 : 0.1 + random.NextDouble());
                requests.Add(new(dc, Draw(size), Draw(index / 4d), [.. Enumerable.Range(0, phases).Select(_ => Duty())]));
            }
        }

        return requests;
    }

    private static decimal[] Exactly(double[] values) => Array.ConvertAll(values, Oracle.Exactly);

    private static void AssertNear(decimal expected, double actual, double tolerance) =>
        Assert.InRange((double)(Oracle.Exactly(actual) - expected), -tolerance, tolerance);

    private static void AssertDuties(Modulator modulator, ModulationOracle oracle, Response response)
    {
        var (dc, voltage, full) = (response.Request.Dc, response.Request.First, (decimal)modulator.Full);
        foreach (var (injection, (scale, duties)) in Enum.GetValues<VsdInjection>().Zip(response.Modulated))
        {
            var exact = oracle.Modulate(Exactly(voltage), Oracle.Exactly(dc), injection);
            var size = Math.Max(1, (double)exact.Scale * voltage.Max(Math.Abs) / dc);
            var tolerance = Tolerance(modulator, lsb: 2, units: 8 * size);
            AssertNear(exact.Scale * full, scale, exact.Scale == 1 ? 0 : tolerance);
            Assert.All(exact.Duties.Zip(duties), pair => AssertNear(pair.First * full, pair.Second, tolerance));
            foreach (var group in oracle.Groups.Select(group => Array.ConvertAll(group, phase => duties[phase])))
            {
                var (isLow, isHigh) = (group.Min() == 0, group.Max() == modulator.Full);
                Assert.True(injection switch
                {
                    VsdInjection.ClampLow => isLow,
                    VsdInjection.ClampHigh => isHigh,
                    VsdInjection.ClampPeak => isLow || isHigh,
                    _ => true,
                });
            }
        }
    }

    private static void AssertHeadroomAndVoltages(Modulator modulator, ModulationOracle oracle, Response response)
    {
        var (request, full) = (response.Request, (decimal)modulator.Full);
        var dc = Oracle.Exactly(request.Dc);

        // An error of 16u·dc in the first voltage moves the share as much as one in dc does.
        var slack = dc * (decimal)Tolerance(modulator, lsb: 0, units: 16);
        double Share(decimal link) => (double)(full * oracle.Headroom(Exactly(request.First), Exactly(request.Second), link));
        var tolerance = Tolerance(modulator, lsb: 2, units: 8);
        Assert.InRange(response.Headroom, Share(dc - slack) - tolerance, Share(dc + slack) + tolerance);

        var voltages = oracle.ToVoltage([.. Exactly(request.Duty).Select(duty => duty / full)], dc);
        var voltageTolerance = Tolerance(modulator, lsb: 3, units: (8 + voltages.Length) * request.Dc);
        Assert.All(voltages.Zip(response.Voltages), pair => AssertNear(pair.First, pair.Second, voltageTolerance));
    }
}
