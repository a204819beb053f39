namespace MultiphaseVsd.Core.Faults;

/// <summary>The properties of <c>[VsdOpenPhase]</c> as the user gave them, unchecked.</summary>
internal sealed record OpenPhaseOptions
{
    public int MaxOpenPhases { get; init; } = 1;

    public Neutral Neutral { get; init; }
}

/// <summary>Has the names and values of the runtime's <c>VsdNeutral</c>.</summary>
internal enum Neutral
{
    PerSet,
    Common,
    Independent,
}
