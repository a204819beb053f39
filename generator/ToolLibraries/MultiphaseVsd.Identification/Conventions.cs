using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Once each line is known as a row, finds the order of the planes, their signs and the scaling that suit it.</summary>
/// <param name="plain">With the planes in their usual order.</param>
/// <param name="lines">The file's.</param>
/// <param name="matches">One for each line.</param>
/// <param name="isInverse">Whether the lines belong to the inverse.</param>
internal sealed class Conventions(Transform plain, IReadOnlyList<Line> lines, IReadOnlyList<RowMatch> matches, bool isInverse)
{
    private readonly Winding winding = plain.Winding;

    public IEnumerable<Answer> Answers()
    {
        List<int>?[] orders = plain.Options.Planes == Planes.Harmonic ? [null, Order(signs: false), Order(signs: true)] : [null];
        foreach (var order in orders.DistinctBy(order => string.Join(',', order ?? [])))
        {
            var options = plain.Options with { Harmonics = order is null ? null : new(order) };
            var transform = order is null ? plain : new Transform(options);
            Answer[] both = [Describe(transform, Scaling.Amplitude, isInverse), Describe(transform, Scaling.Power, isInverse)];
            var fitting = Array.FindAll(both, HasItsGain);
            var transposed = isInverse && fitting.Length == 0 ? Describe(transform, Scaling.Amplitude, asInverse: false) : null;
            foreach (var answer in fitting.Length > 0 ? fitting : both)
            {
                yield return answer with { Transposed = HasItsGain(transposed) ? transposed : null };
            }
        }
    }

    private static bool HasItsGain(Answer? answer) => answer?.Alpha is { } alpha && (alpha.HasFactor(1) || alpha.HasFactor(-1));

    /// <summary>The planes as the file has them, as far as that must be said; null if it is the usual order.</summary>
    private List<int>? Order(bool signs)
    {
        var usual = plain.Rows.Where(row => row.Kind == RowKind.Sine).Select(row => row.Index).ToList();
        var planes = matches.Select(line => line.Row).Where(row => row.Kind is RowKind.Cosine or RowKind.Sine);
        var order = planes.Select(row => row.Index).Prepend(1).Distinct().ToList();
        var sense = Math.Sign(matches.FirstOrDefault(line => line.Row == plain.Rows[0])?.Amplitude ?? 1);
        bool IsMirrored(int h) =>
            signs && matches.Any(line => line.Row == new Row(RowKind.Sine, h) && line.Amplitude * sense < 0);
        while (order.Count > 0 && !IsMirrored(order[^1]) && order[^1] == usual.Except(order.SkipLast(1)).First())
        {
            order.RemoveAt(order.Count - 1);
        }

        return order.Count == 0 ? null : order.ConvertAll(h => IsMirrored(h) ? Mirror(h) : h);
    }

    /// <summary>Papers on an odd number of phases name each plane by its odd harmonic.</summary>
    private int Mirror(int harmonic) => winding.Period % 2 == 1 && harmonic % 2 == 0 ? winding.Period - harmonic : -harmonic;

    private Answer Describe(Transform transform, Scaling scaling, bool asInverse)
    {
        var places = transform.Rows.Index().ToDictionary(each => Unmirrored(each.Item), each => each.Index);
        Component Component(RowMatch match, int line)
        {
            var index = places[match.Row];
            var row = transform.Rows[index];
            var norm = row.Norm(winding);
            var gain = scaling == Scaling.Power ? 1 / Math.Sqrt(norm) : asInverse ? 1 : 1 / norm;
            var sign = row.Kind == RowKind.Sine && row != match.Row ? -1 : 1;
            return new(index, transform.Names[Shape.AlphaBeta][index], sign * match.Amplitude / gain, lines[line].Tolerance)
            {
                Plane = row.Kind is RowKind.Cosine or RowKind.Sine ? index / 2 : null,
            };
        }

        var wrong = matches.SelectMany((match, line) => match.Wrong.Select(entry =>
        {
            var (row, column) = isInverse ? (entry.Place, line) : (line, entry.Place);
            return new WrongEntry(row + 1, column + 1, lines[line].Entries[entry.Place] * lines[line].Scale, entry.Expected);
        }));
        return new(
            transform.Options with { Scaling = scaling },
            isInverse,
            [.. matches.Select(Component)],
            [.. wrong.OrderBy(entry => (entry.Row, entry.Column))]);
    }

    private Row Unmirrored(Row row)
    {
        var harmonic = Arithmetic.Modulo(row.Index, winding.Period);
        return row.Kind == RowKind.Set ? row : row with { Index = Math.Min(harmonic, winding.Period - harmonic) };
    }
}
