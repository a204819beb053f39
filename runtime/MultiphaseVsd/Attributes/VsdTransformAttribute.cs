namespace MultiphaseVsd;

/// <summary>
/// Gives a partial class the Clarke (vector space decomposition) and Park transforms of a winding, with the structs
/// <c>Abc</c>, <c>AlphaBeta</c> and <c>Dq</c>. The matrices are built at compile time.
/// </summary>
/// <example>
/// <code>
/// [VsdTransform(Phases = 9, Asymmetric = true)]
/// static partial class NinePhase { }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VsdTransformAttribute : Attribute
{
    /// <summary>The number of phases n, from 3 (2 if asymmetric) to 256. Required.</summary>
    public int Phases { get; set; }

    /// <summary>Whether the sets lie 180°/n apart instead of 360°/n.</summary>
    public bool Asymmetric { get; set; }

    /// <summary>
    /// The number of phases k that share a neutral; it divides n. Unless set, it is n for a symmetric winding. For an
    /// asymmetric one it is n's smallest odd prime factor, or 1 for a power of two.
    /// </summary>
    public int PhasesPerSet { get; set; }

    /// <summary>Whether the generated code works in <see cref="float"/> (the default) or <see cref="double"/>.</summary>
    public VsdPrecision Precision { get; set; }

    /// <summary>Whether the transform keeps amplitudes (the default) or power.</summary>
    public VsdScaling Scaling { get; set; }

    /// <summary>Which rotating axis lies on the first phase at θ = 0; by default the d axis.</summary>
    public VsdAlignment Alignment { get; set; }

    /// <summary>The form of the zero-sequence components; by default they go by harmonic.</summary>
    public VsdZeroSequence ZeroSequence { get; set; }

    /// <summary>The electrical angle between neighbouring sets of an asymmetric winding; 180/n unless set.</summary>
    public double SetShiftDegrees { get; set; }

    /// <summary>
    /// The electrical angle of each asymmetric set's first phase, for sets that are not evenly spaced from 0°.
    /// It takes the place of <see cref="SetShiftDegrees"/>.
    /// </summary>
    public double[]? SetDegrees { get; set; }

    /// <summary>
    /// The planes to put first, by harmonic, starting with 1 (−1 if the phases run the other way round).
    /// The other planes follow in ascending order.
    /// </summary>
    public int[]? Harmonics { get; set; }

    /// <summary>
    /// Plane i of <c>Dq</c> turns at <c>FrameSpeeds[i]</c>·θ, from −99 to 99. Planes that are not listed stand still.
    /// Unless set, the first plane turns at θ; with <see cref="Planes"/> that go by set, one plane for each set does.
    /// </summary>
    public int[]? FrameSpeeds { get; set; }

    /// <summary>
    /// Your own n×n matrix, row-major, whose first two rows are the α-β plane. It is multiplied by 2/n
    /// (√(2/n) under <see cref="VsdScaling.Power"/>) and inverted numerically. If it has its factor already, use
    /// <see cref="VsdScaling.None"/>.
    /// </summary>
    public double[]? Matrix { get; set; }

    /// <summary>
    /// The electrical angle at which each of your channels lies, in your order, within 0.1°. It only orders the phases of the
    /// winding that the other options describe: <c>{ 0, 240, 120 }</c> gives the fields <c>A C B</c>.
    /// </summary>
    public double[]? PhaseDegrees { get; set; }

    /// <summary>
    /// Whether the planes go by harmonic (the default) or by set. By set needs two or more sets of an odd k ≥ 3.
    /// </summary>
    public VsdPlanes Planes { get; set; }

    /// <summary>The n field names of <c>Abc</c>.</summary>
    public string[]? PhaseNames { get; set; }

    /// <summary>The n field names of <c>AlphaBeta</c>. <c>Dq</c> has <c>D</c> and <c>Q</c> for the first two.</summary>
    public string[]? ComponentNames { get; set; }
}
