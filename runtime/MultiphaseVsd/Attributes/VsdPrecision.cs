namespace MultiphaseVsd;

/// <summary>The number type of the generated structs and methods.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The members do name types.")]
public enum VsdPrecision
{
    /// <summary><see cref="float"/>, with <see cref="Rotation"/>.</summary>
    Single,

    /// <summary><see cref="double"/>, with <see cref="RotationD"/>.</summary>
    Double,
}
