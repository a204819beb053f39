using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>The forward matrix and its inverse, whose product has been verified.</summary>
internal sealed class MatrixPair
{
    private MatrixPair(Real[][] forward, Real[][] inverse, double condition)
    {
        var n = forward.Length;
        var residual =
            (forward.ToMathNet() * inverse.ToMathNet()) - Matrices.Create(n, n, (row, column) => row == column ? 1 : 0);
        if (!residual.ForAll(entry => Math.Abs(entry) < 1e-15 * (n + 8) * condition))
        {
            throw new InvalidOperationException("The matrix times its inverse is not the identity.");
        }

        (Forward, Inverse) = (forward, inverse);
    }

    public Real[][] Forward { get; }

    public Real[][] Inverse { get; }

    /// <summary>
    /// A winding's rows are orthogonal, so their inverse is the scaled transpose, with no rounding from elimination.
    /// </summary>
    public static MatrixPair Of(Transform transform)
    {
        var n = transform.Winding.Phases;
        var waves = Matrices.Tabulate(n, n, (row, column) => transform.Rows[row].Wave(transform.Winding, column));
        return new(
            Matrices.Tabulate(n, n, (row, column) => waves[row][column] * transform.Gains[row]),
            Matrices.Tabulate(n, n, (column, row) => waves[row][column] * transform.InverseGains[row]),
            condition: 1);
    }

    /// <summary>Checks, scales and inverts the user's own matrix.</summary>
    public static MatrixPair OfGiven(IReadOnlyList<double> entries, int n, Real gain, bool single)
    {
        if (entries.Count != n * n)
        {
            throw OptionProblems.WrongLength(
                nameof(TransformOptions.Matrix), entries.Count, n * n, "a square of Phases rows, one after the other");
        }

        if (entries.TakeWhile(Binary.IsFinite).Count() is var index && index < entries.Count)
        {
            throw OptionProblems.MatrixNotFinite((index / n) + 1, (index % n) + 1);
        }

        var forward = Matrices.Tabulate(n, n, (row, column) => gain * entries[(row * n) + column]);
        RequireInRange(forward, inverse: false, single);

        // Brought near 1 by a power of two, nothing overflows on the way.
        var size = Binary.PowerOfTwo(Binary.Exponent(entries.Max(Math.Abs)));
        var unit = Matrices.Tabulate(n, n, (row, column) => forward[row][column] / size);
        var condition = unit.ToMathNet().Svd(computeVectors: false).ConditionNumber;
        var limit = 0.001 * Binary.PowerOfTwo(single ? 24 : 53);
        if (!(condition <= limit))
        {
            throw OptionProblems.MatrixCondition(condition, limit, single);
        }

        var unitInverse = Invert(unit);
        var inverse = Matrices.Tabulate(n, n, (row, column) => unitInverse[row][column] / size);
        RequireInRange(inverse, inverse: true, single);
        return new(forward, inverse, condition);
    }

    /// <summary>
    /// MathNet's inverse X after one step X + X(I − AX), which brings back the exact zeros and repeats that kernels shed.
    /// </summary>
    private static Real[][] Invert(Real[][] matrix)
    {
        var n = matrix.Length;
        var estimate = matrix.ToMathNet().Inverse();
        var product = matrix.Times(Matrices.Tabulate(n, n, (row, column) => estimate[row, column]));
        var correction = estimate * Matrices.Create(n, n, (row, column) => ((row == column ? 1 : 0) - product[row][column]).High);
        return Matrices.Tabulate(n, n, (row, column) => (Real)estimate[row, column] + correction[row, column]).WithoutNoise();
    }

    private static void RequireInRange(Real[][] matrix, bool inverse, bool single)
    {
        if (!matrix.All(row => row.Sum(entry => entry.Magnitude) <= (single ? float.MaxValue : double.MaxValue)))
        {
            throw OptionProblems.MatrixOverflows(inverse, single);
        }
    }
}
