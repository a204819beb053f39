using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Identification;

/// <summary>Gives each column the phase of a winding that lies at its angle.</summary>
internal static class Seating
{
    private const int MostAlternatives = 8;

    /// <summary>
    /// None if too many angles find no phase. A wrong sign can put a column on another's angle, and then there are several ways.
    /// </summary>
    public static IEnumerable<Terminal[]> Of(Angles angles, Winding winding)
    {
        var near = Near(angles, winding);
        var seats = new Terminal?[winding.Phases];
        var owners = new int?[winding.Phases];
        foreach (var (column, terminal) in near)
        {
            if (seats[column] is null && owners[terminal.Coil] is null)
            {
                (seats[column], owners[terminal.Coil]) = (terminal, column);
            }
        }

        var standing = Enumerable.Range(0, winding.Phases).Where(column => seats[column] is null).ToList();
        if (standing.Count(column => !double.IsNaN(angles.Degrees[column])) > Line.MostWrong(winding.Phases))
        {
            return [];
        }

        var rivals = near.Where(pair => standing.Contains(pair.Column)).Select(pair => owners[pair.Terminal.Coil]!.Value);
        int[] doubtful = [.. standing.Union(rivals).Order()];
        var free = Enumerable.Range(0, winding.Phases).Where(coil => owners[coil] is not { } owner || doubtful.Contains(owner));
        var mayVary = standing.Count <= Line.MostWrong(winding.Phases);
        return Complete(angles, winding, seats, doubtful, [.. free], mayVary).Take(mayVary ? MostAlternatives : 1);
    }

    public static double Degrees(Winding winding, Terminal terminal) =>
        (winding.Degrees(terminal.Coil) + (terminal.Reversed ? 180 : 0)) % 360;

    /// <summary>Each column with each phase that lies within the tolerance, the nearest first.</summary>
    private static List<(int Column, Terminal Terminal)> Near(Angles angles, Winding winding)
    {
        List<(int Column, Terminal Terminal, double Miss)> near = [];
        foreach (var terminal in Enumerable.Range(0, winding.Phases).SelectMany(coil => Terminals(winding, coil)))
        {
            var degrees = Degrees(winding, terminal);
            for (var column = 0; column < winding.Phases; column++)
            {
                var lead = angles.Degrees[column] - degrees;
                var miss = Math.Abs(lead - (360 * Math.Round(lead / 360)));
                if (miss <= angles.Tolerance)
                {
                    near.Add((column, terminal, miss));
                }
            }
        }

        // Of phases at one angle, the first column takes the first, as it does under PhaseDegrees.
        return [.. near.OrderBy(pair => Math.Round(pair.Miss, 9)).Select(pair => (pair.Column, pair.Terminal))];
    }

    private static Terminal[] Terminals(Winding winding, int coil) =>
        winding.PhasesPerSet == 1 ? [new(coil), new(coil, Reversed: true)] : [new(coil)];

    /// <summary>Seats the doubtful columns in turn, wherever that needs no more than one wrong entry of each.</summary>
    private static IEnumerable<Terminal[]> Complete(
        Angles angles, Winding winding, Terminal?[] seats, int[] columns, List<int> free, bool mayVary)
    {
        if (columns is not [var column, .. var later])
        {
            yield return Array.ConvertAll(seats, seat => seat!.Value);
            yield break;
        }

        var agreeing = free.SelectMany(coil => Terminals(winding, coil))
            .Where(terminal => angles.HalfAgrees(column, Degrees(winding, terminal)));
        foreach (var terminal in agreeing.Take(mayVary ? MostAlternatives : 1))
        {
            seats[column] = terminal;
            foreach (var all in Complete(angles, winding, seats, later, free.FindAll(coil => coil != terminal.Coil), mayVary))
            {
                yield return all;
            }
        }
    }
}
