using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>
/// C·z = d for the phases that are left: each neutral's currents sum to zero, and α and β are unchanged. z has a row for each
/// phase with its shares of α and of β, so a row's length is that phase's amplitude over the healthy one.
/// </summary>
internal sealed class Constraints
{
    /// <summary>Below this, the phases that are left count as lying on one line.</summary>
    private const double SmallestPivot = 1e-9;

    private readonly int phaseCount;
    private readonly int[] left;

    private Constraints(FaultPlan plan, int[] left, List<int[]> neutrals)
    {
        (phaseCount, this.left) = (plan.Healthy.Count, left);
        Transposed = Matrices.Create(left.Length, neutrals.Count + 2, (phase, row) => (row - neutrals.Count) switch
        {
            0 => plan.Healthy[left[phase]].Real,
            1 => plan.Healthy[left[phase]].Imaginary,
            _ => neutrals[row].Contains(left[phase]) ? 1 : 0,
        });
        Target = Matrices.Create(neutrals.Count + 2, 2, (row, axis) => row - neutrals.Count == axis ? phaseCount / 2d : 0);
    }

    public int Phases => left.Length;

    /// <summary>Cᵀ, with a row for each phase that is left.</summary>
    public Matrix<double> Transposed { get; }

    /// <summary>d.</summary>
    public Matrix<double> Target { get; }

    /// <summary>Null if the phases that are left can make no rotating field.</summary>
    public static Constraints? Of(FaultPlan plan, ulong open)
    {
        // A neutral with no phase left is the only constraint that can be redundant: neutrals share no phase, and if α or β
        // depends on the other rows, nothing meets its target.
        int[] left = [.. Enumerable.Range(0, plan.Healthy.Count).Where(phase => ((open >> phase) & 1) == 0)];
        var neutrals = plan.Neutrals.Groups.Where(neutral => neutral.Any(left.Contains)).ToList();
        if (left.Length < neutrals.Count + 2)
        {
            return null;
        }

        var constraints = new Constraints(plan, left, neutrals);
        return constraints.Transposed.QR(QRMethod.Thin).R.Diagonal().ForAll(pivot => Math.Abs(pivot) > SmallestPivot)
            ? constraints
            : null;
    }

    /// <summary>The z with the least Σ weight·amplitude².</summary>
    public WeightedSolution LeastNorm(IReadOnlyList<double> weights) => new(Transposed, Target, weights);

    /// <summary>The nearest z that meets the constraints to rounding, as a + ib for every phase of the winding.</summary>
    public Complex[] Polish(Matrix<double> z)
    {
        z += new WeightedSolution(
            Transposed, Target - Transposed.TransposeThisAndMultiply(z), [.. left.Select(_ => 1d)]).Currents;
        var currents = new Complex[phaseCount];
        for (var phase = 0; phase < left.Length; phase++)
        {
            currents[left[phase]] = new(z[phase, 0], z[phase, 1]);
        }

        return currents;
    }

    /// <summary>No z has a smaller largest amplitude than this: for any λ, ⟨λ, d⟩ = ⟨Cᵀλ, z⟩ ≤ Σ|Cᵀλ|·max|z|.</summary>
    public double PeakBound(Matrix<double> multipliers) =>
        multipliers.PointwiseMultiply(Target).Enumerate().Sum() / (Transposed * multipliers).EnumerateRows()
            .Sum(row => Math.Sqrt(row * row));
}
