using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Checks, scales and inverts the user's own matrix.</summary>
internal static class GivenMatrix
{
    /// <summary>Each refinement gains at least the three digits that the limit on the condition number leaves.</summary>
    private const int MostRefinements = 6;

    public static MatrixPair Invert(IReadOnlyList<double> entries, int n, Real gain, bool single)
    {
        RequireFiniteSquare(entries, n);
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

        var unitInverse = RefinedInverse(unit);
        var inverse = Matrices.Tabulate(n, n, (row, column) => unitInverse[row][column] / size);
        RequireInRange(inverse, inverse: true, single);
        return new(forward, inverse, condition);
    }

    /// <summary>
    /// Starts from QR, because elimination can grow by 2ⁿ on a well-conditioned matrix. Steps of X + X(I − AX) then bring back
    /// the exact zeros and repeats that kernels shed.
    /// </summary>
    private static Real[][] RefinedInverse(Real[][] matrix)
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

    private static void RequireFiniteSquare(IReadOnlyList<double> entries, int n)
    {
        if (entries.Count != n * n)
        {
            throw OptionProblems.WrongLength(
                OptionProblems.Matrix, entries.Count, n * n, "a square with a row for each phase, one row after the other");
        }

        var finite = entries.TakeWhile(Binary.IsFinite).Count();
        if (finite < entries.Count)
        {
            throw OptionProblems.MatrixNotFinite((finite / n) + 1, (finite % n) + 1);
        }
    }

    private static void RequireInRange(Real[][] matrix, bool inverse, bool single)
    {
        var largest = single ? float.MaxValue : double.MaxValue;
        if (!matrix.All(row => row.Sum(entry => entry.Magnitude) <= largest))
        {
            throw OptionProblems.MatrixOverflows(inverse, single);
        }
    }
}
