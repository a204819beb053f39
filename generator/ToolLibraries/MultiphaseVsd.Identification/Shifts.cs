using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Finds the shift between asymmetric sets from the angles of their phases.</summary>
/// <param name="angles">Those of all columns.</param>
/// <param name="phasesPerSet">k, above 1.</param>
internal sealed class Shifts(Angles angles, int phasesPerSet)
{
    private readonly int phases = angles.Degrees.Length;

    /// <summary>The phases of a set lie this far apart, so two shifts that differ by it give the same angles.</summary>
    private readonly double period = 360d / phasesPerSet;

    private int Sets => phases / phasesPerSet;

    /// <summary>Those at whose multiples there are phases. The second set starts at one of the columns' angles.</summary>
    public IEnumerable<double> Possible()
    {
        double[] offsets = [.. angles.Degrees.Where(double.IsFinite).Select(angle => Wiring.Lead(angle, 0, period)).Order()];
        var starts = offsets.OrderBy(offset => Math.Round(Math.Abs(offset), 1)).ThenBy(offset => offset < 0);
        double[] unrolled = [.. ((int[])[-1, 0, 1]).SelectMany(turn => offsets.Select(offset => offset + (turn * period)))];
        List<double> found = [];
        foreach (var start in starts.Prepend(180d / phases))
        {
            if (Follow(start, unrolled) is { } shift
                && !found.Exists(other => Math.Abs(Wiring.Lead(shift, other, period)) * (Sets - 1) <= angles.Tolerance))
            {
                found.Add(shift);
                yield return shift;
            }
        }
    }

    /// <summary>
    /// The roundest shift that the digits allow for this order, null for the nominal one; and then the most exact, since
    /// higher planes multiply a small error.
    /// </summary>
    public IEnumerable<double?> Refined(Winding rough, double roughShift, Terminal[] order)
    {
        var leads = order
            .Select((phase, column) => (Set: phase.Coil / phasesPerSet, Lead: Lead(column, Wiring.Degrees(rough, phase))))
            .Where(phase => Math.Abs(phase.Lead) <= angles.Tolerance).ToList();
        var weight = leads.Sum(phase => (double)phase.Set * phase.Set);
        var best = roughShift + (weight == 0 ? 0 : leads.Sum(phase => phase.Set * phase.Lead) / weight);
        double Misfit(double shift) => leads.Select(
            phase => Math.Abs(phase.Lead - (phase.Set * Wiring.Lead(shift, roughShift, period)))).Append(0).Max();
        var allowed = Math.Max(1.5 * Misfit(best), 1.5 * angles.Rounding);

        // If the columns go set by set, the shift that says so spares the list of angles.
        var equivalents = Enumerable.Range(0, phasesPerSet).Select(turn => Wiring.Difference(best + (turn * period), 0)).ToList();
        var inOrder = equivalents.FindAll(shift => GoesSetBySet(rough, order, shift));
        var choices = inOrder.Count > 0 ? inOrder : [.. equivalents.OrderBy(shift => Math.Round(Math.Abs(shift), 3))];
        var nominal = 180d / phases;
        var rounded = Enumerable.Range(0, WindingSearch.MostDecimals + 1)
            .SelectMany(_ => choices, (places, shift) => Math.Round(shift, places));
        var isNominal = Misfit(nominal) <= allowed && inOrder.TrueForAll(shift => Math.Abs(shift - nominal) < period / 2);
        var exact = Math.Round(choices[0], WindingSearch.MostDecimals) + 0.0;
        var roundest = isNominal ? (double?)null : rounded.FirstOrDefault(shift => Misfit(shift) <= allowed, exact) + 0.0;
        return Math.Abs(Wiring.Lead(roundest ?? nominal, exact, period)) < 1e-4 ? [roundest] : [roundest, exact];
    }

    private double Lead(int column, double degrees) => Wiring.Difference(angles.Degrees[column], degrees);

    private bool GoesSetBySet(Winding rough, Terminal[] order, double shift)
    {
        var winding = new Winding(phases, phasesPerSet, asymmetric: true, SetAngle.Spaced(shift, Sets));
        return Enumerable.Range(0, phases).All(column =>
            Math.Abs(Wiring.Difference(Wiring.Degrees(rough, order[column]), winding.Degrees(column))) <= 2 * angles.Tolerance);
    }

    /// <summary>Goes from set to set, and corrects the shift by each. Null if a set is missing that should be known.</summary>
    /// <param name="shift">A first guess.</param>
    /// <param name="offsets">The columns' angles within a period, ascending, for three periods around 0.</param>
    private double? Follow(double shift, double[] offsets)
    {
        var mayLack = (phases - (offsets.Length / 3)) / phasesPerSet;
        var (sum, weight) = (0d, 0d);
        for (var set = 0; set < Sets; set++)
        {
            var wanted = Wiring.Lead(set * shift, 0, period);
            var near = offsets.AsSpan(Place(wanted - (2 * angles.Tolerance))..Place(wanted + (2 * angles.Tolerance)));
            if (near.Length >= Math.Max(1, phasesPerSet - Line.MostAmiss(phases)))
            {
                var lead = near.ToArray().Select(offset => offset - wanted).MinBy(Math.Abs);
                (sum, weight) = (sum + (set * ((set * shift) + lead)), weight + (set * set));
                shift = set == 0 ? shift : sum / weight;
            }
            else if (--mayLack < 0)
            {
                return null;
            }
        }

        return shift;

        int Place(double offset) => Array.BinarySearch(offsets, offset) is var index && index < 0 ? ~index : index;
    }
}
