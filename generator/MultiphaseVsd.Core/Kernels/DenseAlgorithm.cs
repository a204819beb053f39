using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>
/// Any matrix, row by row, less its zeros and with the sums and differences that several rows contain taken once.
/// </summary>
internal static class DenseAlgorithm
{
    /// <summary>The search for pairs takes up to n⁵ steps, and a dense matrix of more rows is not unrolled anyway.</summary>
    private const int MostRowsToSearch = 32;

    public static Algorithm For(Real[][] matrix) => (network, inputs) =>
    {
        var rows = matrix.Select(row =>
            row.Select((entry, column) => entry * inputs[column]).Where(term => !term.IsZero).ToList()).ToList();
        while (rows.Count <= MostRowsToSearch && CommonestPair(rows) is { } pair)
        {
            var shared = network.Sum(new Term(pair.Left, Real.One), new Term(pair.Right, pair.Sign));
            foreach (var row in rows)
            {
                var (left, right) = (row.Find(term => term.Value == pair.Left), row.Find(term => term.Value == pair.Right));
                if (!left.IsZero && left.Coefficient.High * pair.Sign == right.Coefficient.High)
                {
                    row.Remove(left);
                    row.Remove(right);
                    row.Add(left.Coefficient * shared);
                }
            }
        }

        return [.. rows.Select(row => network.Sum(row))];
    };

    /// <summary>The two values that most rows, and at least two, weigh with the same magnitude and relative sign.</summary>
    private static (int Left, int Right, int Sign)? CommonestPair(List<List<Term>> rows) =>
    (
        from row in rows
        from alike in row.GroupBy(term => term.Coefficient.Magnitude)
        from left in alike
        from right in alike
        where left.Value < right.Value
        group row by (left.Value, right.Value, left.Coefficient.High == right.Coefficient.High ? 1 : -1) into uses
        where uses.Count() > 1
        orderby uses.Count() descending
        select ((int, int, int)?)uses.Key
    ).FirstOrDefault();
}
