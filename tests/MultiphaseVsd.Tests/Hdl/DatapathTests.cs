using System.Numerics;
using MultiphaseVsd.Backends.Hdl.Datapaths;
using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Hdl;

/// <summary>The integers of a core in the interpreter, against the oracle.</summary>
public class DatapathTests
{
    [Fact]
    public void Any_core_keeps_its_bounds() => Assert.All(CoreCase.Any(mostPhases: 15).Take(80, seed: 1), AssertBounds);

    [Fact]
    public void So_do_unusual_ones() => Assert.All(CoreCase.Unusual, AssertBounds);

    [Fact]
    public void So_do_large_windings() => Assert.All(
        Enum.GetValues<Architecture>(),
        architecture => AssertBounds(new(new(45, Asymmetric: true), new(new(Shape.Abc, Shape.AlphaBeta), architecture, 16, 16))));

    [Theory]
    [InlineData(8, 8)]
    [InlineData(8, 14)]
    [InlineData(16, 16)]
    [InlineData(18, 13)]
    [InlineData(32, 12)]
    public void The_sine_keeps_its_error_at_every_angle(int fraction, int angleBits)
    {
        var (table, builder) = (new SineTable(fraction, angleBits), new WordBuilder());
        var (cos, sin) = table.Build(builder, "", builder.Input("theta", 0, angleBits), quartersShort: 0);
        var (interpreter, found) = (new Interpreter<Int128>(new(builder.Operations, [cos.Id, sin.Id])), new Int128[2]);
        var worst = Enumerable.Range(0, 1 << angleBits).Max(angle =>
        {
            interpreter.Run([angle], 0, 0, found);
            var point = new Complex((double)found[0], (double)found[1]) / Math.ScaleB(1, fraction);
            return (point - Complex.FromPolarCoordinates(1, Math.ScaleB(Math.Tau * angle, -angleBits))).Magnitude;
        });
        Assert.InRange(worst, table.Error / 4, table.Error);
    }

    private static void AssertBounds(CoreCase core)
    {
        var (oracle, random, options) = (new Oracle(core.Spec), new Random(5), core.Options);
        var path = DatapathPlanner.Plan(core.Spec.ToTransform(), options);
        Assert.InRange(path.Error, 0, Promised(core, oracle) * (1 + 1e-12));

        var (interpreter, outputs) = (new Interpreter<BigInteger>(path.Graph), new BigInteger[core.Spec.Phases]);
        var (fields, half) = (oracle.Width(core.Source), options.FullScale);
        List<(int Field, double Error)> errors = [];
        for (var trial = 0; trial < 300; trial++)
        {
            var sample = core.Sample(random, fields);
            interpreter.Run(sample, 0, 0, outputs);
            Assert.DoesNotContain(path.Words, word => interpreter.Values[word.Id] is var value
                && (value < word.Low || value > word.High));

            var inputs = sample[..fields].Select(value => (double)value).ToList();
            var exact =
                oracle.Convert(core.Source, core.Target, inputs, Math.ScaleB(Math.Tau * (double)sample[^1], -options.AngleBits));
            foreach (var (field, right) in exact.Select(value => (double)value).Index())
            {
                var error = (double)outputs[field] - Math.Clamp(right, -half, half - 1);
                Assert.True(Math.Abs(error) <= path.Error + 1e-4, $"{core}: {string.Join(' ', sample)} is off by {error}.");
                if (Math.Abs(right) < half - 1 - path.Error && inputs.TrueForAll(value => Math.Abs(value) < half - 1))
                {
                    errors.Add((field, error));
                }
            }
        }

        foreach (var seen in errors.GroupBy(each => each.Field, each => each.Error).Where(seen => seen.Count() > 30))
        {
            var spread = Math.Sqrt(seen.Average(error => error * error) / seen.Count());
            Assert.True(
                Math.Abs(seen.Average()) <= 0.05 + (4 * spread), $"{core}: field {seen.Key} is biased by {seen.Average()}.");
        }
    }

    /// <summary>(1 + m)·max(1, g), with k times g from fewer measurements.</summary>
    private static double Promised(CoreCase core, Oracle oracle)
    {
        var isPartial = core.Source is "Sensors" or "LineToLine";
        var matrix = isPartial || core.Source == "Abc" ? oracle.Forward : core.Target == "Abc" ? oracle.Inverse : [[1]];
        var gain = (double)matrix.Max(row => row.Sum(Math.Abs)) * (isPartial ? oracle.PhasesPerSet : 1);
        return (1 + (core.Options.Conversion.Rotates ? core.Spec.Speeds.Max(Math.Abs) : 0)) * Math.Max(1, gain);
    }
}
