using System.Numerics;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Inputs to one conversion with their exact results. Every input is a float whose magnitude is at most 1.</summary>
internal sealed class Samples
{
    /// <summary>The ordinary angles come first, so that a batch can do without the huge ones and take the fused path.</summary>
    public const int Ordinary = 11;

    private static readonly float[] Angles =
        [0, 0.4f, -MathF.PI / 2, MathF.PI, 5.9f, -77.7f, 1e-20f, 1.57f, -2.356f, 4000.1f, 0.79f, 100000.1f, -3e9f, 1e30f, 7e5f];

    private readonly string name;
    private readonly double bound;

    public Samples(Spec spec, Oracle oracle, string source, string target)
    {
        var random = new Random(spec.Phases);
        double Draw(int sample) => sample switch
        {
            0 => 0.7f, // Equal values, whose rounding errors add up.
            1 or 2 or 3 => (random.Next(2) - 0.5f) * (2 - (random.NextSingle() / 64)),
            _ => (2 * random.NextSingle()) - 1,
        };

        (name, bound) = ($"{spec} {source} to {target}", oracle.Bound(source, target));
        All = [.. Angles.Select(
            (theta, sample) => (Input: Enumerable.Range(0, oracle.Width(source)).Select(_ => Draw(sample)).ToArray(), theta))
            .Select(sample => (sample.Input, (double)sample.theta, oracle.Convert(source, target, sample.Input, sample.theta)))];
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
        const int Margin = 19;
        var (inputs, outputs, spoiled) =
            (All[0].Input.Length, All[0].Exact.Length, kinds == Ordinary && !inPlace ? -1 : count / 2);
        int At(int sample, int field, int fields) =>
            Margin + (layout == Layout.Planar ? (field * count) + sample : (sample * fields) + field);
        var source = Enumerable.Repeat(T.NaN, (count * inputs) + (2 * Margin)).ToArray();
        var destination = inPlace ? source : Enumerable.Repeat(T.NaN, (count * outputs) + (2 * Margin)).ToArray();
        var theta = new T[count];
        for (var sample = 0; sample < count; sample++)
        {
            theta[sample] = sample == spoiled && kinds != Ordinary ? T.NaN : T.CreateChecked(All[sample % kinds].Theta);
            for (var field = 0; field < inputs && sample != spoiled; field++)
            {
                source[At(sample, field, inputs)] = T.CreateChecked(All[sample % kinds].Input[field]);
            }
        }

        call(source.AsSpan(Margin..^Margin), theta, destination.AsSpan(Margin..^Margin));

        Assert.True(
            destination[..Margin].Concat(destination[^Margin..]).All(T.IsNaN),
            $"{name}, {path}: written outside the destination.");
        var checkedValues = new HashSet<(int, int, T)>();
        foreach (var sample in Enumerable.Range(0, count).Where(sample => sample != spoiled))
        {
            foreach (var field in Enumerable.Range(0, outputs)
                .Where(field => checkedValues.Add((sample % kinds, field, destination[At(sample, field, outputs)]))))
            {
                AssertResult(
                    sample % kinds,
                    field,
                    double.CreateChecked(destination[At(sample, field, outputs)]),
                    $"{path}, sample {sample} of {count}");
            }
        }
    }
}
