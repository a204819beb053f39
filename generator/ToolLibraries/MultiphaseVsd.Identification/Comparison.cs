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
                    && fit.Wrong.Count < (best?.Wrong.Count ?? int.MaxValue))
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

    /// <summary>Refines the factor by the entries that agree with it.</summary>
    private RowMatch? Fit(Line line, Row row, double guess)
    {
        var places = Enumerable.Range(0, winding.Phases).ToList();
        var (wave, entries) = (places.ConvertAll(place => Wave(row, place)), line.Entries);
        List<int> Agreeing(double factor, double slack) =>
            places.FindAll(at => Math.Abs(entries[at] - (factor * wave[at])) <= slack * line.Tolerance);

        var near = Agreeing(guess, Slack);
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
