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
        var rows = matrix.Select(row => NonzeroTerms(row, inputs)).ToList();
        while (rows.Count <= MostRowsToSearch && CommonestPair(rows) is { } pair)
        {
            var shared = network.Sum(new Term(pair.Left, Real.One), new Term(pair.Right, pair.Sign));
            rows.ForEach(row => Substitute(row, pair, shared));
        }

        return [.. rows.Select(row => network.Sum(row))];
    };

    private static List<Term> NonzeroTerms(Real[] row, IReadOnlyList<Term> inputs) =>
        [.. row.Select((entry, column) => entry * inputs[column]).Where(term => !term.IsZero)];

    /// <summary>The pair that most rows contain, and at least two; of equals, the first.</summary>
    private static Pair? CommonestPair(List<List<Term>> rows)
    {
        var shared = rows.SelectMany(PairsIn).GroupBy(pair => pair).Where(uses => uses.Count() > 1);
        return shared.OrderByDescending(uses => uses.Count()).FirstOrDefault()?.Key;
    }

    private static IEnumerable<Pair> PairsIn(List<Term> row) =>
        from alike in row.GroupBy(term => term.Coefficient.Magnitude)
        from left in alike
        from right in alike
        where left.Value < right.Value
        select new Pair(left.Value, right.Value, left.Coefficient.High == right.Coefficient.High ? 1 : -1);

    private static void Substitute(List<Term> row, Pair pair, Term shared)
    {
        var left = row.Find(term => term.Value == pair.Left);
        var right = row.Find(term => term.Value == pair.Right);
        if (!left.IsZero && left.Coefficient.High * pair.Sign == right.Coefficient.High)
        {
            row.Remove(left);
            row.Remove(right);
            row.Add(left.Coefficient * shared);
        }
    }

    /// <summary>Two values that a row weighs with the same magnitude, and their relative sign.</summary>
    private readonly record struct Pair(int Left, int Right, int Sign);
}
