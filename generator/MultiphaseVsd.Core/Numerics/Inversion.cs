namespace MultiphaseVsd.Core.Numerics;

/// <summary>Inverts a matrix with MathNet, and refines the result to the digits of <see cref="Real"/>.</summary>
internal static class Inversion
{
    /// <summary>Each refinement gains at least the three digits that the limit on the condition number leaves.</summary>
    private const int MostRefinements = 6;

    /// <summary>
    /// Starts from QR, because elimination can grow by 2ⁿ on a well-conditioned matrix. Steps of X + X(I − AX) then bring back
    /// the exact zeros and repeats that kernels shed.
    /// </summary>
    public static Real[][] Of(Real[][] matrix)
    {
        var n = matrix.Length;
        var estimate = matrix.ToMathNet().QR().Solve(Matrices.Identity(n));
        var inverse = Matrices.Tabulate(n, n, (row, column) => estimate[row, column]);
        for (var step = 0; step < MostRefinements; step++)
        {
            var product = matrix.Times(inverse);
            var residual = Matrices.Create(n, n, (row, column) => ((row == column ? 1 : 0) - product[row][column]).High);
            var correction = estimate * residual;
            inverse = Matrices.Tabulate(n, n, (row, column) => inverse[row][column] + correction[row, column]);
            if (residual.ForAll(entry => Math.Abs(entry) < 1e-13))
            {
                break;
            }
        }

        return inverse.WithoutNoise();
    }
}
