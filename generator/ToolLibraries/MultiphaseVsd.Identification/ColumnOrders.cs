using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Gives each column the phase of a winding that lies at its angle.</summary>
internal static class ColumnOrders
{
    private const int MostAlternatives = 8;

    /// <summary>
    /// None if too many angles find no phase. A wrong sign can put a column on another's angle, and then there are several ways.
    /// </summary>
    public static IEnumerable<Terminal[]> Of(Angles angles, Winding winding)
    {
        // Of phases at one angle, the first column takes the first, as it does under PhaseDegrees.
        var near = Wiring.Near(winding, angles.Degrees, angles.Tolerance);
        var order = Wiring.Assign(near.OrderBy(candidate => candidate.Miss), winding.Phases);
        var owners = new int?[winding.Phases];
        foreach (var (column, terminal) in order.Index().Where(pair => pair.Item is not null))
        {
            owners[terminal!.Value.Coil] = column;
        }

        var unplaced = Enumerable.Range(0, winding.Phases).Where(column => order[column] is null).ToList();
        if (unplaced.Count(column => !double.IsNaN(angles.Degrees[column])) > Line.MostWrong(winding.Phases))
        {
            return [];
        }

        var rivals = near.Where(pair => unplaced.Contains(pair.Channel)).Select(pair => owners[pair.Terminal.Coil]!.Value);
        int[] doubtful = [.. unplaced.Union(rivals).Order()];
        var free = Enumerable.Range(0, winding.Phases).Where(coil => owners[coil] is not { } owner || doubtful.Contains(owner));
        var mayVary = unplaced.Count <= Line.MostWrong(winding.Phases);
        return Complete(angles, winding, order, doubtful, [.. free], mayVary).Take(mayVary ? MostAlternatives : 1);
    }

    /// <summary>Places the doubtful columns in turn, wherever that needs no more than one wrong entry of each.</summary>
    private static IEnumerable<Terminal[]> Complete(
        Angles angles, Winding winding, Terminal?[] order, int[] columns, List<int> free, bool mayVary)
    {
        if (columns is not [var column, .. var later])
        {
            yield return Array.ConvertAll(order, terminal => terminal!.Value);
            yield break;
        }

        var agreeing = free.SelectMany(coil => Wiring.Terminals(winding, coil))
            .Where(terminal => angles.HalfAgrees(column, Wiring.Degrees(winding, terminal)));
        foreach (var terminal in agreeing.Take(mayVary ? MostAlternatives : 1))
        {
            order[column] = terminal;
            foreach (var all in Complete(angles, winding, order, later, free.FindAll(coil => coil != terminal.Coil), mayVary))
            {
                yield return all;
            }
        }
    }
}
