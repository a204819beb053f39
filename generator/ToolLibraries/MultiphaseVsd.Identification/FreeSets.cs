using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Finds the angles of sets that are not evenly spaced from 0°.</summary>
internal static class FreeSets
{
    /// <summary>The higher planes depend on how the sets are numbered. Of up to so many, every order is tried.</summary>
    private const int MostSetsToPermute = 5;

    private static readonly double[] RoundSteps = [1, 0.5, 0.25, 0.1, 0.05, 0.01, 0.001];

    /// <summary>
    /// For each order of the sets, the roundest angles that the digits allow; and then the most exact, since higher planes
    /// multiply a small error.
    /// </summary>
    public static IEnumerable<double[]> Of(Angles angles, int phasesPerSet)
    {
        if (phasesPerSet == 1 || WindingSearch.SetStarts(angles.Degrees, phasesPerSet, angles.Tolerance) is not { } starts)
        {
            return [];
        }

        if (angles.OneOfEachSet is { } columns && columns.Length == starts.Length)
        {
            double Distance(double start, int column) =>
                Math.Abs(Wiring.Lead(start, angles.Degrees[column], 360d / phasesPerSet));
            starts = [.. columns.Select(column => starts.MinBy(start => Distance(start, column)))];
        }

        var exact = Array.ConvertAll(starts, start => Math.Round(start, WindingSearch.MostDecimals) + 0.0);
        var roundest = Array.ConvertAll(exact, start => RoundSteps
            .Select(step => Math.Round(Math.Round(start / step) * step, WindingSearch.MostDecimals) + 0.0)
            .FirstOrDefault(round => Math.Abs(round - start) <= 1.5 * angles.Rounding, start));
        double[][] versions = roundest.SequenceEqual(exact) ? [exact] : [roundest, exact];
        List<int> sets = [.. Enumerable.Range(0, starts.Length)];
        return from order in sets.Count <= MostSetsToPermute ? Orders(sets) : [sets]
               from version in versions
               select order.Select(set => version[set]).ToArray();
    }

    /// <summary>Every permutation, starting with the given one.</summary>
    private static IEnumerable<IEnumerable<int>> Orders(List<int> sets) => sets.Count == 0
        ? [[]]
        : sets.SelectMany(first => Orders(sets.FindAll(set => set != first)).Select(rest => rest.Prepend(first)));
}
