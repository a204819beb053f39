using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// Follows the fundamental's frequency from period to period, forward and back from where it is known. Each reading is a window
/// of two periods, which has no response to the other harmonics. Where the signal has died, the last frequency is kept.
/// </summary>
internal sealed class FrequencyTrack
{
    /// <summary>A longer record is read in steps of several periods.</summary>
    private const int MostReadings = 1 << 16;
    private const int MostCorrections = 6;

    /// <summary>Below this share of its largest amplitude, the fundamental has died.</summary>
    private const double LeastAlive = 0.005;

    /// <summary>Where a signal of this share is lost, it is looked for at other frequencies.</summary>
    private const double LeastWorthFinding = 0.1;

    private static readonly double[] Elsewhere = [-1, 0.5, -0.5, 2, -2, 0.25, -0.25, 4, -4, 0.125, -0.125, 8, -8];

    private readonly Spool spool;
    private readonly SpaceVector signal;
    private readonly List<Reading> readings;

    /// <summary>The readings, and one for each end of the record.</summary>
    private readonly List<Reading> knots;
    private double largest;

    /// <summary>Starts at a time when the fundamental has about this frequency, which is negative if it turns backward.</summary>
    public FrequencyTrack(Spool spool, SpaceVector signal, double time, double frequency)
    {
        (this.spool, this.signal) = (spool, signal);
        var first = Settle(time, frequency, mayDie: false);
        largest = first.Amplitude;
        List<Reading> earlier = Follow(first, direction: -1), later = Follow(first, direction: 1);
        earlier.Reverse();
        readings = [.. earlier, first, .. later];
        knots = [Edge(spool.Start, readings), .. readings, Edge(spool.End, [.. readings.TakeLast(2).Reverse()])];
    }

    /// <summary>The mean while the fundamental is alive.</summary>
    public double MeanFrequency
    {
        get
        {
            var alive = knots.Zip(knots.Skip(1)).Where(pair => pair.First.IsAlive && pair.Second.IsAlive)
                .Select(pair => (Time: pair.Second.Time - pair.First.Time, Hertz: (pair.First.Hertz + pair.Second.Hertz) / 2))
                .ToList();
            return alive.Count == 0
                ? readings.MaxBy(reading => reading.Amplitude)!.Hertz
                : alive.Sum(step => step.Time * step.Hertz) / alive.Sum(step => step.Time);
        }
    }

    /// <summary>
    /// The first time of several with a strong signal in which no fundamental was found; null if there are none.
    /// </summary>
    public double? LostAt => readings.Zip(readings.Skip(3), readings.Skip(6)).Where(
        three => IsLost(three.First) && IsLost(three.Second) && IsLost(three.Third)).Select(three => three.First)
            .FirstOrDefault()?.Time;

    /// <summary>Between the readings, the frequency changes evenly.</summary>
    public TurnCounter CountTurns()
    {
        var (index, passed) = (0, 0d);
        double Between(double time)
        {
            var (from, to) = (knots[index], knots[index + 1]);
            var share = to.Time > from.Time ? (time - from.Time) / (to.Time - from.Time) : 0;
            return (time - from.Time) * double.Lerp(from.Hertz, to.Hertz, share / 2);
        }

        return sample =>
        {
            for (; index + 2 < knots.Count && sample[Recording.TimeAt] > knots[index + 1].Time; index++)
            {
                passed += Between(knots[index + 1].Time);
            }

            return passed + Between(sample[Recording.TimeAt]);
        };
    }

    /// <summary>The frequency goes on to the record's end as it does in the two readings nearest to that.</summary>
    private static Reading Edge(double time, List<Reading> nearest)
    {
        var (first, second) = (nearest[0], nearest.ElementAtOrDefault(1) ?? nearest[0]);
        var slope = first.IsCalm && second.IsCalm && first.Time != second.Time
            ? (second.Hertz - first.Hertz) / (second.Time - first.Time)
            : 0;
        return first with
        {
            Time = time,
            Frequency =
            Math.Clamp(first.Hertz + (slope * (time - first.Time)), first.Hertz / 2, 1.5 * first.Hertz)
        };
    }

    private bool IsLost(Reading reading) => !reading.IsAlive && reading.Swing > LeastWorthFinding * largest;

