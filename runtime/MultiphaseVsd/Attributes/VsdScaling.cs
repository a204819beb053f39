namespace MultiphaseVsd;

/// <summary>What the transform keeps.</summary>
public enum VsdScaling
{
    /// <summary>A balanced set of amplitude 1 gives an α-β vector of length 1.</summary>
    Amplitude,

    /// <summary>The matrix is orthonormal, so power is the plain dot product in every frame.</summary>
    Power,

    /// <summary>No factor at all, for a <see cref="VsdTransformAttribute.Matrix"/> that has its own already.</summary>
    None,
}
