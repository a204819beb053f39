using MathNet.Numerics.LinearAlgebra;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>
/// Takes the barrier's answer to the optimum itself. The peak hardly changes near there, so a derating that is right to seven
/// digits leaves the currents right to five. But the barrier does tell which phases bind, and with that the rest is equations.
/// </summary>
internal static class PeakRefinement
{
    /// <summary>A phase that binds has a weight near 1/n. One that only bounds the loss has that of the loss, or less.</summary>
    private const double LeastBindingWeight = 1e-5;

    private const double AtPeak = 1 - 1e-4;
    private const double RankTolerance = 1e-9;
    private const double Rounding = 4e-15;
    private const int MostSteps = 12;

    /// <summary>The currents, which the caller must check: they are no better if the phases were told apart wrongly.</summary>
    public static Matrix<double> Refine(Constraints constraints, double[] weights, double[] squaredAmplitudes)
    {
        var (transposed, target) = (constraints.Transposed, constraints.Target);
        var phases = Enumerable.Range(0, weights.Length).ToLookup(phase => weights[phase] > LeastBindingWeight);
        int[] binding = [.. phases[true]], others = [.. phases[false]];
        if (others.Length == 0)
        {
            return Equalise(transposed, target, weights, binding).Currents;
        }

        // First the peak. The binding phases must meet those combinations of the constraints that the others cannot help with.
        var (ofBinding, ofOthers) = (Rows(transposed, binding), Rows(transposed, others));
        var svd = ofOthers.Svd();
        var (rank, count) = (svd.S.Count(value => value > RankTolerance), transposed.ColumnCount);
        var shared = svd.VT.SubMatrix(0, rank, 0, count);
        var exclusive = svd.VT.SubMatrix(rank, count - rank, 0, count);
        var bound = Equalise(
            ofBinding.TransposeAndMultiply(exclusive),
            exclusive * target,
            [.. binding.Select(phase => weights[phase])],
            [.. Enumerable.Range(0, binding.Length)]);

        // Then the loss. The others carry what is left as cheaply as they can, and some of them reach the peak in doing so.
        var nearPeak = AtPeak * squaredAmplitudes.Max();
        var rest = Equalise(
            ofOthers.TransposeAndMultiply(shared),
            shared * (target - ofBinding.TransposeThisAndMultiply(bound.Currents)),
            [.. others.Select(phase => squaredAmplitudes[phase] > nearPeak ? PeakSolver.OverLoss(weights, phase) : 1)],
            [.. Enumerable.Range(0, others.Length).Where(index => squaredAmplitudes[others[index]] > nearPeak)],
            level: bound.SquaredAmplitudes.Max());

        List<int> order = [.. binding, .. others];
        int[] places = [.. Enumerable.Range(0, order.Count).Select(phase => order.IndexOf(phase))];
        return Rows(bound.Currents.Stack(rest.Currents), places);
    }

    /// <summary>
    /// Changes the weights of some phases by Newton's method, until their squared amplitudes equal a level, or else each other.
    /// </summary>
    private static WeightedSolution Equalise(
        Matrix<double> transposed, Matrix<double> target, double[] start, int[] phases, double? level = null)
    {
        double[] weights = [.. start];
        for (var step = 0; ; step++)
        {
            var solution = new WeightedSolution(transposed, target, weights);
            var squares = solution.SquaredAmplitudes;
            var wanted = level ?? (phases.Sum(phase => weights[phase] * squares[phase]) / phases.Sum(phase => weights[phase]));
            var miss = phases.Select(phase => Math.Abs(squares[phase] - wanted)).DefaultIfEmpty().Max();
            if (!(miss > Rounding * wanted) || step == MostSteps)
            {
                return solution;
            }

            // Several sets of weights may give the same currents. The damping picks the nearest.
            var (curvature, damping) = (solution.Curvature(), Math.Max(miss, 1e-9 * wanted));
            var system = Matrices.Create(phases.Length, phases.Length, (p, q) => curvature[phases[p], phases[q]])
                + (damping * Matrices.Identity(phases.Length));
            var change = system.LU().Solve(Matrices.Create(phases.Length, 1, (p, _) => squares[phases[p]] - wanted));
            for (var p = 0; p < phases.Length; p++)
            {
                weights[phases[p]] += change[p, 0];
            }
        }
    }

    private static Matrix<double> Rows(Matrix<double> matrix, int[] rows) =>
        Matrices.Create(rows.Length, matrix.ColumnCount, (row, column) => matrix[rows[row], column]);
}
