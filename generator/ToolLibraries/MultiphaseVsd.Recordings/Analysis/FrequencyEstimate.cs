using System.Numerics;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// Finds the fundamental: a spectrum's peak, the trend of its phase if the peak is wide, and for short records a fit. Where it
/// does not hold still at that frequency, it is followed through the record.
/// </summary>
internal sealed class FrequencyEstimate
{
    /// <summary>With more periods than this, the peak or the trend of the phase is exact enough.</summary>
    private const int MostPeriodsToRefine = 300;
    private const int MostRefinements = 8;

    private readonly Spool spool;
    private readonly SpaceVector signal;
    private readonly SpectralLine peak;
    private readonly double steadyFrequency;

    public FrequencyEstimate(Spool spool, SpaceVector signal)
    {
        if (!signal.Alternates)
        {
            throw new InputException("the channels do not alternate, so they show no frequency. Give --frequency or --angle.");
        }

        (this.spool, this.signal, peak) = (spool, signal, CoarseSpectrum.FindFundamental(spool, signal));
        var phase = peak.IsSharp ? null : new PhaseTrack(spool, signal, peak.Frequency);
        Drifts = phase?.Drifts ?? false;
        steadyFrequency = phase?.MeanFrequency ?? peak.Frequency;
        steadyFrequency = Drifts ? steadyFrequency : Refine(steadyFrequency);
    }

    /// <summary>Whether the phase strays by enough to smear the harmonics.</summary>
    public bool Drifts { get; }

    /// <summary>The mean frequency while the fundamental is alive.</summary>
    public double Frequency => Math.Abs(peak.IsSharp || Steadiness.IsSteady ? steadyFrequency : Track.MeanFrequency);

    public Steadiness Steadiness => field ??= !Drifts && At(steadyFrequency) is { IsSteady: true } steady
        ? steady
        : new(new(spool, signal, Track.CountTurns), spool, judgesFrequency: true);

    public FrequencyTrack Track =>
        field ??= new(spool, signal, At(peak.Frequency).Strongest?.Time ?? spool.Median, peak.Frequency);

    private Steadiness At(double frequency) => new(
        new(spool, signal, () => Turns.At(frequency, spool), Math.Abs(frequency) * spool.Duration), spool,
            judgesFrequency: false);

    private double Refine(double frequency)
    {
        for (var step = 0; step < MostRefinements && Math.Abs(frequency) * spool.Duration <= MostPeriodsToRefine; step++)
        {
            var turns = GainedTurns(frequency);
            if (!(Math.Abs(turns) < Math.Abs(frequency) * spool.Duration / 2))
            {
                break;
            }

            frequency += turns / spool.Duration;
            if (Math.Abs(turns) < 1e-4)
            {
                break;
            }
        }

        return frequency;
    }

    /// <summary>
    /// How many turns the fundamental gains on a frequency over the record. Its phase is fitted in the first two thirds and in
    /// the last two, whose middles lie a third apart.
    /// </summary>
    private double GainedTurns(double frequency)
    {
        // Harmonics can be told apart only in more than a period. In many, the window keeps them out.
        var periods = Math.Abs(frequency) * spool.Duration;
        var orders = periods is < 1.8 or > 60 ? 1 : Math.Clamp(Orders.BelowHalfTheRate(spool.Count, periods), 1, Orders.Usual);
        var waves = new Waves(orders);
        HarmonicFit early = new(2, waves), late = new(2, waves);
        spool.Visit((sample, duration) =>
        {
            var position = (sample[Recording.TimeAt] - spool.Start) / spool.Duration;
            var value = signal.At(sample);
            waves.MoveTo(Math.Tau * frequency * spool.Duration * position);
            early.Add(duration * HarmonicFit.Window(1.5 * position), [value.Real, value.Imaginary]);
            late.Add(duration * HarmonicFit.Window((1.5 * position) - 0.5), [value.Real, value.Imaginary]);
        });

        static Complex Fundamental(HarmonicFit fit) =>
            fit.Solve(damping: 1e-9) is [var x, var y] ? x[1] + (Complex.ImaginaryOne * y[1]) : Complex.NaN;
        return 3 * (Fundamental(late) * Complex.Conjugate(Fundamental(early))).Phase / Math.Tau;
    }
}
