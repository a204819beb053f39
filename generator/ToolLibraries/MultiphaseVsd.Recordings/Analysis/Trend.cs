using System.Numerics;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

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

    private readonly Survey survey;
    private readonly UserMessages messages;
    private readonly List<ComponentGroup> groups;
    private readonly FrameChange change;

    public Trend(Survey survey, UserMessages messages)
    {
        (this.survey, this.messages, groups) = (survey, messages, ComponentGroup.AllOf(survey.Transform));
        change = new(survey.Transform, new(survey.Recording.Frame, Shape.AlphaBeta));
        var turns = survey.CountTurns();
        survey.Spool.Visit((sample, _) => Periods = Math.Max(Periods, turns(sample)));
        survey.HighestOrder(Periods);
        if (Periods <= 2.5)
        {
            throw new InputException($"the record holds only {Periods:0.#} periods, and a trend needs three. Use vsd analyze.");
        }

        survey.CheckGivenFrequency(messages);
        if (!survey.Recording.Options.GivesAngle && survey.Estimate.Track.LostAt is { } time)
        {
            messages.Warn($"at {time:G9} s there is a signal, but no fundamental could be followed in it. Give --angle.");
        }
    }

    public double Periods { get; private set; }

    /// <summary>Each plane forward and backward, and each axis.</summary>
    public IEnumerable<string> Titles =>
        groups.SelectMany(group => group.IsPlane ? [$"{group.Name} forward", $"{group.Name} backward"] : new[] { group.Name });

    public void Visit(RowVisitor visit)
    {
        var (spool, turns, channels) = (survey.Spool, survey.CountTurns(), survey.Recording.Choice.Channels.Count);
        var longest = MostMeanSteps * spool.Duration / spool.Count;

        // Window k opens half a period before period k. The first would start before the record.
        Window closing = new(-1, channels) { IsSpoiled = true }, opening = new(0, channels) { IsSpoiled = true };
        var (lastTime, lastPassed, spoiled) = (spool.Start, 0d, 0L);
        spool.Visit((sample, duration) =>
        {
            var (time, passed) = (sample[Recording.TimeAt], turns(sample));
            var isGap = passed - lastPassed > LongestStep && time - lastTime > longest;
            closing.IsSpoiled |= isGap;
            opening.IsSpoiled |= isGap;
            closing.Note(lastTime, lastPassed, time, passed);
            opening.Note(lastTime, lastPassed, time, passed);
            if (passed >= opening.Period + 0.5)
            {
                spoiled += Emit(closing, visit) || closing.Period < 1 ? 0 : 1;
                var period = (long)Math.Floor(passed + 0.5);
                closing = period == opening.Period + 1 ? opening : new(period - 1, channels) { IsSpoiled = true };
                opening = new(period, channels) { IsSpoiled = isGap };
                opening.Note(lastTime, lastPassed, time, passed);
            }

            var (sin, cos) = double.SinCosPi(2 * passed);
            var rising = HarmonicFit.Window(Math.Max(0, passed + 0.5 - opening.Period) / 2);
            closing.Add(duration * (1 - rising), new(cos, -sin), sample[Recording.ChannelsAt..]);
            opening.Add(duration * rising, new(cos, -sin), sample[Recording.ChannelsAt..]);
            (lastTime, lastPassed) = (time, passed);
        });
        if (spoiled > 0)
        {
            messages.Warn("the record has gaps. The periods in and next to them have no row.");
        }
    }

    private bool Emit(Window window, RowVisitor visit)
    {
        if (window.IsSpoiled || !(window.Total > 0))
        {
            return false;
        }

        var components = change.Apply(Array.ConvertAll(window.Sums, sum => sum / window.Total));
        var amplitudes = groups.SelectMany(group => group.IsPlane
            ? [group.Forward(components).Magnitude, group.Backward(components).Magnitude]
            : new[] { 2 * components[group.Row].Magnitude });
        visit((window.Start + window.End) / 2, 1 / (window.End - window.Start), [.. amplitudes]);
        return true;
    }

    private sealed class Window(long period, int channels)
    {
        public long Period => period;

        public bool IsSpoiled { get; set; }

        public Complex[] Sums { get; } = new Complex[channels];

        public double Total { get; private set; }

        /// <summary>When its period starts.</summary>
        public double Start { get; private set; }

        /// <summary>When its period ends.</summary>
        public double End { get; private set; }

        /// <summary>Looks for the ends of its period between two samples.</summary>
        public void Note(double lastTime, double lastPassed, double time, double passed)
        {
            double? Crossing(double turns) => lastPassed < turns && turns <= passed
                ? double.Lerp(lastTime, time, (turns - lastPassed) / (passed - lastPassed))
                : null;
            (Start, End) = (Crossing(period) ?? Start, Crossing(period + 1) ?? End);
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
