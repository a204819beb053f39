using MultiphaseVsd.Tests.Backends;
using static MultiphaseVsd.Tests.Backends.InterpreterTests;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>The C header against the interpreter of its graph.</summary>
public class InterpreterAgreementTests
{
    public static TheoryData<string> Formats => InterpreterTests.Formats;

    /// <summary>The cosine and the sine are any two numbers here, the ends of the range among them.</summary>
    [TheoryWith("gcc")]
    [MemberData(nameof(Formats))]
    public void Fixed_point_C_gives_the_same_bits(string format)
    {
        const int Count = 200;
        foreach (var spec in Specs)
        {
            using var bench = new Workbench(format);
            bench.Generate(spec);
            var (graphs, random) = (Plan(spec, format), new Random(2));
            var samples = graphs.SelectMany(graph => Enumerable.Repeat(graph, Count))
                .Select(graph => (Graph: graph, Input: Draw(random, graph.Source.Inputs + 2, bench.FullScale))).ToList();
            var program =
                graphs.Select(graph => Calls($"{graph.Source.Conversion.Source}", $"{graph.Source.Conversion.Target}", Count));
            Assert.Equal(
                samples.SelectMany(sample => Run(sample.Graph, sample.Input)),
                bench.Run(string.Concat(program), samples.SelectMany(sample => sample.Input)));
        }
    }

    [FactWith("gcc")]
    public void Floating_point_C_agrees()
    {
        foreach (var spec in Specs.Select(spec => spec with { Precision = VsdPrecision.Double }))
        {
            using var bench = new Workbench("double");
            bench.Generate(spec);
            var runs = Interpreted.All(spec);
            var input = runs.SelectMany(run => run.Inputs)
                .SelectMany(sample => sample.Input.Append(Math.Cos(sample.Theta)).Append(Math.Sin(sample.Theta)));
            var results = bench.Run(string.Concat(runs.Select(run => Calls(run.Source, run.Target, run.Inputs.Count))), input);
            runs.ForEach(run => run.AssertAgrees(results));
        }
    }

    private static string Calls(string source, string target, int count)
    {
        var (from, to) = (Workbench.Word(source), Workbench.Word(target));
        var call = from == "dq" || to == "dq" ? $"m_{from}_to_{to}_cos_sin(x, c, s)" : $"m_{from}_to_{to}(x)";
        return $"for (int i = 0; i < {count}; i++) {{ LOAD(m_{from}_t, x); " +
            $"LOAD(value_t, c); LOAD(value_t, s); GIVE(m_{to}_t, {call}); }}\n";
    }
}
