using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Recordings.Analysis;

/// <summary>The chosen part of a recording, read once, and what is known of its θ: recorded, given or estimated.</summary>
internal sealed class Survey : IDisposable
{
    private readonly long times;

    public Survey(Transform transform, Recording recording, Part part, UserMessages messages)
    {
        (Transform, Recording, Spool) = (transform, recording, new(recording.SampleLength));
        if (recording.Options.Frequency == 0)
        {
            throw new InputException("--frequency is 0, which has no harmonics. Give the fundamental in Hz, or leave it out.");
        }

        times = Intake.Copy(recording, part, Spool, messages);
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

    public FrequencyEstimate Estimate => field ??= new(Spool, Signal);

    /// <summary>A new count of the periods, which follows θ or else the channels.</summary>
    public TurnCounter CountTurns() => (Angle, Recording.Options.Frequency) switch
    {
        (not null, _) => Turns.OfAngle(Spool),
        (_, { } hertz) => Turns.At(hertz, Spool),
        _ => Estimate.Track.CountTurns(),
    };

    /// <summary>The highest order that the samples can show over so many periods.</summary>
    /// <exception cref="InputException">They cannot show the fundamental.</exception>
    public int HighestOrder(double periods) => Orders.BelowHalfTheRate(times, periods) is var order and >= 1
        ? order
        : throw new InputException(
            $"a period has {times / periods:G3} samples, and needs more than two. " +
            "Check the time's unit, --rate and --frequency.");

    /// <summary>Warns if the frequency that was given is not the one that the channels have.</summary>
    public void CheckGivenFrequency(UserMessages messages)
    {
        if (Recording.Options.Frequency is { } given && Signal.Alternates && !Estimate.Drifts
            && Spool.Duration * Math.Abs(given) >= 2 && Math.Abs(Estimate.Frequency - Math.Abs(given)) * Spool.Duration > 0.05)
        {
            messages.Warn($"the channels alternate at {Estimate.Frequency:G6} Hz, not at --frequency {Math.Abs(given):G6}.");
        }
    }

    public void Dispose() => Spool.Dispose();
}
