using System.Globalization;
using MultiphaseVsd.Tests.Faults;
using MultiphaseVsd.Tests.Firmware;

namespace MultiphaseVsd.Tests.Backends;

/// <summary>
/// Holds every language's current references to the same cases. Results are listed as <see cref="Sharer"/> does.
/// </summary>
public class ReferenceTests
{
    private static readonly (Spec Spec, VsdNeutral Neutral)[] Drives =
    [
        (new(3), VsdNeutral.Independent),
        (new(9, true), VsdNeutral.PerSet),
        (new(6, true) { Planes = VsdPlanes.PerSet, PhaseDegrees = [0, 30, 120, 150, 240, 270] }, VsdNeutral.PerSet),
        .. Spec.Some(mostPhases: 10, count: 4, seed: 3).Select(
            (spec, index) => (spec, spec.PhasesPerSet == 1 ? VsdNeutral.Independent : (VsdNeutral)(index % 2))),
    ];

    private static readonly string[] Strategies = ["minimum-loss", "maximum-torque"];

    [TheoryWith("gcc", "numpy", "octave")]
    [InlineData("C#")]
    [InlineData("single")]
    [InlineData("single -O2 -ffast-math")]
    [InlineData("double")]
    [InlineData("python")]
    [InlineData("matlab")]
    public void Sharing_follows_the_definition(string language)
    {
        foreach (var (spec, neutral) in Drives)
        {
            var cases = SharingCase.All(spec, neutral);
            var single = language == "C#" ? spec.IsSingle : language.StartsWith("single", StringComparison.Ordinal);
            using var bench = new Workbench(single ? "single" : "double");
            var results = Share(bench, language, spec, neutral, cases);
            Assert.Equal(cases.Count, results.Count);
            Assert.All(cases.Zip(results), pair => pair.First.AssertHolds(pair.Second, single, $"{spec} {neutral}"));
        }
    }

    /// <summary>
    /// The C# is the yardstick here. Its own tests hold it to known values, and to the conditions of an optimum.
    /// </summary>
    [TheoryWith("gcc", "numpy", "octave")]
    [InlineData("double")]
    [InlineData("q15")]
    [InlineData("q31")]
    [InlineData("python")]
    [InlineData("matlab")]
    public void Post_fault_references_agree(string language)
    {
        var nearlyInLine = new Spec(6, true) { SetShiftDegrees = 0.002 };
        foreach (var (spec, neutral) in Drives.Append((nearlyInLine, VsdNeutral.PerSet)))
        {
            var sharer = new Sharer(spec with { Precision = VsdPrecision.Double }, neutral, mostOpen: 2);
            var faults =
                Enumerable.Range(0, Math.Min(64, 1 << spec.Phases)).SelectMany(open => new[] { (open, 0), (open, 1) }).ToList();
            var exact = faults.ConvertAll(fault => sharer.PostFault(fault.open, (VsdFaultStrategy)fault.Item2));
            using var bench = new Workbench(language is "python" or "matlab" ? "double" : language);
            string[] options = ["--max-open-phases", "2", "--neutral", $"{neutral}"];
            if (bench.Bits > 0)
            {
                AssertFixed(bench, spec, options, faults, exact);
                continue;
            }

            Assert.Equal(exact, PostFault(bench, language, spec, options, faults));
        }
    }

    private static List<double[]> Share(Workbench bench, string language, Spec spec, VsdNeutral neutral, List<SharingCase> cases)
    {
        string[] options = ["--sharing", "--neutral", $"{neutral}"];
        var arguments = cases.ConvertAll(each => (W: List(each.Weights), K: List(each.TorquePerAmpere)));
        switch (language)
        {
            case "C#":
                var sharer = new Sharer(spec, neutral);
                return cases.ConvertAll(each => sharer.Share(each.Weights, each.TorquePerAmpere));
            case "python":
                return Python(bench, spec, options, arguments.Select(
                    each => $"show(w.share({each.W}), lambda: w.currents_for_torque({each.W}, {each.K}, 1))"));
            case "matlab":
                return Octave(bench, spec, options, arguments.Select(
                    each => $"[K, d, l] = w.share({each.W}); more = @() w.currents_for_torque({each.W}, {each.K}, 1);"));
        }

        bench.Generate(spec, options);
        var results = bench.Run(
            $$"""
            for (int i = 0; i < {{cases.Count}}; i++)
            {
                LOAD(m_abc_t, weights);
                LOAD(m_abc_t, k);
                m_sharing_t s;
                const int found = m_try_share(weights, &s);
                GIVE(value_t, s.derating);
                if (found)
                {
                    GIVE(value_t, s.loss_factor);
                    GIVE(m_alphabeta_t, m_sharing_reference(&s, 1, 0));
                    GIVE(m_alphabeta_t, m_sharing_reference(&s, 0, 1));
                    GIVE(m_abc_t, m_sharing_for_torque(&s, k, 1));
                }
            }
            """,
            cases.SelectMany(each => each.Weights.Concat(each.TorquePerAmpere)),
            [.. Workbench.Sanitized, .. language.Split(' ')[1..]]);
        return cases.ConvertAll(_ => Take(results, 2 + (3 * spec.Phases)));
    }

