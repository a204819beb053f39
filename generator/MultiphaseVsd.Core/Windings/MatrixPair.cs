using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>The forward matrix and its inverse, whose product has been verified.</summary>
internal sealed class MatrixPair
{
    public MatrixPair(Real[][] forward, Real[][] inverse, double condition)
    {
        var n = forward.Length;
        var residual = (forward.ToMathNet() * inverse.ToMathNet()) - Matrices.Identity(n);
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
}
