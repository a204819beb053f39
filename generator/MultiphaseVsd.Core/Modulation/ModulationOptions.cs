using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Modulation;

/// <summary>The properties of <c>[VsdModulation]</c> as the user gave them, unchecked. Null stands for not set.</summary>
internal sealed record ModulationOptions
{
    public Neutral? Neutral { get; init; }
}
