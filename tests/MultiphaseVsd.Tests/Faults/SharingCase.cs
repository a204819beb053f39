namespace MultiphaseVsd.Tests.Faults;

/// <summary>Weights and torques per ampere that a float holds, with their result from the definition, in decimals.</summary>
/// <param name="Weights">One for each phase.</param>
/// <param name="TorquePerAmpere">Likewise.</param>
/// <param name="Exact">In the order of <see cref="Sharer.Share"/>.</param>
/// <param name="Condition">That of A·M·Aᵀ.</param>
internal sealed record SharingCase(double[] Weights, double[] TorquePerAmpere, double[] Exact, double Condition)
{
    /// <summary>
    /// Wrong, ordinary, huge, tiny and lopsided weights. Those for which either answer is allowed are left out.
    /// </summary>
    public static List<SharingCase> All(Spec spec, VsdNeutral neutral)
    {
        var (n, random, oracle) = (spec.Phases, new Random(spec.Phases), new Oracle(spec));
        double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, n).Select(value)];
        double[] Emf(double theta) => Each(
            phase => Math.Round(256 * (Math.Sin(theta - oracle.Radians(phase)) + (0.2 * random.NextDouble()))) / 256);

        double[] wrong = [-1, double.NaN, double.PositiveInfinity], choices = [0, 1, 1, 0.5, 0.03125, 1.75];
        List<double[]> weights =
        [
            Each(_ => 1),
            Each(_ => 0),
            Each(phase => 1 + oracle.SetOf(phase)),
            Each(phase => phase == 1 ? -0d : 1),
            Each(phase => phase == 1 ? 1 << 30 : 1),
            .. Enumerable.Range(1, n - 1).Select(live => Each(phase => phase < live ? 1 : 0)),
            .. Enumerable.Range(0, 12).Select(_ => Each(_ => choices[random.Next(choices.Length)])),
        ];
        var cases = weights.Select(each => Solve(spec, neutral, each, Emf(random.NextDouble() * 7))).ToList();
        return
        [
            .. cases.Where(each => each.Exact.Length == 0 || each.Condition < 100),
            .. wrong.Select(bad => new SharingCase(Each(phase => phase == n - 1 ? bad : 1), Emf(0), [], 0)),
            cases[2] with { Weights = Each(phase => Math.ScaleB(cases[2].Weights[phase], 120)) },
            cases[2] with { Weights = Each(phase => Math.ScaleB(cases[2].Weights[phase], -120)) },

            // A back EMF that is the same in all phases makes no torque through an isolated neutral.
            Solve(spec, neutral, cases[2].Weights, Each(_ => neutral == VsdNeutral.Independent ? 0 : 0.3125)),
        ];
    }

    public void AssertHolds(double[] actual, bool single, string what)
    {
        what = $"{what}: {string.Join(' ', Weights)} gives {string.Join(' ', actual)}, not {string.Join(' ', Exact)}";
        Assert.True(actual.Length == Exact.Length, what);
        var bound =
            16 * Weights.Length * Math.ScaleB(Condition, single ? -24 : -53) * Exact.Select(Math.Abs).DefaultIfEmpty().Max();
        Assert.True(actual.Zip(Exact).All(pair => Math.Abs(pair.First - pair.Second) <= bound), what);
    }

    private static SharingCase Solve(Spec spec, VsdNeutral neutral, double[] weights, double[] k)
    {
        var (oracle, machine) = (new Oracle(spec), new Oracle(spec with { Planes = VsdPlanes.Harmonic, FrameSpeeds = null }));
        var w = Array.ConvertAll(weights, weight => (decimal)weight);
        var phases = Enumerable.Range(0, spec.Phases).ToList();
        decimal Dot(decimal[] left, decimal[] right) => phases.Sum(phase => left[phase] * right[phase]);
        decimal Mean(decimal[] x, int phase)
        {
            var group = phases.FindAll(other => neutral == VsdNeutral.Common || oracle.SetOf(other) == oracle.SetOf(phase));
            var total = group.Sum(other => w[other]);
            return neutral == VsdNeutral.Independent || total == 0 ? 0 : group.Sum(other => w[other] * x[other]) / total;
        }

        decimal[] M(decimal[] x) => [.. phases.Select(phase => w[phase] * (x[phase] - Mean(x, phase)))];

        var (alpha, beta) = (machine.Forward[0], machine.Forward[1]);
        var (ma, mb) = (M(alpha), M(beta));
        var (aa, ab, bb) = (Dot(alpha, ma), Dot(alpha, mb), Dot(beta, mb));
        var determinant = (aa * bb) - (ab * ab);
        if (determinant < 1e-20m)
        {
            return new(weights, k, [], 0);
        }

        decimal[] forAlpha = [.. phases.Select(phase => ((bb * ma[phase]) - (ab * mb[phase])) / determinant)];
        decimal[] forBeta = [.. phases.Select(phase => ((aa * mb[phase]) - (ab * ma[phase])) / determinant)];
        var healthy = (machine.Inverse[0][0] * machine.Inverse[0][0]) + (machine.Inverse[0][1] * machine.Inverse[0][1]);
        var squares = phases.ConvertAll(p => ((forAlpha[p] * forAlpha[p]) + (forBeta[p] * forBeta[p])) / healthy);
        var emf = Array.ConvertAll(k, Oracle.Exactly);
        var power = Dot(emf, M(emf));
        decimal[] rest =
        [
            squares.Average(),
            .. Oracle.Multiply(oracle.Forward, forAlpha),
            .. Oracle.Multiply(oracle.Forward, forBeta),
            .. M(emf).Select(current => power == 0 ? 0 : current / power),
        ];
        var (trace, product) = ((double)(aa + bb), (double)determinant);
        var largest = (trace + Math.Sqrt(Math.Max(0, (trace * trace) - (4 * product)))) / 2;
        return new(
            weights, k, [1 / Math.Sqrt((double)squares.Max()), .. rest.Select(Oracle.Rounded)], largest * largest / product);
    }
}
