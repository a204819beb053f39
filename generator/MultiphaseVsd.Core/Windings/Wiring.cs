namespace MultiphaseVsd.Core.Windings;

/// <summary>Finds the phase of a winding at each angle that the user lists.</summary>
internal static class Wiring
{
    public const double ToleranceDegrees = 0.1;

    /// <summary>Angles that differ by less than this differ by rounding alone.</summary>
    private const double NoiseDegrees = 1e-9;

    /// <summary>The terminals for the angles in turn. The list ends before the first angle that finds no free phase.</summary>
    public static List<Terminal> Match(Winding winding, IEnumerable<double> degrees)
    {
        List<(Terminal Terminal, double Degrees)> free = [];
        for (var coil = 0; coil < winding.Phases; coil++)
        {
            free.Add((new(coil), winding.Degrees(coil)));

            // A phase that shares no neutral may as well be connected the other way round.
            if (winding.PhasesPerSet == 1)
            {
                free.Add((new(coil, Reversed: true), winding.Degrees(coil) + 180));
            }
        }

        List<Terminal> terminals = [];
        foreach (var angle in degrees)
        {
            var misses = free.ConvertAll(phase => Math.Abs(Difference(angle, phase.Degrees)));
            var least = misses.Min();
            if (!(least <= ToleranceDegrees + NoiseDegrees))
            {
                break;
            }

            var nearest = free[misses.FindIndex(miss => miss <= least + NoiseDegrees)].Terminal;
            terminals.Add(nearest);
            free.RemoveAll(phase => phase.Terminal.Coil == nearest.Coil);
        }

        return terminals;
    }

    /// <summary>How far one angle leads another, from −180° to 180°.</summary>
    public static double Difference(double degrees, double other)
    {
        var difference = (degrees % 360) - other;
        return difference - (360 * Math.Round(difference / 360));
    }
}
