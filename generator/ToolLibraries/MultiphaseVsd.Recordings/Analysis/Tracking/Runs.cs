using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis.Tracking;

/// <summary>Decides which waves are the fundamental: the strongest, and then those that take its place at other times.</summary>
internal static class Runs
{
    /// <summary>A wave below this share of the strongest is hum or noise.</summary>
    private const double LeastShare = 0.05;

    /// <summary>One below this share is switching ripple, if it is ten times as fast as all runs so far.</summary>
    private const double RippleShare = 0.5;

    /// <summary>A wave at the frequency that the file states counts so many times its size.</summary>
    private const double StatedWeight = 4;

    /// <summary>The runs in order of time. There may be none.</summary>
    public static List<Run> Find(Probe probe, List<Seed> seeds, double? statedHertz)
    {
        var (follower, largest, fastest) = (new Follower(probe), 0d, 0d);
        List<Run> runs = [], others = [];
        var strongest = seeds.MaxBy(seed => seed.Amplitude)!;
        if (statedHertz is { } hertz && probe.Read(new(strongest.Time, hertz, Sense: 1)) is { StandsOut: true } stated)
        {
            // A harmonic may be stronger, and a segment gives only its highest peak.
            seeds = [.. seeds, new(stated.Time, stated.Sense * stated.Hertz, stated.Amplitude)];
        }

        double Rank(Seed seed) => seed.Amplitude * (IsStated(seed.Frequency, statedHertz) ? StatedWeight : 1)
            / CoarseSpectrum.ShareToWin(seed.Frequency, strongest.Frequency);
        bool Counts(Seed seed) => seed.Amplitude > largest * (Math.Abs(seed.Frequency) > 10 * fastest ? RippleShare : LeastShare);
        foreach (var seed in seeds.OrderByDescending(Rank).Where(Counts))
        {
            var place = runs.Count(run => run.Last.Time < seed.Time);
            var (before, after) = (runs.ElementAtOrDefault(place - 1), runs.ElementAtOrDefault(place));
            if (after?.First.Time <= seed.Time || others.Exists(other => Holds(other, seed))
                || follower.Follow(seed, before?.Last.Time ?? double.MinValue, after?.First.Time ?? double.MaxValue)
                    is not { } found)
            {
                continue;
            }

            if ((!found.Starts && GoesOnUnder(probe, found, found.First, before?.Last))
                || (!found.Stops && GoesOnUnder(probe, found, found.Last, after?.First)))
            {
                others.Add(found);
                continue;
            }

            runs.Insert(place, found);
            (largest, fastest) = (Math.Max(largest, found.Largest), Math.Max(fastest, found.Fastest));
        }

        return [.. runs.Where((run, index) => index == 0 || !Rings(run, runs[index - 1]))];
    }

    public static bool IsStated(double frequency, double? statedHertz) => Math.Abs(frequency) / statedHertz is > 0.9 and < 1.1;

    private static bool Holds(Run run, Seed seed) => seed.Time >= run.First.Time && seed.Time <= run.Last.Time
        && Math.Abs(seed.Frequency) is var hertz && hertz > 0.8 * run.Slowest && hertz < 1.25 * run.Fastest;

    /// <summary>
    /// Ripple and hum are still there while the fundamental runs. Two sidebands beat, so a few periods are looked at.
    /// </summary>
    private static bool GoesOnUnder(Probe probe, Run run, Reading end, Reading? neighbour) => neighbour is { } stronger
        && (run.Slowest > 2 * stronger.Hertz || 2 * run.Fastest < stronger.Hertz)
        && Enumerable.Range(-4, 9).Select(step => probe.Read(end with { Time = stronger.Time + (step / stronger.Hertz / 8) }))
            .Average(there => there.Amplitude) > 0.5 * end.Amplitude;

    /// <summary>A dead line rings at one frequency of its own, and fades from the start.</summary>
    private static bool Rings(Run run, Run before) => !run.First.IsNear(before.Last.Hertz, 0.1)
        && run.Fastest < 1.1 * run.Slowest && run.First.Amplitude > 0.8 * run.Largest && run.Last.Amplitude < 0.6 * run.Largest;
}
