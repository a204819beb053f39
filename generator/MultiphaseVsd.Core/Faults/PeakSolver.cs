using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>
/// Finds the currents with the smallest largest amplitude, through the dual problem: choose weights w ≥ 0 that sum to 1 so
/// that the least Σ w·amplitude² is greatest. That is concave, and Newton's method follows its maximum as a barrier
/// μ·Σ ln w fades. The currents of every iterate are feasible, and its multipliers bound the optimum.
/// </summary>
internal sealed class PeakSolver
{
    /// <summary>
    /// Spread over all weights, this adds a trace of the loss to the aim. Of several optima it picks the one with least loss,
    /// and it costs the peak less than a quarter of its own size.
    /// </summary>
    private const double LossShare = 2e-7;

    /// <summary>How far the derating may provably lie below the best possible.</summary>
    private const double Tolerance = 2e-7;

    /// <summary>
    /// The barrier falls tenfold each time, until the weights that it leaves are far below the share of the loss.
    /// </summary>
    private const int Stages = 11;

    private const int MostStepsPerStage = 30;

    private readonly Constraints constraints;
    private double[] weights;
    private WeightedSolution solution;

    private PeakSolver(Constraints constraints)
    {
        this.constraints = constraints;
        weights = [.. Enumerable.Repeat(1d / constraints.Phases, constraints.Phases)];
        solution = Evaluate(weights);
    }

    /// <summary>The least weighted sum. No peak² lies below it, and the smallest one is its maximum.</summary>
    private double Level => Dot(weights, solution.SquaredAmplitudes);

    public static Complex[] Solve(Constraints constraints, CancellationToken cancellation)
    {
        var solver = new PeakSolver(constraints);
        solver.FollowBarrier(cancellation);
        var near = constraints.Polish(solver.solution.Currents);
        var exact = constraints.Polish(PeakRefinement.Refine(constraints, solver.weights, solver.solution.SquaredAmplitudes));
        var highest = near.Max(Arithmetic.Norm) * (1 + 1e-12);
        var currents = exact.All(current => current.Norm() <= highest) ? exact : near;
        var shortfall =
            (1 / constraints.PeakBound(solver.solution.Multipliers())) - (1 / Math.Sqrt(currents.Max(Arithmetic.Norm)));
        return Math.Abs(shortfall) <= Tolerance
            ? currents
            : throw new InvalidOperationException("The maximum-torque currents were not proved optimal.");
    }

    /// <summary>A phase's whole weight, as a multiple of what it has for its loss alone.</summary>
    public static double OverLoss(double[] weights, int phase) => 1 + (weights[phase] * weights.Length / LossShare);

    private static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private void FollowBarrier(CancellationToken cancellation)
    {
        var barrier = Level / weights.Length;
        for (var stage = 1; stage <= Stages; stage++)
        {
            cancellation.ThrowIfCancellationRequested();

            // The first step keeps the old barrier's curvature, which makes it follow the path's tangent.
            var curvature = barrier;
            barrier /= 10;
            var enough = (stage == Stages ? 1e-3 : 0.5) * barrier;
            for (var steps = 0; steps < MostStepsPerStage && Step(barrier, curvature) > enough; steps++)
            {
                curvature = barrier;
            }
        }
    }

    /// <summary>Takes one damped Newton step, and returns the slope that it started on.</summary>
    private double Step(double barrier, double curvature)
    {
        var system = solution.Curvature();
        for (var phase = 0; phase < weights.Length; phase++)
        {
            system[phase, phase] += curvature / (weights[phase] * weights[phase]);
        }

        // Taking the level off changes no slope along which the weights keep their sum, and saves digits.
        var level = Level;
        double[] Gradient() =>
            [.. weights.Zip(solution.SquaredAmplitudes, (weight, square) => square - level + (barrier / weight))];

        // The second column gives the multiplier that keeps the weights' sum.
        var gradient = Gradient();
        var solved = system.LU().Solve(Matrices.Create(weights.Length, 2, (phase, side) => side == 0 ? gradient[phase] : 1));
        var direction = (solved.Column(0) - (solved.Column(0).Sum() / solved.Column(1).Sum() * solved.Column(1))).ToArray();
        var slope = Dot(gradient, direction);

        // Slopes, unlike values, still show an overshoot when the gain is in the twelfth digit.
        var start = weights;
        var length = start.Zip(direction, (weight, change) => change < 0 ? Math.Min(1, -0.95 * weight / change) : 1).Min();
        do
        {
            weights = [.. start.Zip(direction, (weight, change) => weight + (length * change))];
            solution = Evaluate(weights);
            length /= 2;
        }
        while (Dot(Gradient(), direction) < -slope / 2 && length > 1e-3);
        return slope;
    }

    private WeightedSolution Evaluate(double[] at) =>
        constraints.LeastNorm([.. at.Select(weight => weight + (LossShare / at.Length))]);
}