    private static List<double[]> PostFault(
        Workbench bench, string language, Spec spec, string[] options, List<(int Open, int Strategy)> faults)
    {
        var names = spec.ToTransform().Names[Core.Windings.Shape.Abc];
        var arguments = faults.ConvertAll(fault => (
            Names: string.Join(
                ", ", names.Where((_, bit) => ((fault.Open >> bit) & 1) != 0).Reverse().Select(name => $"'{name}'")),
            Strategy: fault.Strategy == 0 && fault.Open % 2 == 0 ? "" : $", '{Strategies[fault.Strategy]}'"));
        switch (language)
        {
            case "python":
                return Python(
                    bench, spec, options, arguments.Select(each => $"show(w.post_fault([{each.Names}]{each.Strategy}), list)"));
            case "matlab":
                return Octave(bench, spec, options, arguments.Select(
                    each => $"[K, d, l] = w.post_fault({{{each.Names}}}{each.Strategy}); more = @() [];"));
        }

        var results = InC(bench, spec, options, faults, "GIVE(value_t, f.loss_factor);", [(1, 0), (0, 1)]);
        return faults.ConvertAll(_ => Take(results, 2 + (2 * spec.Phases)));
    }

    private static void AssertFixed(
        Workbench bench, Spec spec, string[] options, List<(int Open, int Strategy)> faults, List<double[]> exact)
    {
        var (one, n) = ((long)bench.FullScale, spec.Phases);
        (long, long)[] inputs = [(one / 5, -one / 7), (one - 1, -one), (-one, -one), (3, -2)];
        var results = InC(bench, spec, options, faults, "", inputs);
        foreach (var right in exact)
        {
            Assert.Equal(right is [] ? 0 : right[0] * (one - 1), results.Dequeue(), 0.51);
            var rows = right.Skip(2).Zip(right.Skip(2 + n)).ToList();
            var gain = rows.Select(row => Math.Abs(row.First) + Math.Abs(row.Second)).Append(1).Max();
            foreach (var value in inputs.SelectMany(
                input => rows.Select(row => (row.First * input.Item1) + (row.Second * input.Item2))))
            {
                Assert.Equal(Math.Clamp(value, -one, one - 1), results.Dequeue(), 3 * gain);
            }
        }

        Assert.Empty(results);
    }

    private static Queue<double> InC(
        Workbench bench, Spec spec, string[] options, List<(int Open, int Strategy)> faults, string more, (long, long)[] inputs)
    {
        bench.Generate(spec, options);
        var references = inputs.Select(input => $"GIVE(m_alphabeta_t, m_post_fault_reference(f, {input.Item1}, {input.Item2}));");
        return bench.Run(
            $$"""
            for (int i = 0; i < {{faults.Count}}; i++)
            {
                LOAD(value_t, open);
                LOAD(value_t, strategy);
                m_post_fault_t f;
                const int found = m_try_get_post_fault((uint8_t)open, (m_fault_strategy_t)(int)strategy, &f);
                GIVE(value_t, f.derating);
                if (found) { {{more}} {{string.Concat(references)}} }
            }
            """,
            faults.SelectMany(fault => new double[] { fault.Open, fault.Strategy }),
            Workbench.Sanitized);
    }

    /// <summary>A derating of 0 stands for no result.</summary>
    private static double[] Take(Queue<double> results, int count) => results.Dequeue() is not 0 and var derating
        ? [derating, .. Enumerable.Range(1, count - 1).Select(_ => results.Dequeue())]
        : [];

    private static List<double[]> Python(Workbench bench, Spec spec, string[] options, IEnumerable<string> calls)
    {
        bench.Scratch.Write("w.py", Vsd.OutputOfAnyOptions(["python", .. bench.Options(spec), .. options]));
        var script = bench.Scratch.Write("use.py", $"""
            import w
            from numpy import nan as NaN, inf as Inf
            def show(found, more):
                print(*([] if found is None else [found.derating, found.loss_factor, *found.matrix.T.ravel(), *more()]))
            {string.Join('\n', calls)}
            """);
        return Lines(bench.Scratch.Run(OptionalTools.Python, "-B", "-W", "error", script));
    }

    private static List<double[]> Octave(Workbench bench, Spec spec, string[] options, IEnumerable<string> calls)
    {
        const string Show =
            " if ~isempty(K), fprintf('%.17g ', [d, l, K(:).', more()]); else, assert(d == 0); end, fprintf('\\n');";
        bench.Scratch.Write("w.m", Vsd.OutputOfAnyOptions(["matlab", "--name", "w", .. bench.Options(spec), .. options]));
        return Lines(bench.Scratch.Octave(string.Join('\n', calls.Select(call => call + Show))));
    }

    private static List<double[]> Lines(string output) => [.. output.ReplaceLineEndings("\n").Split('\n')[..^1].Select(
        line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Workbench.Number).ToArray())];

    private static string List(double[] values) =>
        $"[{string.Join(", ", values.Select(value => value.ToString("R", CultureInfo.InvariantCulture)))}]".Replace("inity", "");
}
