namespace MultiphaseVsd;

/// <summary>How the phases' neutrals are connected.</summary>
public enum VsdNeutral
{
    /// <summary>Each set has an isolated neutral, so each set's currents sum to zero.</summary>
    PerSet,

    /// <summary>All phases share one isolated neutral, so all currents sum to zero.</summary>
    Common,

    /// <summary>Each phase has its own bridge, or the neutral is returned, so no sum is constrained.</summary>
    Independent,
}
