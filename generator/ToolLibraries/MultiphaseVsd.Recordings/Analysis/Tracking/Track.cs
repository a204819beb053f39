using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis.Tracking;

/// <summary>
/// θ through the whole record, as the channels show it. Where the fundamental has died, its last frequency is kept.
/// </summary>
internal sealed class Track
{
    /// <summary>A phase that strays by this much, in turns and as a root mean square, takes 1 % off the fifth harmonic.</summary>
    private const double MostStray = 0.03 / Math.Tau;

    /// <summary>Below this share of the largest amplitude, what alternates between two runs is nothing.</summary>
    private const double Quiet = 0.1;

    /// <summary>A step lasts fewer periods than this.</summary>
    private const int StepPeriods = 5;

    private readonly Probe probe;
    private readonly List<Run> runs;
    private readonly List<Knot> knots = [];

    /// <summary>Joins one run or more.</summary>
    public Track(Probe probe, List<Run> runs, Spool spool)
    {
        (this.probe, this.runs, Largest) = (probe, runs, runs.Max(run => run.Largest));
        var lead = Beyond(runs[0], direction: -1, room: runs[0].First.Time - spool.Start);
        Wait(runs[0].Starts ? lead with { Time = spool.Start } : lead.At(spool.Start), lead.Time, runs[0].Starts);
        foreach (var (index, run) in runs.Index())
        {
            var next = runs.ElementAtOrDefault(index + 1);
            var room = next is null ? spool.End - run.Last.Time : (next.First.Time - run.Last.Time) / 3;
            var tail = Append(lead, run, Beyond(run, direction: 1, room, next is { Starts: true }));
            if (next is null)
            {
                Wait(tail, spool.End, run.Stops);
            }
            else
            {
                lead = Beyond(next, direction: -1, room, run.Stops);
                Cross(tail, lead, stands: (run.Stops ? 1 : 0) + (next.Starts ? 1 : 0));
            }
        }
    }

    /// <summary>What is known from one knot to the next.</summary>
    private enum Stretch
    {
        Followed,
        Coasting,
        Lost,
        Standing,
    }

    public double Largest { get; }

    /// <summary>Whether the fundamental is gone for some periods.</summary>
    public bool Dies { get; private set; }

    public bool Stands => knots.Exists(knot => knot.Next == Stretch.Standing);

    /// <summary>Whether it was never lost, and nearly every period has a calm reading.</summary>
    public bool IsClean => runs is [var run] && knots.TrueForAll(knot => knot.Next < Stretch.Lost)
        && run.Readings.Count(reading => reading.IsCalm) > 0.9 * Math.Abs(run.Last.Turns - run.First.Turns);

    /// <summary>The mean size of the frequency while the fundamental is followed.</summary>
    public double MeanHertz
    {
        get
        {
            var steps = knots.Zip(knots.Skip(1)).Where(pair => pair.First.Next == Stretch.Followed).Select(pair =>
                (Time: pair.Second.Time - pair.First.Time, Hertz: Math.Abs(pair.First.Frequency + pair.Second.Frequency) / 2));
            return steps.Sum(step => step.Time * step.Hertz) / steps.Sum(step => step.Time);
        }
    }

    /// <summary>
    /// The steady frequency that fits the longest run best, and whether the phase strays from that by more than matters, and
    /// more than noise would make it.
    /// </summary>
    public (double Frequency, bool Drifts) FitSteady()
    {
        var readings = runs.MaxBy(run => run.Last.Time - run.First.Time)!.Readings;
        double[] times = [.. readings.Select(reading => reading.Time - readings[0].Time)];
        var (offset, frequency) = Fit.Line(times, [.. readings.Select(reading => reading.Turns)]);
        double[] misses = [.. readings.Select((reading, index) => reading.Turns - offset - (frequency * times[index]))];

        // The second differences of independent readings have six times their variance.
        var noise = misses.Skip(2).Select((miss, index) => miss - (2 * misses[index + 1]) + misses[index]).RootMeanSquare();
        return (frequency, readings.Count >= 4 && misses.RootMeanSquare() > Math.Max(MostStray, 2 * noise / Math.Sqrt(6)));
    }

    /// <summary>Between two knots, θ is the cubic that has their angles and their frequencies.</summary>
    public TurnCounter CountTurns()
    {
        var (index, passed, before) = (0, 0d, knots[0].Turns);
        return sample =>
        {
            while (index + 2 < knots.Count && sample[Recording.TimeAt] > knots[index + 1].Time)
            {
                index++;
            }

            var (from, to) = (knots[index], knots[index + 1]);
            if (from.Next == Stretch.Standing)
            {
                return new(passed, before, Speed: 0, IsKnown: false);
            }

            var span = Math.Max(to.Time - from.Time, double.Epsilon);
            var (x, gain) = (Math.Min(1, (sample[Recording.TimeAt] - from.Time) / span), to.Turns - from.Turns);
            var bend = double.Lerp((span * from.Frequency) - gain, gain - (span * to.Frequency), x);
            var turns = from.Turns + (x * (gain + ((1 - x) * bend)));
            (passed, before) = (passed + Math.Abs(turns - before), turns);
            return new(passed, turns, double.Lerp(from.Frequency, to.Frequency, x), from.Next != Stretch.Lost);
        };
    }

