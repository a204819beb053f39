using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>A line as a multiple of a row's wave.</summary>
/// <param name="Row">The row.</param>
/// <param name="Amplitude">The multiple.</param>
/// <param name="Wrong">The places that do not agree, with the values that would.</param>
internal sealed record RowMatch(Row Row, double Amplitude, List<(int Place, double Expected)> Wrong);

/// <summary>Holds lines against all rows of one transform. Most rows are ruled out after a few entries.</summary>
internal sealed class Comparison(Transform transform)
{
    /// <summary>A factor that comes from one entry has that entry's error too.</summary>
    private const double Slack = 2;

    private readonly Winding winding = transform.Winding;
    private readonly Dictionary<(SetMix, int), double> weights = [];

    /// <summary>The row with the fewest wrong entries, of those not taken; null if each has too many.</summary>
    public RowMatch? Find(Line line, HashSet<Row>? taken = null)
    {
        RowMatch? best = null;
        foreach (var row in transform.Rows.Where(row => taken?.Contains(row) != true))
        {
            // The factor comes from one of the largest entries, of which not all can be wrong.
            foreach (var place in line.Largest)
            {
                var guess = line.Entries[place] / Wave(row, place);
                if (MayFit(line, row, guess) && Fit(line, row, guess) is { } fit
                    && (best is null || Rank(fit).CompareTo(Rank(best)) < 0))
                {
                    best = fit;
                }

                if (best is { Wrong: [] })
                {
                    return best;
                }
            }
        }

        return best;
    }

    /// <summary>If half of a line's signs are wrong, either half may be. The one that leaves the factor positive is.</summary>
    private static (int, bool) Rank(RowMatch match) => (match.Wrong.Count, match.Amplitude < 0);

    private double Wave(Row row, int column)
    {
        var set = winding.SetOf(column);
        var value = row.Kind switch
        {
            RowKind.Set => set == row.Index ? 1 : 0,
            RowKind.Sine => Math.Sin(winding.Radians(row.Index, column)),
            _ => Math.Cos(winding.Radians(row.Index, column)),
        };
        if (row.Mix.Planes != Planes.Harmonic)
        {
            value *= weights.TryGetValue((row.Mix, set), out var weight)
                ? weight
                : weights[(row.Mix, set)] = row.Mix.Weight(set, winding.Sets).High;
        }

        // What is left of an exact zero would show in a report.
        return Math.Abs(value) < 1e-12 ? 0 : value;
    }

    private bool MayFit(Line line, Row row, double guess)
    {
        var mayMiss = double.IsNormal(guess) ? Line.MostWrong(winding.Phases) : -1;
        for (var place = 0; place < winding.Phases && mayMiss >= 0; place++)
        {
            mayMiss -= Math.Abs(line.Entries[place] - (guess * Wave(row, place))) <= Slack * line.Tolerance ? 0 : 1;
        }

        return mayMiss >= 0;
    }

    /// <summary>
    /// Of a line with many digits, the places that give one factor to the last digit, if those are most. A factor from all
    /// places would absorb a small slip in one.
    /// </summary>
    private static List<int>? Exactly(Line line, List<double> wave)
    {
        var telling = Enumerable.Range(0, wave.Count).Where(at => !line.IsZero(at)).ToList();
        List<int> Alike(int place) => telling.FindAll(
            at => Math.Abs(line.Entries[at] - (line.Entries[place] / wave[place] * wave[at])) <= 4 * line.Unit);

        // Of two entries that differ, either may be right. One that makes the factor a usual gain, 2/n or its root, is.
        double[] gains = [1, 2d / wave.Count, Math.Sqrt(2d / wave.Count)];
        bool HasUsualGain(int place) => Array.Exists(
            gains, gain => Math.Abs(Math.Abs(line.Entries[place]) - Math.Abs(gain * wave[place] / line.Scale)) <= 4 * line.Unit);
        return line.Tolerance < 50 * line.Unit ? null : line.Largest.Intersect(telling).Select(Alike)
            .FirstOrDefault(places => 2 * places.Count > telling.Count || (telling.Count == 2 && HasUsualGain(places[0])));
    }

    /// <summary>Refines the factor by the entries that agree with it.</summary>
    private RowMatch? Fit(Line line, Row row, double guess)
    {
        var places = Enumerable.Range(0, winding.Phases).ToList();
        var (wave, entries) = (places.ConvertAll(place => Wave(row, place)), line.Entries);
        List<int> Agreeing(double factor, double slack) =>
            places.FindAll(at => Math.Abs(entries[at] - (factor * wave[at])) <= slack * line.Tolerance);

        var near = Exactly(line, wave) ?? Agreeing(guess, Slack);
        var factor = near.Sum(at => entries[at] * wave[at]) / near.Sum(at => wave[at] * wave[at]);
        var right = Agreeing(factor, slack: 1);

        // Zeros agree with any factor, so at least half of the other entries must agree as well.
        var isBorneOut = 2 * right.Count(at => Math.Abs(factor * wave[at]) > line.Tolerance)
            >= wave.Count(entry => Math.Abs(factor * entry) > line.Tolerance);
        var amplitude = factor * line.Scale;
        return isBorneOut && Math.Abs(factor) > line.Tolerance && places.Count - right.Count <= Line.MostWrong(places.Count)
            ? new(row, amplitude, [.. places.Except(right).Select(at => (at, amplitude * wave[at]))])
            : null;
    }
}
