namespace MultiphaseVsd.Recordings.Analysis.Signals;

/// <summary>Follows a recorded θ through its wraps, sample by sample.</summary>
/// <param name="start">The time of the first sample.</param>
internal sealed class Unwrapping(double start)
{
    private double lastTime;
    private double lastTurns = double.NaN;
    private double least;
    private double most;

    /// <summary>How many turns θ has gained since the first sample.</summary>
    public double NetTurns { get; private set; }

    /// <summary>How many turns lie between the least θ and the greatest.</summary>
    public double SpannedTurns => most - least;

    /// <summary>Returns <see cref="NetTurns"/> at this sample.</summary>
    public double Add(ReadOnlySpan<double> sample)
    {
        var (time, turns) = (sample[Recording.TimeAt], sample[Recording.ThetaAt] / Math.Tau);
        if (!double.IsNaN(lastTurns))
        {
            // Across a gap, θ may gain more than half a turn. It is taken to keep its mean speed there.
            var elapsed = lastTime - start;
            var expected = elapsed > time - lastTime ? NetTurns * (time - lastTime) / elapsed : 0;
            var miss = turns - lastTurns - expected;
            NetTurns += expected + miss - Math.Round(miss);
            (least, most) = (Math.Min(least, NetTurns), Math.Max(most, NetTurns));
        }

        (lastTime, lastTurns) = (time, turns);
        return NetTurns;
    }
}