    /// <summary>The far side of a reading's window, or as far as there is room. The frequency goes on as it did.</summary>
    private static Knot Beyond(Reading reading, int direction, double room)
    {
        var span = direction * Math.Clamp(room, 0, 1 / reading.Hertz);
        var frequency = reading.Frequency * Math.Clamp(1 + (reading.Slope * span / reading.Frequency), 0.4, 1.5);
        return new(reading.Time + span, reading.Turns + (span * (reading.Frequency + frequency) / 2), frequency);
    }

    /// <summary>
    /// The reading next to a trip may be touched by it, so the frequency to keep is the middle one of three. A run that breaks
    /// off beside a standstill has slowed down too suddenly to be followed, and little of its last window is certain.
    /// </summary>
    private static Knot Beyond(Run run, int direction, double room, bool neighbourStands = false)
    {
        var (end, nearest) = direction < 0 ? (run.First, run.Readings[..3]) : (run.Last, run.Readings[^3..]);
        var kept = end with { Frequency = nearest.Select(reading => reading.Frequency).Median(), Slope = 0 };
        return (direction < 0 ? run.Starts : run.Stops) ? Beyond(end, direction, room)
            : neighbourStands ? Beyond(end, direction, Math.Min(room, 0.3 / end.Hertz))
            : Beyond(room * end.Hertz > 1.5 ? kept : end, direction, room);
    }

    /// <summary>Adds a run with the whole turns that have passed before it, and returns its end.</summary>
    private Knot Append(Knot lead, Run run, Knot tail)
    {
        var last = knots[^1];
        var gain = last.Next == Stretch.Standing ? 0 : (lead.Time - last.Time) * (last.Frequency + lead.Frequency) / 2;
        var whole = Math.Round(last.Turns + gain - lead.Turns);
        void Add(Knot knot) => knots.Add(knot with { Turns = knot.Turns + whole });

        Add(lead);
        foreach (var (index, reading) in run.Readings.Index())
        {
            // A jump of the phase stays between the windows on either side of it.
            if (index > 0 && run.Readings[index - 1] is var before && (reading.Time - before.Time) * reading.Hertz > 1.7)
            {
                Add(Beyond(before, direction: 1, (reading.Time - before.Time) / 3));
                Add(Beyond(reading, direction: -1, (reading.Time - before.Time) / 3));
            }

            Add(new(reading.Time, reading.Turns, reading.Frequency));
        }

        return tail with { Turns = tail.Turns + whole };
    }

    /// <summary>From one run to the next. Of their two ends, so many slow down towards a standstill.</summary>
    private void Cross(Knot tail, Knot lead, int stands)
    {
        var (ratio, slower) = (lead.Frequency / tail.Frequency, Math.Abs(Math.MinMagnitude(lead.Frequency, tail.Frequency)));
        if (ratio > 0 && stands < 2 && (lead.Time - tail.Time) * slower < StepPeriods / 2d)
        {
            knots.Add(tail);
        }
        else if (stands > 0)
        {
            knots.Add(tail with { Next = Stretch.Standing });
        }
        else
        {
            // The last two periods take up the new phase.
            Wait(tail, Math.Max(tail.Time, lead.Time - (2 / Math.Abs(tail.Frequency))), stands: false);
            knots[^1] = knots[^1] with { Next = ratio is > 0.8 and < 1.25 ? Stretch.Coasting : Stretch.Lost };
        }
    }

    /// <summary>Keeps a frequency until some time, but for where there is a signal that it does not explain.</summary>
    private void Wait(Knot start, double until, bool stands)
    {
        start = start with { Next = stands ? Stretch.Standing : Stretch.Coasting };
        knots.Add(start);
        var (period, loud, quiet) = (1 / Math.Abs(start.Frequency), 0, 0);
        for (var time = start.Time + period; !stands && time + period <= until; time += period)
        {
            var reading = probe.Read(new(time, start.Frequency, Sense: 1));
            var isLoud = reading.Swing > Quiet * Largest && !(reading.StandsOut && reading.IsNear(1 / period, 0.03));
            if (loud >= StepPeriods && !isLoud)
            {
                knots.Add(start.At(time - period));
            }

            (loud, quiet) = (isLoud ? loud + 1 : 0, reading.Swing < Quiet * Largest && !reading.StandsOut ? quiet + 1 : 0);
            Dies |= quiet >= 2;
            if (loud == StepPeriods)
            {
                knots.Add(start.At(time - (loud * period)) with { Next = Stretch.Lost });
            }
        }

        knots.Add(stands ? start with { Time = until } : start.At(until));
    }

    private readonly record struct Knot(double Time, double Turns, double Frequency, Stretch Next = Stretch.Followed)
    {
        public Knot At(double time) => this with { Time = time, Turns = Turns + (Frequency * (time - Time)) };
    }
}
