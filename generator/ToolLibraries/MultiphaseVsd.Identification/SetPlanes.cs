using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Puts together the angles of all phases, where each set has a plane of its own and the machine has none.</summary>
internal sealed class SetPlanes(int phases, Effort effort)
{
    private const int MostChoicesForAShift = 24;

    /// <summary>First as the file writes each plane, and then with each turned or mirrored to suit some shift.</summary>
    public IEnumerable<(int PhasesPerSet, Angles Angles)> Join(List<Circle> circles)
    {
        var ofSets = circles.Where(circle => circle.Columns.Length is var k && k % 2 == 1 && k > 1 && phases % k == 0);
        foreach (var alike in ofSets.Where(circle => !circle.IsWhole).GroupBy(circle => circle.Columns.Length))
        {
            var sets = alike.OrderBy(circle => circle.First).GroupBy(circle => circle.Columns[0])
                .Select(set => set.ToList()).ToList();
            yield return (alike.Key, Merge(sets.ConvertAll(planes => planes[0].Angles)));

            var period = 360d / alike.Key;
            var readings = sets.SelectMany((planes, set) => planes.SelectMany(
                plane => plane.Angles.Readings.Select(angles => new Reading(set, plane, angles, Offset(angles, period)))))
                .Where(reading => !double.IsNaN(reading.Offset)).ToList();
            foreach (var shift in readings.Select(reading => reading.Offset).DistinctBy(offset => Math.Round(offset, 2)))
            {
                foreach (var chosen in Choose(readings, number: 0, shift, period).Take(MostChoicesForAShift))
                {
                    yield return (alike.Key, Merge([.. chosen]));
                }
            }
        }
    }

    /// <summary>Where a phase of the set lies; NaN if they are not evenly spaced.</summary>
    private static double Offset(Angles angles, double period)
    {
        var known = Array.FindAll(angles.Degrees, double.IsFinite);
        var leads = Array.ConvertAll(known, angle => Wiring.Lead(angle, known[0], period));
        return Array.TrueForAll(leads, lead => Math.Abs(lead) <= 2 * angles.Tolerance) ? known[0] + leads.Average() : double.NaN;
    }

    private static Angles Merge(List<Angles> sets)
    {
        double Known(int column) =>
            sets.Select(set => set.Degrees[column]).FirstOrDefault(angle => !double.IsNaN(angle), double.NaN);
        double[] degrees = [.. Enumerable.Range(0, sets[0].Degrees.Length).Select(Known)];
        return new(degrees, sets.Max(set => set.Tolerance), sets.Max(set => set.Rounding))
        {
            OneOfEachSet = [.. sets.Select(set => Array.FindIndex(set.Degrees, double.IsFinite))],
        };
    }

    /// <summary>
    /// From this multiple of the shift on, a reading of another set for each. A set of five or more phases has several planes,
    /// and only its other rows will tell which is the first.
    /// </summary>
    private IEnumerable<IEnumerable<Angles>> Choose(List<Reading> left, int number, double shift, double period)
    {
        if (left.Count == 0)
        {
            return [[]];
        }

        double Lead(Reading reading) => Wiring.Lead(reading.Offset, number * shift, period);
        var there = left.Where(reading => Math.Abs(Lead(reading)) <= 2 * reading.Angles.Tolerance);
        return from reading in there.DistinctBy(reading => reading.Plane).TakeWhile(_ => effort.Spend(passes: 1))
               let corrected = number == 0 ? shift : shift + (Lead(reading) / number)
               from rest in Choose(left.FindAll(other => other.Set != reading.Set), number + 1, corrected, period)
               select rest.Prepend(reading.Angles);
    }

    private sealed record Reading(int Set, Circle Plane, Angles Angles, double Offset);
}
