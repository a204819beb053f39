using System.Numerics;

namespace MultiphaseVsd.Tests.Support;

/// <summary>
/// Inputs to one conversion with their exact results. Every input has a magnitude of at most 1, and uses all the digits of the
/// transform's precision.
/// </summary>
internal sealed class Samples
{
    /// <summary>The ordinary angles come first, so that a batch can do without the huge ones and take the fused path.</summary>
    public const int Ordinary = 11;

    private static readonly double[] OrdinaryAngles =
        [0, 0.4, -Math.PI / 2, Math.PI, 5.9, -77.7, 1e-20, 1.57, -2.356, 4000.1, 0.79];

    private static readonly double[] HugeSingles = [100000.1, -3e9, 1e30, 7e5];
    private static readonly double[] HugeDoubles = [10000000.1, -3000000000000.7, 1e19, double.MinValue];

    private readonly string name;
    private readonly double bound;

    public Samples(Spec spec, Oracle oracle, string source, string target)
    {
        var random = new Random(spec.Phases);
        double Round(double value) => spec.IsSingle ? (float)value : value;
        double Draw(int sample) => sample switch
        {
            0 => 0.7, // Equal values, whose rounding errors add up.
            1 or 2 or 3 => (random.Next(2) - 0.5) * (2 - (random.NextDouble() / 64)),
            _ => (2 * random.NextDouble()) - 1,
        };

        // A controller often commands the first plane alone, which has ways of its own.
        var width = oracle.Width(source);
        bool IsZero(int sample, int field) => field >= 2 && (sample, field) switch
        {
            (4, _) => true,
            (5, _) => field != 2,
            (6, _) => field != width - 1,
            _ => false,
        };

        (name, bound) = ($"{spec} {source} to {target}", oracle.Bound(source, target));
        List<(double[], double, decimal[])> all = [];
        foreach (var theta in OrdinaryAngles.Concat(spec.IsSingle ? HugeSingles : HugeDoubles).Select(Round))
        {
            double[] input =
                [.. Enumerable.Range(0, width).Select(field => IsZero(all.Count, field) ? 0 : Round(Draw(all.Count)))];
            all.Add((input, theta, oracle.Convert(source, target, input, theta)));
        }

        All = all;
    }

    public IReadOnlyList<(double[] Input, double Theta, decimal[] Exact)> All { get; }

    public void AssertResult(int sample, int field, double actual, string where)
    {
        var exact = All[sample].Exact[field];
        if (!double.IsFinite(actual) || (double)Math.Abs(Oracle.Exactly(actual) - exact) > bound)
        {
            Assert.Fail($"{name}, {where}: field {field} at theta {All[sample].Theta} is {actual}, not {exact} within {bound}.");
        }
    }

    /// <summary>
    /// Runs a batch that cycles through the first <paramref name="kinds"/> samples, with a NaN sample in its middle.
    /// </summary>
    public void AssertBatch<T>(Call<T> call, Layout layout, int count, int kinds, bool inPlace, string path)
        where T : IFloatingPointIeee754<T>
    {
        var (inputs, outputs) = (All[0].Input.Length, All[0].Exact.Length);
        var spoiled = kinds == Ordinary && !inPlace ? -1 : count / 2;
        int At(int sample, int field, int fields) =>
            layout == Layout.Planar ? (field * count) + sample : (sample * fields) + field;

        var source = new Fenced<T>(count * inputs, mark: 1e30);
        var destination = inPlace ? source : new Fenced<T>(count * outputs, mark: -3e31);
        var theta = new Fenced<T>(count, mark: 5e32);
        for (var sample = 0; sample < count; sample++)
        {
            theta.Values[sample] = sample == spoiled && kinds != Ordinary ? T.NaN : T.CreateChecked(All[sample % kinds].Theta);
            for (var field = 0; field < inputs && sample != spoiled; field++)
            {
                source.Values[At(sample, field, inputs)] = T.CreateChecked(All[sample % kinds].Input[field]);
            }
        }

        call(source.Values, theta.Values, destination.Values);

        Assert.True(source.IsIntact && theta.IsIntact && destination.IsIntact, $"{name}, {path}: written outside the spans.");
        var checkedValues = new HashSet<(int, int, T)>();
        foreach (var sample in Enumerable.Range(0, count).Where(sample => sample != spoiled))
        {
            for (var field = 0; field < outputs; field++)
            {
                var actual = destination.Values[At(sample, field, outputs)];
                if (checkedValues.Add((sample % kinds, field, actual)))
                {
                    AssertResult(sample % kinds, field, double.CreateChecked(actual), $"{path}, sample {sample} of {count}");
                }
            }
        }
    }
}
