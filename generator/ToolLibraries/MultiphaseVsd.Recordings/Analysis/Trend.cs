using System.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// Takes the row of one period: its middle, its frequency, and a number for each of <see cref="Trend.Titles"/>.
/// </summary>
internal delegate void RowVisitor(double time, double frequency, double[] amplitudes);

/// <summary>
/// Order 1 of each plane and axis, period by period. Each is measured under a Hann window that reaches half a period beyond it
/// on either side, and so has no response to the other harmonics.
/// </summary>
internal sealed class Trend
{
    /// <summary>
    /// A step between samples is a gap if it is longer than both this share of a period, and so many mean steps.
    /// </summary>
    private const double LongestStep = 0.2;
    private const double MostMeanSteps = 3;

    /// <summary>If one half turn of a window takes so many times as long as another, θ all but stands still in it.</summary>
    private const double MostUnevenness = 2.2;

    /// <summary>The windows leave up to so many periods at the record's ends without a row.</summary>
    private const double PeriodsAtTheEnds = 2.5;
    private const int MostHolesToList = 8;

    private readonly Survey survey;
    private readonly UserMessages messages;
    private readonly List<ComponentGroup> groups;
    private readonly FrameChange change;
    private readonly List<string> holes = [];
    private long holeCount;
    private Window? lastRow;

    public Trend(Survey survey, UserMessages messages)
    {
        (this.survey, this.messages, groups) = (survey, messages, ComponentGroup.AllOf(survey.Transform));
        change = new(survey.Transform, new(survey.Recording.Frame, Shape.AlphaBeta));
        survey.HighestOrder(Periods = Turns.Total(survey.CountTurns(), survey.Spool));
        if (Periods <= 2.5)
        {
            throw new InputException($"the record holds only {Periods:0.#} periods, and a trend needs three. Use vsd analyze.");
        }

        if (survey.Recording.Options.GivesAngle)
        {
            survey.CheckTheta(messages);
        }
        else if (!survey.Estimate.IsFound)
        {
            throw new InputException("no fundamental stands out in the channels. Give --angle or --frequency.");
        }
    }

    public double Periods { get; }

    /// <summary>Each plane forward and backward, and each axis.</summary>
    public IEnumerable<string> Titles =>
        groups.SelectMany(group => group.IsPlane ? [$"{group.Name} forward", $"{group.Name} backward"] : new[] { group.Name });

    public void Visit(RowVisitor visit)
    {
        var (spool, turns, channels) = (survey.Spool, survey.CountTurns(), survey.Recording.Choice.Channels.Count);
        var longest = MostMeanSteps * spool.Duration / spool.Count;

        // Window k opens half a period before period k. The first would start before the record.
        Window closing = new(-1, channels) { IsSpoiled = true }, opening = new(0, channels) { IsSpoiled = true };
        var (lastTime, lastPassed, lastSense, shift, hasGaps) = (spool.Start, 0d, (int?)null, 0d, false);
        spool.Visit((sample, duration) =>
        {
            var (time, position) = (sample[Recording.TimeAt], turns(sample));
            var (passed, sense) = (position.Passed + shift, position.IsKnown ? Math.Sign(position.Speed) : 0);
            var isGap = sense == lastSense && passed - lastPassed > LongestStep && time - lastTime > longest;
            if (sense != (lastSense ?? sense) || isGap)
            {
                // The count starts anew, with a window that opens here.
                (closing, opening) = (new(-1, channels) { IsSpoiled = true }, new(0, channels) { Halves = { [0] = time } });
                (shift, passed, lastPassed, hasGaps) = (-0.5 - position.Passed, -0.5, -0.5, hasGaps || isGap);
            }

            closing.Note(lastTime, lastPassed, time, passed);
            opening.Note(lastTime, lastPassed, time, passed);
            while (sense != 0 && passed >= opening.Period + 0.5)
            {
                Emit(closing, visit);
                (closing, opening) = (opening, new(opening.Period + 1, channels));
                opening.Note(lastTime, lastPassed, time, passed);
            }

            var (sin, cos) = double.SinCosPi(2 * passed);
            var rising = Hann.Window(Math.Max(0, passed + 0.5 - opening.Period) / 2);
            closing.Add(duration * (1 - rising), new(cos, -sin), sample[Recording.ChannelsAt..]);
            opening.Add(duration * rising, new(cos, -sin), sample[Recording.ChannelsAt..]);
            (lastTime, lastPassed, lastSense) = (time, passed, sense);
        });

        NoteHole(spool.End, lastRow?.Duration ?? 0, PeriodsAtTheEnds);
        if (holeCount > 0)
        {
            var cause = hasGaps ? "the record has gaps, or the fundamental cannot be followed"
                : "the fundamental stands still, or cannot be followed";
            string[] more = holeCount > holes.Count ? [$"in {holeCount - holes.Count:N0} later stretches"] : [];
            messages.Warn($"there is no row {Prose.List([.. holes, .. more], "and")}, where {cause}.");
        }
    }

    private void Emit(Window window, RowVisitor visit)
    {
        if (window.IsSpoiled || !(window.Total > 0) || (survey.Angle is not null && !window.IsEven))
        {
            return;
        }

        NoteHole(window.Start, window.Duration, lastRow is null ? PeriodsAtTheEnds : 0.5);
        lastRow = window;
        var components = change.Apply(Array.ConvertAll(window.Sums, sum => sum / window.Total));
        var amplitudes = groups.SelectMany(group => group.IsPlane
            ? [group.Forward(components).Magnitude, group.Backward(components).Magnitude]
            : new[] { 2 * components[group.Row].Magnitude });
        visit(window.Start + (window.Duration / 2), 1 / window.Duration, [.. amplitudes]);
    }

    /// <summary>Keeps the time since the last row, if that is more than so many periods.</summary>
    private void NoteHole(double until, double period, double periods)
    {
        var from = lastRow is null ? survey.Spool.Start : lastRow.Start + lastRow.Duration;
        if (until - from > periods * period && holeCount++ < MostHolesToList)
        {
            string Seconds(double time) => Part.Text(Part.Round(time, until - from));
            holes.Add($"from {Seconds(from)} to {Seconds(until)} s");
        }
    }

    private sealed class Window(long period, int channels)
    {
        public long Period => period;

        public bool IsSpoiled { get; init; }

        public Complex[] Sums { get; } = new Complex[channels];

        public double Total { get; private set; }

        /// <summary>When it opens, and when each of its four half turns ends. Its period is the middle two.</summary>
        public double[] Halves { get; } = new double[5];

        public double Start => Halves[1];

        public double Duration => Halves[3] - Halves[1];

        public bool IsEven => Halves.Zip(Halves.Skip(1), (from, to) => to - from).ToList() is var times
            && times.Max() < MostUnevenness * times.Min();

        /// <summary>Looks for the ends of its half turns between two samples.</summary>
        public void Note(double lastTime, double lastPassed, double time, double passed)
        {
            for (var half = Math.Floor(2 * lastPassed) + 1; half <= 2 * passed; half++)
            {
                if (half + 1 - (2 * period) is var index and >= 0 and <= 4)
                {
                    Halves[(int)index] = double.Lerp(lastTime, time, ((half / 2) - lastPassed) / (passed - lastPassed));
                }
            }
        }

        public void Add(double weight, Complex wave, ReadOnlySpan<double> values)
        {
            Total += weight;
            for (var channel = 0; channel < values.Length; channel++)
            {
                Sums[channel] += weight * values[channel] * wave;
            }
        }
    }
}
