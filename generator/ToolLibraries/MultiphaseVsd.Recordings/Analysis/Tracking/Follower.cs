namespace MultiphaseVsd.Recordings.Analysis.Tracking;

/// <summary>A stretch in which the fundamental turns one way.</summary>
/// <param name="Readings">About one for each period, with their turns counted through.</param>
/// <param name="Starts">Whether it comes out of a standstill, and not out of nothing.</param>
/// <param name="Stops">Whether it slows down to a standstill.</param>
internal sealed record Run(List<Reading> Readings, bool Starts, bool Stops)
{
    public Reading First => Readings[0];

    public Reading Last => Readings[^1];

    public double Largest { get; } = Readings.Max(reading => reading.Amplitude);

    public double Fastest { get; } = Readings.Max(reading => reading.Hertz);

    public double Slowest { get; } = Readings.Min(reading => reading.Hertz);
}

/// <summary>Follows a wave from a seed, forward and back, by reading each period where the last ones say it will be.</summary>
internal sealed class Follower(Probe probe)
{
    /// <summary>A step disturbs so many readings at most. They are passed over.</summary>
    private const int MostDisturbed = 4;

    /// <summary>A reading further than this share from the expected frequency is of something else.</summary>
    private const double Capture = 0.2;

    /// <summary>If the speed falls below this share within a period, the next window would be too near the standstill.</summary>
    private const double LeastRatio = 0.6;

    /// <summary>Below this share of its largest amplitude, the wave has died.</summary>
    private const double LeastAlive = 0.005;
    private const double MostCalmGrowth = 0.125;

    /// <summary>Noise can pass for a wave in calm windows that hold fewer samples than this together.</summary>
    private const int FewestSamples = 100;

    /// <summary>After each so many readings, only half as many are kept.</summary>
    private const int ReadingsToThin = 1 << 16;

    /// <summary>Null if nothing there lasts for four periods. It stays between two times.</summary>
    public Run? Follow(Seed seed, double from, double to)
    {
        var guess = new Reading(seed.Time, seed.Frequency, Math.Sign(seed.Frequency));
        Reading Beside(double periods) => probe.Settle(guess with { Time = guess.Time + (periods / guess.Hertz) });
        if ((guess = probe.Settle(guess)) is not { StandsOut: true })
        {
            return null;
        }

        var first = ((double[])[0, 1, -1, 2, -2]).Select(Beside).FirstOrDefault(
            reading => reading.StandsOut && reading.IsNear(guess.Hertz, 0.5) && Math.Abs(reading.Growth) < MostCalmGrowth, guess);
        guess = first;
        var slope = Lesser(first.Hertz - Beside(-0.5).Hertz, Beside(0.5).Hertz - first.Hertz) * 2 * first.Hertz;
        first = first with { IsCalm = Math.Abs(first.Growth) < MostCalmGrowth };
        if (first.Time <= from || first.Time >= to)
        {
            return null;
        }

        var (earlier, starts) = Extend(first, direction: -1, -slope, from);
        var (later, stops) = Extend(first, direction: 1, slope, to);
        earlier.Reverse();
        List<Reading> all = [.. earlier, first, .. later];
        var calm = all.FindAll(reading => reading.IsCalm);
        return calm.Count >= 3 && calm.Sum(reading => (long)reading.Samples) >= FewestSamples
            ? new(WithSlopes(WithoutSteps(all)), starts, stops)
            : null;
    }

    /// <summary>Of two changes, what both agree on. A single jump is no trend.</summary>
    private static double Lesser(double one, double other) => one * other > 0 ? Math.MinMagnitude(one, other) : 0;

    /// <summary>Readings that are restless for longer than a step lasts are all that is known there, and stay.</summary>
    private static List<Reading> WithoutSteps(List<Reading> readings)
    {
        bool IsCalm(int index) => index < 0 || index >= readings.Count || readings[index].IsCalm;
        int Restless(int index, int direction) =>
            Enumerable.Range(1, MostDisturbed).TakeWhile(step => !IsCalm(index + (direction * step))).Count();
        return [.. readings.Where((_, index) => IsCalm(index) || Restless(index, -1) + Restless(index, 1) >= MostDisturbed)];
    }

    /// <summary>A window shows the mean of θ, which a changing speed bends away from θ in its middle.</summary>
    private static List<Reading> WithSlopes(List<Reading> readings) => [.. readings.Select((reading, index) =>
    {
        var (before, after) = (readings[Math.Max(0, index - 1)], readings[Math.Min(readings.Count - 1, index + 1)]);
        var slope = (after.Frequency - before.Frequency) / (after.Time - before.Time);
        return reading with { Slope = slope, Turns = reading.Turns - (Probe.Spread * slope / 2 / reading.Hertz / reading.Hertz) };
    })];

    /// <summary>The <paramref name="slope"/> is that of the speed, in Hz a second, in the direction of travel.</summary>
    private (List<Reading> Readings, bool Stands) Extend(Reading first, int direction, double slope, double bound)
    {
        List<Reading> kept = [];
        var (anchor, last, lastSlope, largest, sign) = (first, first, slope, first.Amplitude, Math.Sign(first.Frequency));
        var (restless, misses, count) = (0, 0, 0L);
        for (var periods = 1; misses <= MostDisturbed; periods++)
        {
            var hertz = Math.Sqrt((anchor.Hertz * anchor.Hertz) + (2 * slope * periods));
            if (!(hertz > LeastRatio * anchor.Hertz))
            {
                return (kept, true);
            }

            var time = anchor.Time + (direction * periods * 2 / (anchor.Hertz + hertz));
            var next = probe.Settle(new(time, sign * hertz, last.Sense));
            if (Math.Min(direction * (next.Time - last.Time), direction * (bound - next.Time)) < 0.25 / hertz)
            {
                break;
            }

            if (!next.StandsOut || next.Amplitude < LeastAlive * largest
                || !(next.IsNear(hertz, Capture) || next.IsNear(last.Hertz, Capture)))
            {
                if (misses++ == 0 && hertz < (1 - (Capture * periods / 2)) * anchor.Hertz)
                {
                    return (kept, true);
                }

                continue;
            }

            // The amplitude may follow the speed, as a voltage does.
            var expected = anchor.Turns + ((anchor.Frequency + next.Frequency) / 2 * (next.Time - anchor.Time));
            last = next with
            {
                Turns = next.Turns + Math.Round(expected - next.Turns),
                IsCalm = next.Sense == last.Sense
                    && Math.Abs(next.Growth) < MostCalmGrowth + (2 * Math.Abs(slope) / hertz / hertz),
            };
            (restless, misses, largest) = (last.IsCalm ? 0 : restless + 1, 0, Math.Max(largest, last.Amplitude));
            if (restless is 0 or > MostDisturbed)
            {
                var newSlope = (last.Hertz - anchor.Hertz) / Math.Abs(last.Time - anchor.Time);
                (anchor, periods, slope, lastSlope) = (last, 0, Lesser(newSlope, lastSlope), newSlope);
            }

            if (++count % (1L << (kept.Count / ReadingsToThin)) == 0)
            {
                kept.Add(last);
            }
        }

        return (kept, false);
    }
}
