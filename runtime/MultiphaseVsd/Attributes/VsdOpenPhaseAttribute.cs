namespace MultiphaseVsd;

/// <summary>
/// Adds current references for running on after phases open to a class that has <see cref="VsdTransformAttribute"/>.
/// Every combination is solved at compile time, and <c>TryGetPostFault</c> looks it up.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VsdOpenPhaseAttribute : Attribute
{
    /// <summary>The most phases that may be open at once; 1 unless set. There may be at most 4096 combinations.</summary>
    public int MaxOpenPhases { get; set; } = 1;

    /// <summary>Which currents must sum to zero; by default those of each set.</summary>
    public VsdNeutral Neutral { get; set; }
}
