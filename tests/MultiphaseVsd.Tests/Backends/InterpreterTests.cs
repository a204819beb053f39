using System.Numerics;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;

namespace MultiphaseVsd.Tests.Backends;

/// <summary>The interpreter is held to the oracle, and the code that C and C# print is held to the interpreter.</summary>
public class InterpreterTests
{
    internal static readonly Spec[] Specs =
    [
        new(3),
        new(3) { FrameSpeeds = [0] },
        new(3) { Matrix = [700, -350, -350, 0, 0.002, -0.002, 1, 1, 1], Scaling = VsdScaling.None },
        new(7) { FrameSpeeds = [99, -64, 63], Alignment = VsdAlignment.QAxis, Scaling = VsdScaling.Power },
        .. Spec.Some(mostPhases: 12, count: 5, seed: 11),
    ];

    public static TheoryData<string> Formats { get; } = ["q15", "q31"];

    [Fact]
    public void The_exact_form_matches_the_formula()
    {
        var specs = Spec.Any(mostPhases: 20).Take(30, seed: 3);
        foreach (var spec in specs.Select(spec => spec with { Precision = VsdPrecision.Double }))
        {
            var oracle = new Oracle(spec);
            foreach (var run in Interpreted.All(spec))
            {
                var samples = new Samples(spec, oracle, run.Source, run.Target);
                foreach (var (sample, (input, theta, _)) in samples.All.Index())
                {
                    Assert.All(run.Convert(input, theta),
                        (value, field) => samples.AssertResult(sample, field, value, "interpreted"));
                }
            }
        }
    }

    [Fact]
    public void The_exact_form_gives_the_same_bits_on_columns()
    {
        var (random, samples) = (new Random(1), 3 * Vector<double>.Count);
        var transforms = Specs.Select(spec => (spec with { Precision = VsdPrecision.Double }).ToTransform());
        foreach (var graph in transforms.SelectMany(transform => new ConversionGraphs(transform).All).Select(ScalarGraph.Exact))
        {
            var (columns, single) = (new ColumnInterpreter(graph, samples), new Interpreter<double>(graph));
            foreach (var column in columns.Inputs.Append(columns.Thetas))
            {
                Draw(random, samples, one: 1 << 15).CopyTo(column, 0);
            }

            columns.Run();
            for (var sample = 0; sample < samples; sample++)
            {
                var (expected, (sin, cos)) = (new double[graph.Outputs.Count], Math.SinCos(columns.Thetas[sample]));
                single.Run([.. columns.Inputs.Select(column => column[sample])], cos, sin, expected);
                Assert.Equal(expected, expected.Select((_, field) => columns.Output(field)[sample]));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_fixed_form_keeps_its_stated_error_and_every_value_its_range_and_width(string format)
    {
        foreach (var spec in Specs)
        {
            var (oracle, random) = (new Oracle(spec), new Random(1));
            foreach (var graph in Plan(spec, format))
            {
                var (conversion, one) = (graph.Source.Conversion, graph.Format.FullScale);
                for (var sample = 0; sample < 20; sample++)
                {
                    var (input, theta) = (Draw(random, graph.Source.Inputs, one), Math.Tau * random.NextDouble());
                    double Rounded(double factor) => Math.Min(Math.Round(factor * one), one - 1);
                    var exact = oracle.Convert($"{conversion.Source}", $"{conversion.Target}", input, theta);
                    Assert.All(
                        Run(graph, [.. input, Rounded(Math.Cos(theta)), Rounded(Math.Sin(theta))]).Zip(exact),
                        pair => Assert.Equal(Math.Clamp((double)pair.Second, -one, one - 1), pair.First, graph.Error + 1e-3));
                }
            }
        }
    }

    [Fact]
    public void C_sharp_agrees()
    {
        foreach (var spec in Specs.Select(spec => spec with { Precision = VsdPrecision.Double }))
        {
            var subject = new Subject(spec);
            foreach (var run in Interpreted.All(spec))
            {
                var results = new double[run.Inputs.Count * spec.Phases];
                subject.Method<double>(run.Source, run.Target, Layout.One)(
                    [.. run.Inputs.SelectMany(sample => sample.Input)], [.. run.Inputs.Select(sample => sample.Theta)], results);
                run.AssertAgrees(new(results));
            }
        }
    }

    internal static List<FixedGraph> Plan(Spec spec, string format) => FixedPlanner.PlanAll(
        (spec with { Precision = VsdPrecision.Double }).ToTransform(), format == "q15" ? FixedFormat.Q15 : FixedFormat.Q31);

    /// <summary>The ends of the range, where sums wrap; small values, where ties are common; and any others.</summary>
    internal static double[] Draw(Random random, int count, double one) =>
    [
        .. Enumerable.Range(0, count).Select(_ => random.Next(6) switch
        {
            0 => -one,
            1 => one - 1,
            2 => random.Next(-9, 9),
            _ => random.NextInt64((long)-one, (long)one),
        }),
    ];

    /// <summary>Takes the fields, the cosine and the sine.</summary>
    internal static double[] Run(FixedGraph graph, double[] input)
    {
        var interpreter = new Interpreter<Int128>(graph.Scalars);
        var target = new Int128[graph.Scalars.Outputs.Count];
        interpreter.Run(Array.ConvertAll(input, value => (Int128)value), (Int128)input[^2], (Int128)input[^1], target);
        foreach (var (value, known) in interpreter.Values.Zip(graph.Values))
        {
            var limit = Int128.One << (known.Width - 1);
            var isInRange = Math.ScaleB((double)Int128.Abs(value), -known.Fraction) <= known.Range * (1 + 1e-12);
            if (value < -limit || value >= limit || !isInRange)
            {
                Assert.Fail($"{graph.Source.Conversion}: {graph.Scalars.Operations[known.Id]} gives {value}, outside {known}.");
            }
        }

        return Array.ConvertAll(target, value => (double)value);
    }
}
