using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Windings;

/// <summary>Checks, scales and inverts the user's own matrix.</summary>
internal static class GivenMatrix
{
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

        var unitInverse = Inversion.Of(unit);
        var inverse = Matrices.Tabulate(n, n, (row, column) => unitInverse[row][column] / size);
        RequireInRange(inverse, inverse: true, single);
        return new(forward, inverse, condition);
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
