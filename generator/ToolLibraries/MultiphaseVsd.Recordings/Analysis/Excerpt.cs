using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>A few periods from the middle of a record or of its steady part, thinned to what a picture can show.</summary>
internal sealed class Excerpt
{
    private const double Periods = 3;
    private const int MostPoints = 1500;

    public Excerpt(Survey survey, Findings findings)
    {
        var (spool, transform, frame) = (survey.Spool, survey.Transform, survey.Recording.Frame);
        var duration = Duration = spool.Duration * Math.Min(1, Periods / findings.Periods);
        var middle = findings.SteadyPart is var (from, to) ? (from + to) / 2 : spool.Median;
        var start = Start = Math.Max(spool.Start, Math.Min(middle - (duration / 2), spool.End - duration));
        var (toPhases, toComponents) =
            (new FrameChange(transform, new(frame, Shape.Abc)), new FrameChange(transform, new(frame, Shape.AlphaBeta)));
        var next = start;
        spool.Visit(start, start + duration, (sample, _) =>
        {
            var time = sample[Recording.TimeAt];
            if (time >= next)
            {
                next = time + (duration / MostPoints);
                Times.Add(time);
                Phases.Add(Convert(toPhases, sample));
                Components.Add(Convert(toComponents, sample));
            }
        });
    }

    public double Start { get; }

    public double Duration { get; }

    /// <summary>There are none if a steady part has a gap in its middle.</summary>
    public List<double> Times { get; } = [];

    /// <summary>All phases at each time.</summary>
    public List<double[]> Phases { get; } = [];

    /// <summary>The stationary components at each time.</summary>
    public List<double[]> Components { get; } = [];

    private static double[] Convert(FrameChange change, ReadOnlySpan<double> sample)
    {
        var result = new double[change.Outputs];
        change.Apply(sample[Recording.ChannelsAt..], result);
        return result;
    }
}
