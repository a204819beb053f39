using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;

namespace MultiphaseVsd.Core.Faults;

/// <summary>One strategy's answer to one fault.</summary>
/// <param name="Derating">The healthy amplitude over the largest one.</param>
/// <param name="LossFactor">Σ amplitude² over its healthy value.</param>
/// <param name="Shares">For each component after α and β, its share of α and then its share of β.</param>
internal sealed record Reference(double Derating, double LossFactor, IReadOnlyList<double> Shares)
{
    /// <summary>The record as every output language stores it.</summary>
    public IEnumerable<double> Values => [Derating, LossFactor, .. Shares];

    /// <summary>Each component from the variables <c>alpha</c> and <c>beta</c> and a stored record, in C# and C alike.</summary>
    public static IEnumerable<string> Expressions(string record, int components) =>
    [
        "alpha", "beta",
        .. Enumerable.Range(1, components - 2)
        .Select(row => $"{record}[{(2 * row).Text()}] * alpha + {record}[{((2 * row) + 1).Text()}] * beta"),
    ];
}

/// <summary>A combination of open phases, one bit a column, with which a rotating field is still possible.</summary>
internal sealed record Fault(ulong Open, Reference MinimumLoss, Reference MaximumTorque);

/// <summary>Solves every fault of a plan, once for each class of faults that the winding's symmetries make alike.</summary>
internal static class FaultTable
{
    public const string Layout =
        "For each fault and strategy: the derating, the loss factor, and each later component's shares of alpha and beta.";

    /// <summary>The faults in the order of <see cref="FaultPlan.Combinations"/>.</summary>
    public static List<Fault> Solve(FaultPlan plan, CancellationToken cancellation = default)
    {
        var symmetries = Symmetry.AllOf(plan);
        var toComponents = plan.Transform.Matrices.Forward.ToMathNet() * plan.Transform.InverseGains[0].High;
        var healthy = new Reference(1, 1, new double[2 * (plan.Healthy.Count - 2)]);
        var solved = new Dictionary<ulong, Fault?> { [0] = new(0, healthy, healthy) };
        foreach (var open in plan.Combinations().Where(open => !solved.ContainsKey(open)))
        {
            cancellation.ThrowIfCancellationRequested();
            var currents = Optimise(plan, open, cancellation);
            foreach (var symmetry in symmetries.Where(symmetry => !solved.ContainsKey(symmetry.Apply(open))))
            {
                solved[symmetry.Apply(open)] = currents is var (loss, torque)
                    ? new(
                        symmetry.Apply(open),
                        Describe(symmetry.Apply(loss), toComponents),
                        Describe(symmetry.Apply(torque), toComponents))
                    : null;
            }
        }

        return [.. plan.Combinations().Select(open => solved[open]).OfType<Fault>()];
    }

    private static (Complex[] MinimumLoss, Complex[] MaximumTorque)? Optimise(
        FaultPlan plan, ulong open, CancellationToken cancellation)
    {
        if (Constraints.Of(plan, open) is not { } constraints)
        {
            return null;
        }

        var loss = constraints.Polish(constraints.LeastNorm([.. Enumerable.Repeat(1d, constraints.Phases)]).Currents);
        var torque = PeakSolver.Solve(constraints, cancellation);

        // Where least loss also gives the smallest peak, its direct solution has more digits.
        return (loss, loss.Max(Arithmetic.Norm) <= torque.Max(Arithmetic.Norm) * (1 + 1e-12) ? loss : torque);
    }

    private static Reference Describe(Complex[] currents, Matrix<double> toComponents)
    {
        var peak = Math.Sqrt(currents.Max(Arithmetic.Norm));
        var shares = toComponents * Matrices.Create(
            currents.Length, 2, (phase, axis) => axis == 0 ? currents[phase].Real : currents[phase].Imaginary);
        return new(
            1 / peak,
            currents.Average(Arithmetic.Norm),
            [.. shares.ToRowMajorArray().Skip(4).Select(share => Math.Abs(share) < 1e-15 * peak ? 0 : share)]);
    }
}
