namespace MultiphaseVsd;

/// <summary>The form of the components that flow only through a connected neutral.</summary>
public enum VsdZeroSequence
{
    /// <summary>Rockhill's form: planes and axes by harmonic, like all the others.</summary>
    Harmonic,

    /// <summary>Zoric's form: one axis for each set's neutral.</summary>
    PerSet,
}
