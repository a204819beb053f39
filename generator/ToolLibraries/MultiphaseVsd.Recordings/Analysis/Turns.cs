namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// How many periods of the fundamental have passed since the first sample. It is asked for each sample in turn.
/// </summary>
internal delegate double TurnCounter(ReadOnlySpan<double> sample);

/// <summary>Counts the periods of a given θ, whichever way it turns.</summary>
internal static class Turns
{
    /// <summary>θ must go back by so much of a turn before it counts as turning the other way, and not as noise.</summary>
    private const double Slack = 0.25;

    public static TurnCounter At(double frequency, Spool spool)
    {
        var (start, hertz) = (spool.Start, Math.Abs(frequency));
        return sample => hertz * (sample[Recording.TimeAt] - start);
    }

    public static TurnCounter OfAngle(Spool spool)
    {
        var angle = new Unwrapping(spool.Start);
        var (direction, extreme, passed) = (0, 0d, 0d);
        return sample =>
        {
            var ahead = angle.Add(sample) - extreme;
            direction = Math.Abs(ahead) > Slack ? Math.Sign(ahead) : direction;
            if (direction * ahead <= 0)
            {
                return passed + (direction == 0 ? Math.Abs(ahead) : direction * ahead);
            }

            extreme += ahead;
            return passed += Math.Abs(ahead);
        };
    }
}
