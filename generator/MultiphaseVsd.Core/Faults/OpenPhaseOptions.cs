using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Faults;

/// <summary>The properties of <c>[VsdOpenPhase]</c> as the user gave them, unchecked. Null stands for not set.</summary>
internal sealed record OpenPhaseOptions
{
    public int MaxOpenPhases { get; init; } = 1;

    public Neutral? Neutral { get; init; }
}
