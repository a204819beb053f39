namespace MultiphaseVsd.Core.Windings;

/// <summary>The property of <c>[VsdModulation]</c> or <c>[VsdSharing]</c>, unchecked. Null stands for not set.</summary>
internal sealed record NeutralOptions
{
    public Neutral? Neutral { get; init; }
}
