using System.Numerics;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis.Signals;
using MultiphaseVsd.Recordings.Analysis.Tracking;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>
/// The fundamental as the channels show it. It is followed in time; where it proves to hold still, a spectrum's peak or a fit
/// gives its frequency more exactly.
/// </summary>
internal sealed class FrequencyEstimate
{
    /// <summary>With more periods than this, the peak or the trend of the phase is exact enough.</summary>
    private const int MostPeriodsToRefine = 300;
    private const int MostRefinements = 8;

    /// <summary>With fewer periods in the record, a spectrum's peak may be an offset that comes and goes.</summary>
    private const int FewestPeriodsOfLine = 8;

    private readonly Spool spool;
    private readonly SpaceVector signal;

    /// <summary>Null in a record that is too short or too noisy to follow.</summary>
    private readonly Track? track;

    /// <summary>Whether one sharp line of the spectrum is the fundamental throughout.</summary>
    private readonly bool isOneLine;
    private readonly double steadyFrequency;
    private readonly bool strays;

    /// <summary><paramref name="statedHertz"/> is the first guess, if the file has one.</summary>
    public FrequencyEstimate(Spool spool, SpaceVector signal, double? statedHertz)
    {
        if (!signal.Alternates)
        {
            throw new InputException("the channels do not alternate, so they show no frequency. Give --frequency or --angle.");
        }

        (this.spool, this.signal) = (spool, signal);
        var (line, probe) = (CoarseSpectrum.FindStrongest(spool, signal), new Probe(spool, signal));
        var runs = Runs.Find(probe, [.. Seeds.In(spool, signal), new(spool.Median, line.Frequency, line.Size)], statedHertz);
        track = runs.Count > 0 ? new(probe, runs, spool) : null;
        isOneLine = line.IsSharp && Math.Abs(line.Frequency) * spool.Duration >= FewestPeriodsOfLine
            && (track is null || (line.Size > 0.4 * track.Largest
                && (Runs.IsStated(line.Frequency, statedHertz) || !Runs.IsStated(track.MeanHertz, statedHertz))));
        IsFound = track is not null || isOneLine || line.Size > 0.5 * signal.Swing;
        (steadyFrequency, strays) = isOneLine || track is null ? (line.Frequency, false) : track.FitSteady();
        steadyFrequency = strays ? steadyFrequency : Refine(steadyFrequency);
    }

    public bool IsFound { get; }

    /// <summary>Whether the phase strays from that of a steady frequency by enough to smear the harmonics.</summary>
    public bool Drifts => !isOneLine && !HoldsStill;

    /// <summary>The mean frequency while the fundamental is alive.</summary>
    public double Hertz => Drifts ? track!.MeanHertz : Math.Abs(steadyFrequency);

    public Steadiness Steadiness => field ??= HoldsStill
        ? AtSteadyFrequency
        : new(new(spool, signal, CountTurns), spool) { Dies = track!.Dies, Stands = track.Stands && !isOneLine };

    private bool HoldsStill =>
        track is null || (!strays && !track.Dies && (isOneLine || !track.Stands) && AtSteadyFrequency.IsSteady);

    private Steadiness AtSteadyFrequency => field ??=
        new(new(spool, signal, () => Turns.At(steadyFrequency, spool), Math.Abs(steadyFrequency) * spool.Duration), spool);

    /// <summary>Lines close by and much noise disturb the track, but not a sharp line.</summary>
    public TurnCounter CountTurns() =>
        track is null || (isOneLine && !(track.IsClean && Math.Abs((track.MeanHertz / Math.Abs(steadyFrequency)) - 1) < 0.02))
            ? Turns.At(steadyFrequency, spool)
            : track.CountTurns();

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
            early.Add(duration * Hann.Window(1.5 * position), [value.Real, value.Imaginary]);
            late.Add(duration * Hann.Window((1.5 * position) - 0.5), [value.Real, value.Imaginary]);
        });

        static Complex Fundamental(HarmonicFit fit) =>
            fit.Solve(damping: 1e-9) is [var x, var y] ? x[1] + (Complex.ImaginaryOne * y[1]) : Complex.NaN;
        return 3 * (Fundamental(late) * Complex.Conjugate(Fundamental(early))).Phase / Math.Tau;
    }
}
