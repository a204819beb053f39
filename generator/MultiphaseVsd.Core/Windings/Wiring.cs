namespace MultiphaseVsd.Core.Windings;

/// <summary>A phase that a channel could be, and by how many degrees the channel's angle misses it.</summary>
internal readonly record struct Candidate(int Channel, Terminal Terminal, double Miss);

/// <summary>Matches angles to the phases of a winding: those that a user lists, those of a matrix, or those measured.</summary>
internal static class Wiring
{
    public const double ToleranceDegrees = 0.1;

    /// <summary>Angles that differ by less than this differ by rounding alone.</summary>
    private const double NoiseDegrees = 1e-9;

    /// <summary>The terminals for the angles in turn. The list ends before the first angle that finds no free phase.</summary>
    public static List<Terminal> Match(Winding winding, IReadOnlyList<double> degrees)
    {
        var near = Near(winding, degrees, ToleranceDegrees).OrderBy(each => each.Channel).ThenBy(each => each.Miss);
        return [.. Assign(near, degrees.Count).TakeWhile(terminal => terminal is not null).OfType<Terminal>()];
    }

    /// <summary>Each channel with each phase that lies within the tolerance, phase by phase.</summary>
    public static List<Candidate> Near(Winding winding, IReadOnlyList<double> degrees, double tolerance, bool mayReverse = false)
    {
        List<Candidate> near = [];
        foreach (var terminal in Enumerable.Range(0, winding.Phases).SelectMany(coil => Terminals(winding, coil, mayReverse)))
        {
            var angle = Degrees(winding, terminal);
            for (var channel = 0; channel < degrees.Count; channel++)
            {
                var miss = Math.Abs(Difference(degrees[channel], angle));
                if (miss <= tolerance + NoiseDegrees)
                {
                    near.Add(new(channel, terminal, Math.Round(miss / NoiseDegrees) * NoiseDegrees));
                }
            }
        }

        return near;
    }

    /// <summary>Takes the candidates in turn, as long as both their channel and their phase are free.</summary>
    public static Terminal?[] Assign(IEnumerable<Candidate> preferred, int channels)
    {
        var (terminals, taken) = (new Terminal?[channels], new HashSet<int>());
        foreach (var (channel, terminal, _) in preferred)
        {
            if (terminals[channel] is null && taken.Add(terminal.Coil))
            {
                terminals[channel] = terminal;
            }
        }

        return terminals;
    }

    /// <summary>A phase that shares no neutral may as well be connected the other way round.</summary>
    public static Terminal[] Terminals(Winding winding, int coil, bool mayReverse = false) =>
        mayReverse || winding.PhasesPerSet == 1 ? [new(coil), new(coil, Reversed: true)] : [new(coil)];

    public static double Degrees(Winding winding, Terminal terminal) =>
        (winding.Degrees(terminal.Coil) + (terminal.Reversed ? 180 : 0)) % 360;

    /// <summary>How far one angle leads another, if angles <paramref name="period"/> apart count as the same.</summary>
    public static double Lead(double degrees, double other, double period) =>
        Difference((degrees - other) * 360 / period, 0) * period / 360;

    /// <summary>How far one angle leads another, from −180° to 180°.</summary>
    public static double Difference(double degrees, double other)
    {
        var difference = (degrees % 360) - other;
        return difference - (360 * Math.Round(difference / 360));
    }
}
