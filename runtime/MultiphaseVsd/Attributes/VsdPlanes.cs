namespace MultiphaseVsd;

/// <summary>What the planes of a winding with several sets measure.</summary>
public enum VsdPlanes
{
    /// <summary>Vector space decomposition: each plane belongs to harmonics of the whole machine.</summary>
    Harmonic,

    /// <summary>One α-β and one d-q for each set, as in double d-q control.</summary>
    PerSet,

    /// <summary>The mean of the sets' planes, which makes the torque, and their differences, which share the current.</summary>
    CommonDifferential,
}
