using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis.Tracking;

/// <summary>A time at which something turns, at about this frequency. That is negative if it turns backward.</summary>
internal sealed record Seed(double Time, double Frequency, double Amplitude);

/// <summary>
/// Finds where to start following: the peaks in the spectra of short segments. Each level passes the means of four samples on to
/// the next, so that every frequency is seen in segments of 3 to 14 of its own periods. An offset makes no such peak.
/// </summary>
internal sealed class Seeds(List<Seed> found, long points, bool isFinest)
{
    private const int Points = 64;
    private const int Hop = Points / 2;
    private const int Decimation = 4;

    /// <summary>Of a longer record's segments, only the liveliest in each of so many stretches is looked at.</summary>
    private const int MostSeeds = 1024;
    private const double LeastShareOfPower = 0.15;

    private static readonly double[] Hann = Window.HannPeriodic(Points);

    private readonly Seeds? coarser = points >= Decimation * Points ? new(found, points / Decimation, isFinest: false) : null;
    private readonly double[] times = new double[Points];
    private readonly Complex[] values = new Complex[Points];
    private (double Start, double End, double Power, Complex[] Weighted)? liveliest;
    private (double Time, Complex Value) sum;
    private long count;

    public static List<Seed> In(Spool spool, SpaceVector signal)
    {
        List<Seed> found = [];
        var finest = new Seeds(found, spool.Count, isFinest: true);
        spool.Visit((sample, _) => finest.Add(sample[Recording.TimeAt], signal.At(sample)));
        return found;
    }

    private void Add(double time, Complex value)
    {
        (times[count % Points], values[count % Points], sum) = (time, value, (sum.Time + time, sum.Value + value));
        if (++count % Decimation == 0)
        {
            coarser?.Add(sum.Time / Decimation, sum.Value / Decimation);
            sum = default;
        }

        if (count % Hop == 0 && count >= Points)
        {
            CompareSegment();
            if (count / Hop % (1 + (points / Hop / MostSeeds)) == 0 || count + Hop > points)
            {
                FindPeak();
            }
        }
    }

    private void CompareSegment()
    {
        var (first, mean, power) = ((int)(count % Points), Complex.Zero, 0d);
        for (var index = 0; index < Points; index++)
        {
            var (weight, value) = (Hann[index] / Hop, values[(first + index) % Points]);
            (mean, power) = (mean + (weight * value), power + (weight * value.MagnitudeSquared()));
        }

        if (power - mean.MagnitudeSquared() > (liveliest?.Power ?? 0))
        {
            var weighted = new Complex[Points];
            for (var index = 0; index < Points; index++)
            {
                weighted[index] = Hann[index] / Hop * (values[(first + index) % Points] - mean);
            }

            liveliest = (times[first], times[(first + Points - 1) % Points], power - mean.MagnitudeSquared(), weighted);
        }
    }

    private void FindPeak()
    {
        if (liveliest is var (start, end, power, spectrum) && end > start)
        {
            Fourier.Forward(spectrum, FourierOptions.NoScaling);
            double Line(int line) => spectrum[line & (Points - 1)].MagnitudeSquared();
            var peak = Enumerable.Range(3, isFinest ? Hop - 3 : 12).SelectMany(line => new[] { line, -line }).MaxBy(Line);

            // Hann's window spreads a wave over three lines, with 1.5 times its power. Taking means has weakened it.
            var around = Line(peak - 1) + Line(peak) + Line(peak + 1);
            var cycles = peak + ((Line(peak + 1) - Line(peak - 1)) / around);
            if (Line(peak) >= Math.Max(Line(peak - 1), Line(peak + 1)) && around / 1.5 > LeastShareOfPower * power)
            {
                var amplitude = Math.Sqrt(around / 1.5) / (isFinest ? 1 : Trig.Sinc(cycles / Points));
                found.Add(new((start + end) / 2, cycles * (Points - 1) / Points / (end - start), amplitude));
            }
        }

        liveliest = null;
    }
}
