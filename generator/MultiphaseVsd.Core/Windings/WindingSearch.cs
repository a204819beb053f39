namespace MultiphaseVsd.Core.Windings;

/// <summary>Finds the windings that have a list of angles, so that a user can start from a data sheet.</summary>
internal static class WindingSearch
{
    /// <summary>Messages and options show no more.</summary>
    public const int MostDecimals = 4;

    /// <summary>At most one for each size of set. Sets at angles of their own are offered only if nothing simpler fits.</summary>
    public static List<TransformOptions> Fitting(IReadOnlyList<double> degrees)
    {
        var n = degrees.Count;
        bool Fits(TransformOptions options) => Wiring.Match(OptionRules.ToWinding(options), degrees).Count == n;
        List<TransformOptions> FirstOfEach(IEnumerable<IEnumerable<TransformOptions>> kinds) =>
            [.. kinds.SelectMany(candidates => candidates.Where(Fits).Take(1))];

        // The sets of a symmetric winding make no difference to its angles. Single phases fit the most and say the least.
        TransformOptions[] symmetric = n > 2 ? [new() { Phases = n }] : [];
        var sized = OptionRules.SetSizes(n, asymmetric: true).OrderBy(k => k == 1)
            .Select(k => new TransformOptions { Phases = n, Asymmetric = true, PhasesPerSet = k }).ToList();
        var even = FirstOfEach([symmetric, .. sized.Select(options => EvenlySpaced(options, degrees))]);
        return even.Count > 0 ? even : FirstOfEach(sized.Select(options => PlacedFreely(options, degrees)));
    }

    /// <summary>
    /// Where each set starts, in the order in which the list first meets the sets; null if the angles form no such sets. Up to a
    /// third of a set's angles may be unknown or astray.
    /// </summary>
    public static double[]? SetStarts(IReadOnlyList<double> degrees, int phasesPerSet, double tolerance)
    {
        var period = 360d / phasesPerSet;
        var left = Enumerable.Range(0, degrees.Count).Where(place => !double.IsNaN(degrees[place] % 360)).ToList();
        List<(int Place, double Degrees)> starts = [];
        while (left is [var first, ..])
        {
            // Sets may coincide, and then one cluster holds several.
            var cluster = left.FindAll(place => Math.Abs(Wiring.Lead(degrees[place], degrees[first], period)) <= 2 * tolerance);
            var error = cluster.Average(place => Wiring.Lead(degrees[place], degrees[first], period));
            var coinciding = (cluster.Count + (phasesPerSet / 3)) / phasesPerSet;

            // Any phase of a set can be its first. Unless the list goes set by set, the one nearest to 0° reads best.
            var steps = degrees.Skip(first).Take(phasesPerSet).Select((angle, step) => angle - (step * period) - degrees[first]);
            var isInOrder = steps.All(step => Math.Abs(Wiring.Difference(step, 0)) <= 2 * tolerance);
            var start = Wiring.Lead(degrees[first] + error, 0, isInOrder ? 360 : period);
            starts.AddRange(Enumerable.Range(0, coinciding).Select(set => (cluster[set * phasesPerSet], start)));
            left = [.. left.Except(cluster)];
        }

        return starts.Count * phasesPerSet == degrees.Count
            ? [.. starts.OrderBy(start => start.Place).Select(start => start.Degrees)]
            : null;
    }

    /// <summary>
    /// The nominal shift, and then each listed angle, since the second set starts at the shift. Small ones come first.
    /// </summary>
    private static IEnumerable<TransformOptions> EvenlySpaced(TransformOptions nominal, IReadOnlyList<double> degrees)
    {
        yield return nominal;
        if (nominal.PhasesPerSet is not (> 1 and var k))
        {
            yield break;
        }

        var lastSet = (degrees.Count / k) - 1;
        var angles = degrees.Select(angle => Wiring.Difference(angle, 0)).Where(angle => !double.IsNaN(angle)).ToList();
        foreach (var shift in angles.OrderBy(Math.Abs).ThenByDescending(angle => angle))
        {
            // A rounded angle is off the most at the last set, which therefore corrects it.
            var miss = angles.Select(angle => Wiring.Difference(angle, lastSet * shift)).OrderBy(Math.Abs).First();
            yield return nominal with { SetShiftDegrees = Math.Round(shift, MostDecimals) };
            yield return nominal with { SetShiftDegrees = Math.Round(shift + (miss / lastSet), MostDecimals) };
        }
    }

    /// <summary>The roundest angles come first.</summary>
    private static IEnumerable<TransformOptions> PlacedFreely(TransformOptions nominal, IReadOnlyList<double> degrees)
    {
        if (nominal.PhasesPerSet is > 1 and var k && SetStarts(degrees, k, Wiring.ToleranceDegrees) is { } starts)
        {
            yield return nominal with { SetDegrees = new(starts.Select(start => Math.Round(start, 2))) };
            yield return nominal with { SetDegrees = new(starts.Select(start => Math.Round(start, MostDecimals))) };
        }
    }
}