    private List<Reading> Follow(Reading first, int direction)
    {
        List<Reading> found = [];
        var (last, calm, sinceCalm) = (first, first, 0);
        while (true)
        {
            var next = Settle(last.Time + (direction * Reach(last.Frequency)), last.Frequency, mayDie: true);
            next = IsLost(next) ? FindElsewhere(next) : next;
            if (direction * (next.Time - last.Time) < 0.01 * Math.Min(Reach(last.Frequency), Reach(next.Frequency)))
            {
                return found;
            }

            // A window in which the signal dies is too little to go by.
            (calm, sinceCalm) = next.IsCalm ? (next, 0) : (calm, sinceCalm + 1);
            var kept = sinceCalm <= 4 && last.IsAlive ? calm.Frequency : last.Frequency;
            largest = Math.Max(largest, next.IsAlive ? next.Amplitude : 0);
            found.Add(last = next.IsAlive ? next : next with { Frequency = kept });
        }
    }

    private Reading FindElsewhere(Reading lost) => Elsewhere
        .Where(factor => Math.Abs(factor) * lost.Hertz * spool.Duration is var turns && turns > 2 && turns < spool.Count / 3)
        .Select(factor => Settle(lost.Time, factor * lost.Frequency, mayDie: true))
        .FirstOrDefault(other => other.IsAlive && other.Amplitude > 0.7 * other.Swing && other.Time == lost.Time, lost);

    /// <summary>Half a window, and the step to the next: whole periods.</summary>
    private double Reach(double frequency) =>
        Math.Min(Math.Ceiling(Math.Abs(frequency) * spool.Duration / MostReadings) / Math.Abs(frequency), spool.Duration / 2);

    /// <summary>Reads a window again at the frequency that it shows, until that stays.</summary>
    private Reading Settle(double time, double frequency, bool mayDie)
    {
        var reading = Read(time, frequency);
        for (var (count, tried) = (0, frequency); count < MostCorrections && reading.IsAlive; count++)
        {
            if (Math.Abs((reading.Frequency / tried) - 1) < 0.01)
            {
                return reading;
            }

            tried = frequency * Math.Clamp(reading.Frequency / frequency, 0.4, 2);
            reading = Read(time, tried);
        }

        return Read(time, frequency) with { Frequency = frequency, IsAlive = !mayDie, IsCalm = false };
    }

    /// <summary>Under the slope of the window, the same sum tells how fast the phase and the amplitude change.</summary>
    private Reading Read(double time, double frequency)
    {
        var reach = Reach(frequency);
        time = Math.Clamp(time, spool.Start + reach, Math.Max(spool.Start + reach, spool.End - reach));
        var (sum, sloped, mean, squares, total, count) = (Complex.Zero, Complex.Zero, Complex.Zero, 0d, 0d, 0);
        spool.Visit(time - reach, time + reach, (sample, duration) =>
        {
            var since = sample[Recording.TimeAt] - time;
            var (slope, height) = double.SinCosPi(since / reach);
            var (sin, cos) = double.SinCosPi(2 * frequency * since);
            var (value, weight) = (signal.At(sample), duration * (1 + height));
            var turned = value * new Complex(cos, -sin);
            (sum, sloped) = (sum + (weight * turned), sloped + (duration * slope * turned));
            (mean, squares, total, count) =
                (mean + (weight * value), squares + (weight * value.Norm()), total + weight, count + 1);
        });

        // Noise alone gives 1.5 / count of its power to any one frequency. A window with a gap tells nothing.
        var (amplitude, swing) = ((sum / total).Magnitude, Math.Sqrt(Math.Max(0, (squares / total) - (mean / total).Norm())));
        var isWhole = total > 0.9 * 2 * reach;
        var isAlive =
            isWhole && amplitude > LeastAlive * largest && amplitude > Math.Sqrt(Math.Clamp(20d / count, 0.04, 0.4)) * swing;
        var change = sloped / sum / (2 * reach);
        var isCalm = isAlive && Math.Abs(change.Real) < 0.02 * Math.Abs(frequency);
        return new(time, isAlive ? frequency + change.Imaginary : frequency, amplitude, isWhole ? swing : 0, isAlive, isCalm);
    }

    /// <summary>One window.</summary>
    /// <param name="Time">Its middle.</param>
    /// <param name="Frequency">With its sign.</param>
    /// <param name="Amplitude">The fundamental's.</param>
    /// <param name="Swing">The root mean square of all that alternates.</param>
    /// <param name="IsAlive">Whether the fundamental stands out.</param>
    /// <param name="IsCalm">Whether its amplitude also changes by no more than an eighth in a period.</param>
    private sealed record Reading(double Time, double Frequency, double Amplitude, double Swing, bool IsAlive, bool IsCalm)
    {
        public double Hertz => Math.Abs(Frequency);
    }
}
