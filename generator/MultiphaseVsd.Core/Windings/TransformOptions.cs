namespace MultiphaseVsd.Core.Windings;

/// <summary>The properties of <c>[VsdTransform]</c> as the user gave them, unchecked. Null stands for not set.</summary>
internal sealed record TransformOptions
{
    public int? Phases { get; init; }

    public bool Asymmetric { get; init; }

    public int? PhasesPerSet { get; init; }

    public Precision Precision { get; init; }

    public Scaling Scaling { get; init; }

    public Alignment Alignment { get; init; }

    public ZeroSequence ZeroSequence { get; init; }

    public double? SetShiftDegrees { get; init; }

    public EquatableArray<int>? Harmonics { get; init; }

    public EquatableArray<int>? FrameSpeeds { get; init; }

    public EquatableArray<double>? Matrix { get; init; }

    public EquatableArray<double>? PhaseDegrees { get; init; }

    public Planes Planes { get; init; }

    public EquatableArray<string?>? PhaseNames { get; init; }

    public EquatableArray<string?>? ComponentNames { get; init; }
}

// These have the names and values of the runtime's Vsd enums, whose assembly the compiler does not load.
internal enum Precision
{
    Single,
    Double,
}

internal enum Scaling
{
    Amplitude,
    Power,
    None,
}

internal enum Alignment
{
    DAxis,
    QAxis,
}

internal enum ZeroSequence
{
    Harmonic,
    PerSet,
}

internal enum Planes
{
    Harmonic,
    PerSet,
    CommonDifferential,
}
