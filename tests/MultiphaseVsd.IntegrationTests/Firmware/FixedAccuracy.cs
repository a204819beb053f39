using System.Text.RegularExpressions;

namespace MultiphaseVsd.Tests.Firmware;

/// <summary>
/// Holds every conversion of a fixed-point header, under UBSan, to the oracle and to what <c>vsd describe</c> states of it.
/// </summary>
internal sealed class FixedAccuracy(Workbench bench, Spec spec)
{
    private const int SamplesOfEachKind = 24;

    /// <summary>The oracle's angle and results pass through double, which has 22 bits below an LSB of Q31.</summary>
    private const double OracleError = 1e-3;

    private readonly Oracle oracle = new(spec);
    private readonly Random random = new(spec.Phases);
    private readonly string description = Vsd.OutputOfAnyOptions(["describe", .. bench.Options(spec)]);

    public static void AssertAll(string format, Spec spec)
    {
        using var bench = new Workbench(format);
        bench.Generate(spec);
        new FixedAccuracy(bench, spec).AssertAll();
    }

    private static bool Rotates(string source, string target) => source == "Dq" || target == "Dq";

    private void AssertAll()
    {
        var conversions = Subject.ConversionsOf(oracle).ToList();
        var samples = conversions.ConvertAll(conversion => Samples(conversion.Source, conversion.Target));
        var program = conversions.Zip(samples, (conversion, all) => Calls(conversion.Source, conversion.Target, all.Count));
        var input = samples.SelectMany(all => all).SelectMany(sample => sample.Input.Append(sample.Angle));
        var actual = bench.Run(string.Concat(program), input, Workbench.Sanitized);
        foreach (var ((source, target), all) in conversions.Zip(samples))
        {
            var (error, safe) = Stated(source, target);
            var name = $"{spec}: {source} to {target}";
            Assert.True(error <= Math.Ceiling(10 * Promised(source, target)) / 10, $"{name} is stated to be off by {error}.");
            foreach (var (values, angle) in all)
            {
                foreach (var exact in Exact(source, target, values, angle))
                {
                    var saturated = Math.Clamp(exact, -bench.FullScale, bench.FullScale - 1);
                    var result = actual.Dequeue();
                    Assert.True(Math.Abs(result - saturated) <= error + OracleError, $"{name} gives {result}, not {exact}.");
                    Assert.True(values.Max(Math.Abs) > safe || Math.Abs(saturated - exact) < OracleError, $"{name} saturates.");
                }
            }
        }
    }

    /// <summary>Any cosine and sine must be safe, so each sample is also turned by the ends of the range.</summary>
    private string Calls(string source, string target, int count)
    {
        var (from, to) = (Workbench.Word(source), Workbench.Word(target));
        var calls = $"GIVE(m_{to}_t, m_{from}_to_{to}(x));";
        if (Rotates(source, target))
        {
            calls = $$"""
                GIVE(m_{{to}}_t, m_{{from}}_to_{{to}}(x, (turns_t)angle));
                const value_t ends[] = { INT{{bench.Bits + 1}}_MIN, INT{{bench.Bits + 1}}_MAX };
                for (int corner = 0; corner < 4; corner++)
                {
                    volatile m_{{to}}_t y = m_{{from}}_to_{{to}}_cos_sin(x, ends[corner / 2], ends[corner % 2]);
                    (void)y;
                }
                """;
        }

        return $"for (int i = 0; i < {count}; i++) {{ LOAD(m_{from}_t, x); LOAD(value_t, angle); {calls} }}\n";
    }

    private List<(double[] Input, double Angle)> Samples(string source, string target)
    {
        var (one, safe, width) = (bench.FullScale, Stated(source, target).SafeInput, oracle.Width(source));
        var columns = Columns(source, target);
        double Below(double size) => Math.Floor(((2 * random.NextDouble()) - 1) * size);
        double NearAnEighth() => Math.Clamp((random.Next(-4, 5) * one / 4) + random.Next(-3, 4), -one, one - 1);
        List<(double[], double)> samples = [];
        for (var index = 0; index < SamplesOfEachKind; index++)
        {
            // The signs of a row make its sums as large as they get.
            var signs = columns.ConvertAll(column => (column[index / 2 % spec.Phases] < 0) == (index % 2 == 0));
            samples.Add(([.. signs.Select(isLow => isLow ? -one : one - 1)], NearAnEighth()));
            samples.Add(([.. signs.Select(isLow => isLow ? -safe : safe)], Below(one)));
            samples.Add(([.. Enumerable.Range(0, width).Select(_ => random.Next(2) == 0 ? -one : one - 1)], Below(one)));
            samples.Add(([.. Enumerable.Range(0, width).Select(_ => Below(one))], Below(one)));
            samples.Add(([.. Enumerable.Range(0, width).Select(_ => Below(safe))], NearAnEighth()));
        }

        return samples;
    }

    /// <summary>The columns of a conversion's matrix, which leaves out the rotation.</summary>
    private List<double[]> Columns(string source, string target)
    {
        (source, target) = (source == "Dq" ? "AlphaBeta" : source, target == "Dq" ? "AlphaBeta" : target);
        var width = oracle.Width(source);
        double[] Unit(int column) => [.. Enumerable.Range(0, width).Select(row => row == column ? 1d : 0)];
        return [.. Enumerable.Range(0, width).Select(column => Exact(source, target, Unit(column), 0))];
    }

    private double[] Exact(string source, string target, double[] input, double angle) =>
        [.. oracle.Convert(source, target, input, Math.PI * angle / bench.FullScale).Select(value => (double)value)];

    /// <summary>(2 + n/2 + 3m)·max(1, g) LSB, and twice that in Q31.</summary>
    private double Promised(string source, string target)
    {
        var columns = Columns(source, target);
        var gain = Enumerable.Range(0, spec.Phases).Max(row => columns.Sum(column => Math.Abs(column[row])));
        var speed = Rotates(source, target) ? (spec.FrameSpeeds ?? [1]).Max(Math.Abs) : 0;
        return (2 + (spec.Phases / 2d) + (3 * speed)) * Math.Max(1, gain) * (bench.Bits == 31 ? 2 : 1);
    }

    private (double Error, double SafeInput) Stated(string source, string target)
    {
        var table = description[description.IndexOf("Error in LSB", StringComparison.Ordinal)..];
        var row = Regex.Match(table, $@"^{source} to {target} +(\S+) +(\d+)", RegexOptions.Multiline).Groups;
        return (Workbench.Number(row[1].Value), Workbench.Number(row[2].Value));
    }
}
