using System.Numerics;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis.Tracking;

/// <summary>The fundamental in one window.</summary>
/// <param name="Time">The window's middle.</param>
/// <param name="Frequency">Negative while θ falls.</param>
/// <param name="Sense">Which of the two sequences was read. In a fault on a line, the other one may be all that is left.</param>
internal readonly record struct Reading(double Time, double Frequency, int Sense)
{
    public double Hertz => Math.Abs(Frequency);

    /// <summary>θ at that time.</summary>
    public double Turns { get; init; }

    public double Amplitude { get; init; }

    public int Samples { get; init; }

    /// <summary>By what share the amplitude grows in a period.</summary>
    public double Growth { get; init; }

    /// <summary>The root mean square of all that alternates; NaN if the window has a gap.</summary>
    public double Swing { get; init; }

    /// <summary>Whether the amplitude is more than noise and other lines could give.</summary>
    public bool StandsOut { get; init; }

    /// <summary>Whether no step disturbs the window.</summary>
    public bool IsCalm { get; init; }

    /// <summary>How fast <see cref="Frequency"/> changes, as the readings on either side show.</summary>
    public double Slope { get; init; }

    public bool IsNear(double hertz, double share) => Math.Abs(Hertz - hertz) <= share * hertz;
}

/// <summary>Reads the signal under a Hann window of two periods, which has no response to an offset or to harmonics.</summary>
internal sealed class Probe(Spool spool, SpaceVector signal)
{
    /// <summary>The mean square of the distance from the middle under the window, in periods.</summary>
    public const double Spread = (1d / 3) - (2 / (Math.PI * Math.PI));

    private const int MostCorrections = 4;
    private const int FewestSamples = 5;

    /// <summary>Reads a window again at the frequency that it shows, until that stays.</summary>
    public Reading Settle(Reading guess)
    {
        var (tried, reading) = (guess, Read(guess));
        for (var count = 0; count < MostCorrections && reading.StandsOut && !reading.IsNear(tried.Hertz, 0.01); count++)
        {
            tried = guess with { Frequency = guess.Frequency * Math.Clamp(reading.Frequency / guess.Frequency, 0.5, 2) };
            reading = Read(tried);
        }

        return reading;
    }

    /// <summary>Under the slope of the window, the same sums tell how fast the phase and the amplitude change.</summary>
    public Reading Read(Reading guess)
    {
        var (hertz, period) = (guess.Hertz, 1 / guess.Hertz);
        var time = Math.Clamp(guess.Time, spool.Start + period, Math.Max(spool.Start + period, spool.End - period));
        Complex x = 0, y = 0, slopedX = 0, slopedY = 0, mean = 0;
        var (squares, total, count) = (0d, 0d, 0);
        spool.Visit(time - period, time + period, (sample, duration) =>
        {
            var (sin, cos) = double.SinCosPi((sample[Recording.TimeAt] - time) * hertz);
            var (value, weight, slope) = (signal.At(sample), duration * (1 + cos), duration * sin);
            var wave = new Complex((cos * cos) - (sin * sin), -2 * sin * cos);
            (x, slopedX) = (x + (weight * value.Real * wave), slopedX + (slope * value.Real * wave));
            (y, slopedY) = (y + (weight * value.Imaginary * wave), slopedY + (slope * value.Imaginary * wave));
            (mean, squares) = (mean + (weight * value), squares + (weight * value.Norm()));
            (total, count) = (total + weight, count + 1);
        });

        Complex Sequence(int sense) => (x + (new Complex(0, sense) * y)) / total;
        var sense = Sequence(-guess.Sense).Magnitude > 2 * Sequence(guess.Sense).Magnitude ? -guess.Sense : guess.Sense;
        var (phasor, sign) = (Sequence(sense), Math.Sign(guess.Frequency));
        var change = (slopedX + (new Complex(0, sense) * slopedY)) / total / phasor;
        var swing = total > 0.9 * 2 * period ? Math.Sqrt(Math.Max(0, (squares / total) - (mean / total).Norm())) : double.NaN;

        // Noise alone gives 1.5 / count of its power to any one frequency.
        var standsOut = count >= FewestSamples && phasor.Magnitude > Math.Sqrt(Math.Clamp(20d / count, 0.04, 0.4)) * swing
            && Math.Abs(change.Imaginary) < 1.5;
        return new(time, guess.Frequency * (standsOut ? 1 + (change.Imaginary / 2) : 1), sense)
        {
            Turns = sign * phasor.Phase / Math.Tau,
            Amplitude = phasor.Magnitude,
            Samples = count,
            Growth = Math.PI * change.Real,
            Swing = swing,
            StandsOut = standsOut,
        };
    }
}
