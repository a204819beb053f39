namespace MultiphaseVsd.Core.Windings;

/// <summary>
/// The properties of <c>[VsdTransform]</c> as the user gave them, unchecked. Null stands for not set. The generator and the
/// command find them through <see cref="Setting"/>, in this order.
/// </summary>
internal sealed record TransformOptions
{
    [Help("The number of phases, from 3 (2 if asymmetric) to 256.", "N")]
    public int? Phases { get; init; }

    [Help("The sets lie 180/N degrees apart, not 360/N.")]
    public bool Asymmetric { get; init; }

    [Help("The number of phases that share a neutral.", "K")]
    public int? PhasesPerSet { get; init; }

    [Help("The angle between asymmetric sets. [default: 180/N]", "DEGREES")]
    public double? SetShiftDegrees { get; init; }

    [Help("The angle of each asymmetric set's first phase, such as 0,30,0,30.")]
    public EquatableArray<double>? SetDegrees { get; init; }

    [Help("The number type of generated code.")]
    public Precision Precision { get; init; }

    [Help("What the transform keeps; none for a --matrix that has its factor.")]
    public Scaling Scaling { get; init; }

    [Help("The axis at 0 degrees when theta = 0.")]
    public Alignment Alignment { get; init; }

    [Help("Rockhill's form, or Zoric's with an axis for each neutral.")]
    public ZeroSequence ZeroSequence { get; init; }

    [Help("Planes by harmonic, by set, or the sets' mean and differences.")]
    public Planes Planes { get; init; }

    [Help("The planes to put first, such as 1,3.")]
    public EquatableArray<int>? Harmonics { get; init; }

    [Help("Each plane's multiple of theta, such as 1,-1. [default: 1]")]
    public EquatableArray<int>? FrameSpeeds { get; init; }

    [Help("Your own square matrix, as text. Its size gives N.", "FILE")]
    public EquatableArray<double>? Matrix { get; init; }

    [Help("The angle of each of your channels, in your order, such as 0,240,120.")]
    public EquatableArray<double>? PhaseDegrees { get; init; }

    [Help("The phases' names, such as U,V,W.")]
    public EquatableArray<string?>? PhaseNames { get; init; }

    [Help("The stationary components' names.")]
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
