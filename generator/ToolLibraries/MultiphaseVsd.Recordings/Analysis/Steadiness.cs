using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>Whether the fundamental stays as it is, and if not, where it does.</summary>
internal sealed class Steadiness
{
    private const double MostChange = 0.1;

    /// <summary>A Hann window of a tenth of the record has its first null 20 turns a record beside the fundamental.</summary>
    private const int WindowsInRecord = 10;

    /// <summary>The range that noise alone gives the levels, in units of what they show beside the fundamental.</summary>
    private const double NoiseRange = 4;

    /// <summary>Below this share of its largest amplitude, the fundamental does not count as alive.</summary>
    private const double LeastAlive = 0.05;

    /// <summary>Between the middles of its first and last window.</summary>
    private const double FewestPeriodsOfPart = 2;

    /// <summary>Shorter windows would take a half or two thirds of the frequency for the fundamental.</summary>
    private const int PeriodsToTellOrders = 6;

    /// <summary>Windows overlap by far, so that a few in a row are alike whatever happens in them.</summary>
    private const int FewestLevelsOfPart = 8;

    private readonly Envelope envelope;
    private readonly Spool spool;
    private readonly List<Level> smooth;

    public Steadiness(Envelope envelope, Spool spool)
    {
        (this.envelope, this.spool) = (envelope, spool);
        smooth = envelope.Levels(Math.Max(2, (int)Math.Ceiling(envelope.Periods / WindowsInRecord)));
    }

    /// <summary>Whether the fundamental is known to be gone at some time, however briefly.</summary>
    public bool Dies { get; init; }

    /// <summary>Whether it is known to stand still at some time.</summary>
    public bool Stands { get; init; }

    public bool AmplitudeMoves => Dies || Moves(smooth, level => level.Amplitude, Allowance(smooth));

    public bool FrequencyMoves => Stands || Moves(Alive(smooth), level => level.Speed, allowance: 0);

    public bool IsSteady => !AmplitudeMoves && !FrequencyMoves;

    /// <summary>The periods in the record, whichever way θ turns.</summary>
    public double Periods => envelope.Periods;

    /// <summary>The longest steady part in which the fundamental is alive; null if there is none.</summary>
    public (double Start, double End)? LongestPart =>
        new[] { Longest(Fine), Longest(smooth) }.MaxBy(part => part?.End - part?.Start ?? 0);

    /// <summary>Short windows place an event exactly, but let other lines in.</summary>
    private List<Level> Fine => field ??= envelope.Levels(periods: 2);

    /// <summary>Whether the fundamental ever has this amplitude. A record too short for any window is taken to.</summary>
    public bool Reaches(double amplitude) =>
        envelope.Levels(Math.Clamp((int)Periods, 1, PeriodsToTellOrders)) is var levels
        && (levels.Count == 0 || levels.Exists(level => level.Amplitude >= amplitude));

    private static double Allowance(List<Level> levels) =>
        levels.Count == 0 ? 0 : NoiseRange * levels.Select(level => level.Noise).Order().ElementAt(levels.Count / 2);

    private static bool Moves(double least, double most, double allowance) =>
        most - least > (MostChange * Math.Abs(least + most) / 2) + allowance;

    private static bool Moves(List<Level> levels, Func<Level, double> value, double allowance) =>
        levels.Count > 0 && Moves(levels.Min(value), levels.Max(value), allowance);

    private static List<Level> Alive(List<Level> levels) =>
        levels.Count > 0 && levels.Max(level => level.Amplitude) is var most
            ? levels.FindAll(level => level.Amplitude > LeastAlive * most)
            : [];

    private (double Start, double End)? Longest(List<Level> levels)
    {
        var (alive, allowance) = (Alive(levels).ToHashSet(), Allowance(smooth));
        (double Start, double End)? best = null;
        for (var first = 0; first < levels.Count; first++)
        {
            var count = CountSteady(levels.Skip(first).TakeWhile(alive.Contains), allowance);
            var (start, end) = (first == 0 ? spool.Start : levels[first].Time,
                first + count == levels.Count ? spool.End : levels[Math.Max(first, first + count - 1)].Time);
            if (count >= FewestLevelsOfPart && levels[first + count - 1].Passed - levels[first].Passed >= FewestPeriodsOfPart
                && !(end - start <= best?.End - best?.Start))
            {
                best = (start, end);
            }

            if (first + count == levels.Count)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>
    /// Half the change is allowed, so that the part stays steady under the shorter windows of its own analysis.
    /// </summary>
    private static int CountSteady(IEnumerable<Level> levels, double allowance)
    {
        var (count, low, high, slow, fast) = (0, double.MaxValue, 0d, double.MaxValue, double.MinValue);
        foreach (var level in levels)
        {
            (low, high) = (Math.Min(low, level.Amplitude), Math.Max(high, level.Amplitude));
            (slow, fast) = (Math.Min(slow, level.Speed), Math.Max(fast, level.Speed));
            if (Moves(low, high, allowance - (MostChange * low / 2)) || Moves(slow, fast, -MostChange * Math.Abs(slow) / 2))
            {
                break;
            }

            count++;
        }

        return count;
    }
}
