using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Faults;

/// <summary>
/// Finds the currents with the smallest largest amplitude, through the dual problem: choose weights w ≥ 0 that sum to 1 so
/// that the least Σ w·amplitude² is greatest. A primal-dual interior-point method drives amplitude² + slack = peak² and
/// w·slack = 0. The currents of every iterate are feasible, and its multipliers bound the optimum.
/// </summary>
internal sealed class PeakSolver(Constraints constraints)
{
    /// <summary>
    /// Spread over all weights, this adds a trace of the loss to the aim. Of several optima it picks the one with least loss,
    /// and it costs the peak less than a quarter of its own size.
    /// </summary>
    private const double LossShare = 2e-7;

    /// <summary>How far the derating may provably lie below the best possible.</summary>
    private const double Tolerance = 2e-7;

    private const int MostIterations = 200;

    private readonly int count = constraints.Phases;

    public Complex[] Solve(CancellationToken cancellation)
    {
        var weights = Enumerable.Repeat(1d / count, count).ToArray();
        var solution = Evaluate(weights);
        var peak = 1.1 * solution.SquaredAmplitudes.Max();
        var slacks = solution.SquaredAmplitudes.Select(square => peak - square).ToArray();
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var squares = solution.SquaredAmplitudes;
            var complementarity = Dot(weights, slacks);
            var gap = squares.Max() - Dot(weights, squares);

            // Loss decides among the slack phases only once their own weights are far below its share.
            if (complementarity < 1e-4 * LossShare * peak && gap < 1e-2 * LossShare * peak)
            {
                break;
            }

            peak += Step(solution, weights, slacks, peak, Math.Max(0.1 * Math.Max(complementarity, gap), 2e-5 * LossShare * peak) / count);
            solution = Evaluate(weights);
        }

        var currents = constraints.Polish(solution.Currents);
        var shortfall = (1 / constraints.PeakBound(solution.Multipliers())) - (1 / Math.Sqrt(currents.Max(Arithmetic.Norm)));
        return Math.Abs(shortfall) <= Tolerance ? currents : throw new InvalidOperationException("The maximum-torque currents were not proved optimal.");
    }

    private static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();

    /// <summary>The largest part of a change that keeps the values well above zero.</summary>
    private static double Reach(double[] values, double[] change) =>
        values.Zip(change, (value, delta) => delta < 0 ? Math.Min(1, -0.9 * value / delta) : 1).Min();

    private WeightedSolution Evaluate(double[] weights) => constraints.LeastNorm([.. weights.Select(weight => weight + (LossShare / count))]);

    /// <summary>One Newton step towards w·slack = <paramref name="barrier"/>. Returns the change in peak².</summary>
    private double Step(WeightedSolution solution, double[] weights, double[] slacks, double peak, double barrier)
    {
        var system = solution.Curvature();
        for (var phase = 0; phase < count; phase++)
        {
            system[phase, phase] += slacks[phase] / weights[phase];
        }

        // The second column gives the change in peak² that keeps the weights' sum.
        var sides = Matrices.Create(count, 2, (phase, side) => side == 1 ? 1 : solution.SquaredAmplitudes[phase] - peak + (barrier / weights[phase]));
        var solved = system.LU().Solve(sides);
        var peakChange = solved.Column(0).Sum() / solved.Column(1).Sum();
        var weightChange = (solved.Column(0) - (peakChange * solved.Column(1))).ToArray();
        var slackChange = slacks.Select((slack, phase) => ((barrier - (slack * weightChange[phase])) / weights[phase]) - slack).ToArray();

        var length = Math.Min(Reach(weights, weightChange), Reach(slacks, slackChange));
        for (var phase = 0; phase < count; phase++)
        {
            weights[phase] += length * weightChange[phase];
            slacks[phase] += length * slackChange[phase];
        }

        return length * peakChange;
    }
}
