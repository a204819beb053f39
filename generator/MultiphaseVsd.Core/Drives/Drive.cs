using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Drives;

/// <summary>All that was asked for one winding, checked. Every output language prints this.</summary>
internal sealed record Drive(Transform Transform)
{
    public FaultPlan? Faults { get; init; }

    public ModulationPlan? Modulation { get; init; }

    public SharingPlan? Sharing { get; init; }

    /// <summary>Null if nothing that was asked for depends on them.</summary>
    public Neutrals? Neutrals => Modulation?.Neutrals ?? Faults?.Neutrals ?? Sharing?.Neutrals;

    public Explanation Explain() => new(Transform, Neutrals);
}
