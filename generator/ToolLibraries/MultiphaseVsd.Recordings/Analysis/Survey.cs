using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;
using MultiphaseVsd.Recordings.Analysis.Signals;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The chosen part of a recording, read once, and what is known of its θ: recorded, given or estimated.</summary>
internal sealed class Survey : IDisposable
{
    /// <summary>If order 1 never has this much of the channels' swing, θ is probably not the fundamental's angle.</summary>
    private const double LeastFundamental = 0.2;

    /// <summary>A part that proves not to be steady is narrowed to its own steady part, so often at most.</summary>
    private const int MostNarrowings = 3;

    private readonly long times;

    public Survey(Transform transform, Recording recording, Part part, UserMessages messages)
        : this(transform, recording, new(recording.SampleLength), spool => Intake.Copy(recording, part, spool, messages))
    {
    }

    /// <summary><paramref name="fill"/> returns the number of different times.</summary>
    private Survey(Transform transform, Recording recording, Spool spool, Func<Spool, long> fill)
    {
        (Transform, Recording, Spool) = (transform, recording, spool);
        if (recording.Options.Frequency == 0)
        {
            throw new InputException("--frequency is 0, which has no harmonics. Give the fundamental in Hz, or leave it out.");
        }

        times = fill(Spool);
        Signal = SpaceVector.Choose(transform, recording.Frame, Spool);
        if (recording.Choice.Angle is { } column)
        {
            var angle = Angle = new(Spool.Start);
            Spool.Visit((sample, _) => angle.Add(sample));
            if (angle.SpannedTurns == 0)
            {
                throw new InputException($"theta, {column}, stands still. Name another --angle, or leave it out.");
            }
        }
    }

    public Transform Transform { get; }

    public Recording Recording { get; }

    public Spool Spool { get; }

    public SpaceVector Signal { get; }

    /// <summary>The recorded θ at the last sample; null if there is none.</summary>
    public Unwrapping? Angle { get; }

    public FrequencyEstimate Estimate => field ??= new(Spool, Signal, Recording.Relay?.LineHertz);

    /// <summary>Null if there is no fundamental to judge.</summary>
    public Steadiness? Steadiness => Angle is not null ? AlongTheta : Signal.Alternates ? Estimate.Steadiness : null;

    private Steadiness AlongTheta =>
        field ??= Recording.Options.GivesAngle ? new(new(Spool, Signal, CountTurns), Spool) : Estimate.Steadiness;

    /// <summary>A new count of the periods, which follows θ or else the channels.</summary>
    public TurnCounter CountTurns() => (Angle, Recording.Options.Frequency) switch
    {
        (not null, _) => Turns.OfAngle(Spool),
        (_, { } hertz) => Turns.At(hertz, Spool),
        _ => Estimate.CountTurns(),
    };

    /// <summary>The highest order that the samples can show over so many periods.</summary>
    /// <exception cref="InputException">They cannot show the fundamental.</exception>
    public int HighestOrder(double periods) => Orders.BelowHalfTheRate(times, periods) is var order and >= 1
        ? order
        : throw new InputException(
            $"a period has {times / periods:G3} samples, and needs more than two. " +
            "Check the time's unit, --rate and --frequency.");

    /// <summary>The longest part that is steady when it is analysed by itself; null if none is found.</summary>
    public (double Start, double End)? FindSteadyPart(int narrowings = MostNarrowings)
    {
        if (narrowings == 0 || Steadiness?.LongestPart is not var (from, to))
        {
            return null;
        }

        var (start, end) = (Part.Round(from, to - from), Part.Round(to, to - from));
        using var part = new Survey(Transform, Recording, Spool.Slice(start, end), slice => slice.Count);
        return part.Steadiness is { IsSteady: true } ? (start, end) : part.FindSteadyPart(narrowings - 1);
    }

    /// <summary>Warns if θ is not the angle of the channels' fundamental. Returns false if it explains little of them.</summary>
    public bool CheckTheta(UserMessages messages)
    {
        if (Angle is null && Signal.Alternates && ThetaFault() is { } fault)
        {
            messages.Warn(fault);
        }

        var explains = !Signal.Alternates || AlongTheta.Reaches(LeastFundamental * Signal.Swing);
        if (!explains)
        {
            messages.Warn("little of the signal is at order 1. Check --angle, --angle-unit, --pole-pairs and --frequency.");
        }

        return explains;
    }

    public void Dispose() => Spool.Dispose();

    private string? ThetaFault()
    {
        var (given, steadiness) = (Math.Abs(Recording.Options.Frequency ?? double.NaN), Estimate.Steadiness);
        if (steadiness.FrequencyMoves)
        {
            return given > 0 ? "the channels' frequency moves, and --frequency does not. Leave it out, or give --angle." : null;
        }

        // Beside a step, the frequency is known less well.
        var allowed = Math.Max(0.05 / Spool.Duration, steadiness.IsSteady ? 0 : 0.02 * given);
        return steadiness.IsSteady && Estimate.Drifts
            ? "the frequency drifts, which smears the harmonics. Give --angle, or a steady part by --start and --end."
            : Spool.Duration * given >= 2 && Math.Abs(Estimate.Hertz - given) > allowed
            ? $"the channels alternate at {Estimate.Hertz:G6} Hz, not at --frequency {given:G6}."
            : null;
    }
}
