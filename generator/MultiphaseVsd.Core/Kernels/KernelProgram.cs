using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// A straight-line program, ready to print in any language. A step starts with its first term, which costs a multiplication
/// unless it is plain, and takes on each further term by one addition, subtraction or fused multiply-add.
/// </summary>
/// <param name="Inputs">The number of inputs, which are the first values.</param>
/// <param name="Steps">The terms of each further value.</param>
/// <param name="Outputs">The value of each output; null where it is always zero.</param>
internal sealed record KernelProgram(int Inputs, IReadOnlyList<Term[]> Steps, IReadOnlyList<int?> Outputs)
{
    public int Multiplications => Steps.Count(step => !step[0].IsPlain);

    public int Additions => Steps.Sum(step => step.Skip(1).Count(term => term.IsPlain || term.IsNegated));

    public int Operations => Multiplications + Steps.Sum(step => step.Length - 1);

    public int FusedSteps => Operations - Additions - Multiplications;

    public string Cost
    {
        get
        {
            (int Count, string Name)[] kinds =
                [(Additions, "addition"), (Multiplications, "multiplication"), (FusedSteps, "fused multiply-add")];
            var used = kinds.Where(kind => kind.Count > 0).Select(kind => Prose.Count(kind.Count, kind.Name));
            var total = Prose.Count(Operations, "operation");
            return Operations == 0 ? total : $"{total}: {Prose.List(used, "and")}";
        }
    }

    /// <summary>The program that hands on its inputs as they are.</summary>
    public static KernelProgram Identity(int inputs) => new(inputs, [], [.. Enumerable.Range(0, inputs).Cast<int?>()]);

    /// <summary>
    /// Returns the program if it computes the matrix. Agreeing on patternless inputs, two linear maps are the same.
    /// </summary>
    public KernelProgram VerifiedAgainst(Real[][] matrix)
    {
        // Other probes than the network's, which could not show a sum that it shared wrongly.
        var values = Enumerable.Range(0, Inputs).Select(input => (Real)(Probe.At(-2 - input) / 2)).ToList();
        foreach (var step in Steps)
        {
            values.Add(step.Aggregate(Real.Zero, (sum, term) => sum + (term.Coefficient * values[term.Value])));
        }

        var tolerance = 1e-14 * matrix.Max(row => row.Sum(entry => entry.Magnitude));
        for (var row = 0; row < matrix.Length; row++)
        {
            var expected = matrix[row].Select((entry, column) => entry * values[column]).Aggregate((left, right) => left + right);
            var actual = Outputs[row] is { } output ? values[output] : Real.Zero;
            if (!((expected - actual).Magnitude <= tolerance))
            {
                throw new InvalidOperationException($"The factored program differs from its matrix in row {(row + 1).Text()}.");
            }
        }

        return this;
    }
}
