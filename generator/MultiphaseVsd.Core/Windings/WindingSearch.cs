namespace MultiphaseVsd.Core.Windings;

/// <summary>Finds the windings that have a list of angles, so that a user can start from a data sheet.</summary>
internal static class WindingSearch
{
    /// <summary>
    /// At most one for each size of set. Single phases fit the most lists and say the least, so they come last.
    /// </summary>
    public static IEnumerable<Winding> Fitting(IReadOnlyList<double> degrees)
    {
        var n = degrees.Count;
        bool Fits(Winding winding) => Wiring.Match(winding, degrees).Count == n;

        // The sets of a symmetric winding make no difference to its angles.
        var symmetric = new Winding(n, n, asymmetric: false, setShiftDegrees: null);
        if (n > 2 && Fits(symmetric))
        {
            yield return symmetric;
        }

        foreach (var k in OptionRules.SetSizes(n, asymmetric: true).OrderBy(k => k == 1))
        {
            var candidates = Shifts(degrees, k).Select(shift => new Winding(n, k, asymmetric: true, shift));
            if (candidates.FirstOrDefault(Fits) is { } found)
            {
                yield return found;
            }
        }
    }

    /// <summary>
    /// The nominal shift, and then each listed angle, since the second set starts at the shift. Small ones come first.
    /// </summary>
    private static IEnumerable<double?> Shifts(IReadOnlyList<double> degrees, int phasesPerSet)
    {
        yield return null;
        if (phasesPerSet == 1)
        {
            yield break;
        }

        var lastSet = (degrees.Count / phasesPerSet) - 1;
        var angles = degrees.Select(angle => Wiring.Difference(angle, 0)).Where(angle => !double.IsNaN(angle)).ToList();
        foreach (var shift in angles.OrderBy(Math.Abs).ThenByDescending(angle => angle))
        {
            // A rounded angle is off the most at the last set, which therefore corrects it. Messages show four decimals.
            var miss = angles.Select(angle => Wiring.Difference(angle, lastSet * shift)).OrderBy(Math.Abs).First();
            yield return Math.Round(shift, 4);
            yield return Math.Round(shift + (miss / lastSet), 4);
        }
    }
}
