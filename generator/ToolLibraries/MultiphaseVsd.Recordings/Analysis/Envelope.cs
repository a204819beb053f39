using System.Numerics;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The fundamental in one window.</summary>
/// <param name="Time">The window's middle.</param>
/// <param name="Passed">The periods up to there.</param>
/// <param name="Amplitude">In the sense in which it is larger.</param>
/// <param name="Speed">The mean of <see cref="Position.Speed"/>.</param>
/// <param name="Noise">What the window shows a little beside the fundamental.</param>
internal sealed record Level(double Time, double Passed, double Amplitude, double Speed, double Noise);

/// <summary>The fundamental over the whole record, in a bounded number of bins that each span as much of a turn.</summary>
internal sealed class Envelope
{
    private const int Bins = 4096;
    private const int FewestBins = 8;
    private const int StepsPerWindow = 32;

    /// <summary>In turns a window. A Hann window has no response to a steady fundamental from two on.</summary>
    private static readonly int[] Beside = [-7, -5, -3, 3, 5, 7];

    private readonly Complex[] forward = new Complex[Bins];
    private readonly Complex[] backward = new Complex[Bins];
    private readonly double[] durations = new double[Bins];
    private readonly double[] moments = new double[Bins];
    private readonly double[] speeds = new double[Bins];
    private readonly Spool spool;

    /// <summary>Counts the turns once for their number, and again to gather the samples.</summary>
    public Envelope(Spool spool, SpaceVector signal, Func<TurnCounter> counter, double? periods = null)
    {
        this.spool = spool;
        Periods = periods ?? Turns.Total(counter(), spool);
        var turns = counter();
        spool.Visit((sample, duration) =>
        {
            // The mean is no offset where a machine holds its current at a standstill, and the windows keep a true one out.
            var position = turns(sample);
            var bin = Math.Clamp((int)(Bins * position.Passed / Periods), 0, Bins - 1);
            var (sin, cos) = double.SinCosPi(2 * position.Turns);
            duration = position.Speed == 0 ? 0 : duration;
            var value = duration * (signal.At(sample) + signal.Mean);
            speeds[bin] += duration * position.Speed;
            forward[bin] += value * new Complex(cos, -sin);
            backward[bin] += value * new Complex(cos, sin);
            durations[bin] += duration;
            moments[bin] += duration * (sample[Recording.TimeAt] - spool.Start);
        });
    }

    public double Periods { get; }

    /// <summary>Windows of so many whole periods, which have no response to the other harmonics. There may be none.</summary>
    public List<Level> Levels(int periods)
    {
        var width = Math.Max(FewestBins, Bins * periods / Periods);
        List<Level> levels = [];
        var steps = Math.Ceiling((Bins - width) / Math.Max(1, width / StepsPerWindow));
        for (var step = 0; step <= steps && width < Bins; step++)
        {
            if (Measure((Bins - width) * step / steps, width) is { } level)
            {
                levels.Add(level);
            }
        }

        // While a recorded θ stands still, all samples fall into one bin, which no window would weigh fairly.
        var standing = Enumerable.Range(0, Bins)
            .Where(bin => durations[bin] > spool.Duration / 20 && durations[bin] * Periods > spool.Duration);
        levels.AddRange(standing.Select(bin => new Level(
            TimeOf(bin), bin * Periods / Bins, Math.Max(forward[bin].Magnitude, backward[bin].Magnitude) / durations[bin],
            speeds[bin] / durations[bin], Noise: 0)));
        return [.. levels.OrderBy(level => level.Time)];
    }

    private double TimeOf(int bin) => spool.Start + (moments[bin] / durations[bin]);

    /// <summary>Null where a gap leaves too little of the window.</summary>
    private Level? Measure(double start, double width)
    {
        var bins = Enumerable.Range((int)start, (int)width + 2).Where(bin => bin < Bins && durations[bin] > 0).ToList();
        double Position(int bin) => (bin + 0.5 - start) / width;
        var weights = bins.ConvertAll(bin => Hann.Window(Position(bin)));
        double Mean(Func<int, double> sum) => bins.Select((bin, at) => weights[at] * sum(bin)).Sum();
        double Size(Complex[] sums, int beside) => bins.Select((bin, at) =>
            sums[bin] * Complex.FromPolarCoordinates(weights[at], Math.Tau * beside * Position(bin))).Aggregate(Complex.Add)
                .Magnitude;

        var total = Mean(bin => durations[bin]);
        if (bins.Count < 2 || bins[^1] - bins[0] < width / 2 || HasGap(bins, width))
        {
            return null;
        }

        var sums = Size(forward, 0) >= Size(backward, 0) ? forward : backward;
        var noise = Beside.Select(beside => Size(sums, beside)).Order().ElementAt(1);
        var (time, passed) = (spool.Start + (Mean(bin => moments[bin]) / total), (start + (width / 2)) * Periods / Bins);
        return new(time, passed, Size(sums, 0) / total, Mean(bin => speeds[bin]) / total, noise / total);
    }

    /// <summary>A gap lets the other harmonics in. Few samples leave empty bins too, but evenly.</summary>
    private bool HasGap(List<int> bins, double width) =>
        bins.Zip(bins.Skip(1)).Any(pair => pair.Second - pair.First > Math.Max(width / 10, 3d * Bins / spool.Count) + 1);
}
