using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>The forward matrix and its inverse, whose product has been verified.</summary>
internal sealed class MatrixPair
{
    /// <summary>A solve is off by some 1e-30 in every entry, which could change the last bit of a smaller one.</summary>
    private const double SmallestSolved = 1e-6;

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

    /// <summary>A winding's matrix is inverted as a user's own is.</summary>
    public static MatrixPair Of(Transform transform)
    {
        var n = transform.Winding.Phases;
        var waves = Matrices.Tabulate(n, n, (row, column) => transform.Rows[row].Wave(transform.Winding, column));
        var forward = Matrices.Tabulate(n, n, (row, column) => waves[row][column] * transform.Gains[row]);
        var solved = Inversion.Of(forward);

        // The rows are orthogonal, so an entry too small to be solved for is that of the transpose, scaled.
        Real Entry(int column, int row) => solved[column][row].Magnitude < SmallestSolved
            ? waves[row][column] * transform.InverseGains[row]
            : solved[column][row];
        return new(forward, Matrices.Tabulate(n, n, Entry), condition: 1);
    }
}
