using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>One strategy's answer to one fault.</summary>
/// <param name="Derating">The healthy amplitude over the largest one.</param>
/// <param name="LossFactor">Σ amplitude² over its healthy value.</param>
/// <param name="Shares">For each component but α and β themselves, its share of α and then its share of β.</param>
internal sealed record Reference(double Derating, double LossFactor, IReadOnlyList<double> Shares)
{
    /// <summary>The record as every output language stores it.</summary>
    public IEnumerable<double> Values => [Derating, LossFactor, .. Shares];
}

/// <summary>A combination of open phases, one bit a column, with which a rotating field is still possible.</summary>
internal sealed record Fault(ulong Open, Reference MinimumLoss, Reference MaximumTorque);

/// <summary>Solves every fault of a plan, once for each class of faults that the winding's symmetries make alike.</summary>
internal static class FaultTable
{
    public const string Layout =
        "For each fault and strategy: the derating, the loss factor, and each computed component's shares of alpha and beta.";

    /// <summary>The faults in the order of their masks.</summary>
    public static List<Fault> Solve(FaultPlan plan, CancellationToken cancellation = default)
    {
        var symmetries = Symmetry.AllOf(plan);
        var toComponents = ToComponents(plan);
        var healthy = Healthy(plan, toComponents);
        var solved = new Dictionary<ulong, Fault?> { [0] = new(0, healthy, healthy) };
        foreach (var open in plan.Combinations().Where(open => !solved.ContainsKey(open)))
        {
            cancellation.ThrowIfCancellationRequested();
            var currents = Optimise(plan, open, cancellation);
            foreach (var symmetry in symmetries.Where(symmetry => !solved.ContainsKey(symmetry.Apply(open))))
            {
                var image = symmetry.Apply(open);
                Reference Moved(Complex[] solution) => Describe(symmetry.Apply(solution), toComponents);
                solved[image] = currents is var (loss, torque) ? new(image, Moved(loss), Moved(torque)) : null;
            }
        }

        return [.. plan.Combinations().Select(open => solved[open]).OfType<Fault>().OrderBy(fault => fault.Open)];
    }

    /// <summary>
    /// The rows that take the phases' shares, counted against the healthy amplitude, to the components' shares.
    /// </summary>
    private static Matrix<double> ToComponents(FaultPlan plan)
    {
        var (transform, n) = (plan.Transform, plan.Healthy.Count);
        var (first, amplitude) = (transform.MachinePlaneRows, transform.HealthyAmplitude.High);
        return Matrices.Create(n - first, n, (row, column) => transform.Matrices.Forward[first + row][column].High * amplitude);
    }

    private static Reference Healthy(FaultPlan plan, Matrix<double> toComponents)
    {
        // Beside the whole machine's α-β, every plane is empty. Without it, each set has its part.
        var shares = plan.Transform.MachinePlaneRows > 0
            ? new double[2 * toComponents.RowCount]
            : Describe([.. plan.Healthy], toComponents).Shares;
        return new(Derating: 1, LossFactor: 1, shares);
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
            [.. shares.ToRowMajorArray().Select(share => Math.Abs(share) < 1e-14 * peak ? 0 : share)]);
    }
}
