namespace MultiphaseVsd.Recordings.Analysis.Signals;

/// <summary>Where the fundamental is at one sample.</summary>
/// <param name="Passed">The periods since the first sample, whichever way θ has turned.</param>
/// <param name="Turns">θ.</param>
/// <param name="Speed">
/// The frequency with its sign. Of a given θ, which may have any speed, it is 1, or −1 on the way back.
/// </param>
/// <param name="IsKnown">False where an estimate stands still, or has lost the signal.</param>
internal readonly record struct Position(double Passed, double Turns, double Speed = 1, bool IsKnown = true);

/// <summary>It is asked for each sample in turn.</summary>
internal delegate Position TurnCounter(ReadOnlySpan<double> sample);

/// <summary>Counts the periods of a given θ.</summary>
internal static class Turns
{
    /// <summary>θ must go back by so much of a turn before it counts as turning the other way, and not as noise.</summary>
    private const double Slack = 0.25;

    public static TurnCounter At(double frequency, Spool spool)
    {
        var (start, hertz) = (spool.Start, Math.Abs(frequency));
        return sample => new(hertz * (sample[Recording.TimeAt] - start), hertz * (sample[Recording.TimeAt] - start));
    }

    public static TurnCounter OfAngle(Spool spool)
    {
        var angle = new Unwrapping(spool.Start);
        var (direction, first, extreme, passed) = (0, 0, 0d, 0d);
        return sample =>
        {
            var ahead = angle.Add(sample) - extreme;
            direction = Math.Abs(ahead) > Slack ? Math.Sign(ahead) : direction;
            first = first == 0 ? direction : first;
            var here = passed + (direction == 0 ? Math.Abs(ahead) : direction * ahead);
            (extreme, passed) = direction * ahead > 0 ? (angle.NetTurns, here) : (extreme, passed);
            return new(here, angle.NetTurns, direction == first ? 1 : -1);
        };
    }

    /// <summary>The periods in the whole record.</summary>
    public static double Total(TurnCounter turns, Spool spool)
    {
        var periods = 0d;
        spool.Visit((sample, _) => periods = Math.Max(periods, turns(sample).Passed));
        return periods;
    }
}
