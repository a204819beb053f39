using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// Fits real signals to Σ c(h)·exp(ihθ), for h from −H to H, by weighted least squares. Unlike a Fourier transform, that is
/// exact for any part of a period and any steps. The normal equations hold only sums over exp(−imθ), so they take no memory.
/// </summary>
internal sealed class HarmonicFit(int signals, Waves waves)
{
    private readonly int orders = waves.Orders;

    /// <summary>Σ w·exp(−imθ), for m up to 2H.</summary>
    private readonly Complex[] overlaps = new Complex[(2 * waves.Orders) + 1];

    /// <summary>Σ w·x·exp(−ihθ) of each signal, for h up to H.</summary>
    private readonly Complex[][] projections = [.. Enumerable.Range(0, signals).Select(_ => new Complex[waves.Orders + 1])];

    /// <summary>Σ w·x² of each signal.</summary>
    private readonly double[] squares = new double[signals];

    private double Total => Math.Max(overlaps[0].Real, double.Epsilon);

    /// <summary>Adds the sample to which the waves have moved.</summary>
    public void Add(double weight, ReadOnlySpan<double> values)
    {
        if (weight == 0)
        {
            return;
        }

        waves.AddTo(overlaps, weight);
        for (var signal = 0; signal < values.Length; signal++)
        {
            waves.AddTo(projections[signal], weight * values[signal]);
            squares[signal] += weight * values[signal] * values[signal];
        }
    }

    /// <summary>For each signal, c(0) to c(H). Those of negative orders are their conjugates.</summary>
    /// <param name="damping">Pulls towards zero the mixes of orders that the samples tell apart by less than this share.</param>
    public Complex[][] Solve(double damping)
    {
        var size = overlaps.Length;
        var normal = Matrix<Complex>.Build.Dense(size, size, (a, b) => (At(overlaps, a - b) / Total) + (a == b ? damping : 0));
        var sides = Matrix<Complex>.Build.Dense(size, signals, (a, signal) => At(projections[signal], a - orders) / Total);
        return [.. normal.LU().Solve(sides).EnumerateColumns().Select(column => column.Skip(orders).ToArray())];
    }

    /// <summary>
    /// The mean square of what some coefficients, from c(0) on, leave of a signal. With none, that of the signal.
    /// </summary>
    public double MeanSquaredMiss(int signal, Complex[] coefficients)
    {
        var sum = squares[signal];
        for (var a = 1 - coefficients.Length; a < coefficients.Length; a++)
        {
            var fitted = Complex.Zero;
            for (var b = 1 - coefficients.Length; b < coefficients.Length; b++)
            {
                fitted += At(overlaps, a - b) * At(coefficients, b);
            }

            sum += (Complex.Conjugate(At(coefficients, a)) * (fitted - (2 * At(projections[signal], a)))).Real;
        }

        return Math.Max(0, sum / Total);
    }

    private static Complex At(Complex[] sums, int m) => m < 0 ? Complex.Conjugate(sums[-m]) : sums[m];
}
