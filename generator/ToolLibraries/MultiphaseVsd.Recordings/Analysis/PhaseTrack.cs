using System.Numerics;
using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// Follows the fundamental's phase against a steady frequency, once a period. Each reading is a window of two periods, which
/// has no response to the other harmonics.
/// </summary>
internal sealed class PhaseTrack
{
    /// <summary>A phase that strays by this much, in turns and as a root mean square, takes 1 % off the fifth harmonic.</summary>
    private const double MostStray = 0.03 / (2 * Math.PI);

    private readonly double frequency;
    private readonly LineFit line = new();
    private (long Period, double Turns) first;
    private (long Period, double Turns) last;
    private double lastStep;
    private double jitter;
    private int readings;

    public PhaseTrack(Spool spool, SpaceVector signal, double frequency)
    {
        this.frequency = frequency;

        // One window is closing and the next is opening. The first starts before the record, and a gap spoils both.
        var (closing, opening) = (Complex.NaN, Complex.Zero);
        var (current, before) = (0L, 0d);
        spool.Visit((sample, duration) =>
        {
            var periods = (sample[Recording.TimeAt] - spool.Start) * Math.Abs(frequency);
            if (periods - before > 0.5)
            {
                closing = opening = Complex.NaN;
            }

            if ((long)periods > current)
            {
                Read(current, closing * Math.Abs(frequency));
                (closing, opening) = (opening, periods - before > 0.5 ? Complex.NaN : Complex.Zero);
                current = (long)periods;
            }

            var (sin, cos) = double.SinCosPi(2 * (periods - current));
            var turned = duration * signal.At(sample) * new Complex(cos, -Math.Sign(frequency) * sin);
            var rising = HarmonicFit.Window((periods - current) / 2);
            (closing, opening, before) = (closing + ((1 - rising) * turned), opening + (rising * turned), periods);
        });
    }

    /// <summary>Whether the phase strays from a straight line by more than matters, and more than noise would make it.</summary>
    public bool Drifts
    {
        get
        {
            // The second differences of independent readings have six times their variance.
            var noise = jitter / Math.Max(1, readings - 2) / 6;
            return readings >= 4 && line.MeanSquaredMiss > Math.Max(MostStray * MostStray, 4 * noise);
        }
    }

    /// <summary>
    /// The mean frequency, with its sign. A steady one is best read from all readings, a drifting one from the ends.
    /// </summary>
    public double MeanFrequency
    {
        get
        {
            if (readings < 2)
            {
                return frequency;
            }

            var slope = Drifts ? (last.Turns - first.Turns) / (last.Period - first.Period) : line.Slope;
            return frequency + (slope * Math.Abs(frequency));
        }
    }

    private void Read(long period, Complex phasor)
    {
        if (!(phasor.Norm() > 0))
        {
            return;
        }

        // The phase is expected to go on as it did, so that it is followed far from the steady frequency.
        var periods = readings == 0 ? 1 : period - last.Period;
        var expected = last.Turns + (periods * lastStep);
        var turns = expected + Math.IEEERemainder((phasor.Phase / (2 * Math.PI)) - expected, 1);
        if (readings == 0)
        {
            first = (period, turns);
        }
        else
        {
            var step = (turns - last.Turns) / periods;
            jitter += readings > 1 ? Math.Pow(step - lastStep, 2) : 0;
            lastStep = Math.Clamp(step, -0.25, 0.25);
        }

        last = (period, turns);
        line.Add(period, turns, phasor.Norm());
        readings++;
    }
}
