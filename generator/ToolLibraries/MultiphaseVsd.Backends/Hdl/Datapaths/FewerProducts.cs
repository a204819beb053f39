using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Kernels;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>
/// Trades multipliers for adders, where a scaled value is an input less an earlier scaled value, apart from shifts. For three
/// phases, α is A − γ. A processor gains nothing by that, so the programs do not have it.
/// </summary>
internal static class FewerProducts
{
    private static readonly double[] Ratios = [1, -1, 0.5, -0.5, 2, -2];

    public static KernelProgram In(KernelProgram program)
    {
        var all = Enumerable.Range(0, program.Inputs + program.Steps.Count);
        var weights = ProgramMatrix.Of(program with { Outputs = [.. all.Cast<int?>()] });
        List<int> scaled = [];
        List<Term[]> steps = [];
        foreach (var step in program.Steps)
        {
            var value = program.Inputs + steps.Count;
            var isProduct = step is [var term] && FixedTerm.ExponentOf(term.Coefficient.High) is null;
            var sums = from earlier in scaled from ratio in Ratios select AsSum(weights[value], earlier, weights[earlier], ratio);
            var sum = isProduct ? sums.FirstOrDefault(terms => terms is not null) : null;
            if (isProduct && sum is null)
            {
                scaled.Add(value);
            }

            steps.Add(sum ?? step);
        }

        return program with { Steps = steps };
    }

    private static Term[]? AsSum(double[] wanted, int earlier, double[] weights, double ratio)
    {
        var rests = wanted.Select((weight, input) => (Input: input, Weight: weight - (ratio * weights[input])));
        return rests.Where(rest => Math.Abs(rest.Weight) > FixedTerm.Tolerance).Take(2).ToList() is [var only]
            && FixedTerm.ExponentOf(only.Weight) is not null
            ? [new(only.Input, only.Weight), new(earlier, ratio)]
            : null;
    }
}
