namespace MultiphaseVsd;

/// <summary>
/// Adds <c>Modulate</c>, <c>Headroom</c>, <c>ToVoltage</c> and <c>LinearLimit</c> to a class that has
/// <see cref="VsdTransformAttribute"/>: the way from phase voltages to the duty cycles of a two-level inverter.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VsdModulationAttribute : Attribute
{
    /// <summary>
    /// Which phases share a neutral. Unless set, it is that of <see cref="VsdOpenPhaseAttribute"/>. Failing that, a winding
    /// of several sets must state it: <see cref="VsdNeutral.PerSet"/> on joined neutrals drives a large current between them.
    /// </summary>
    public VsdNeutral Neutral { get; set; }
}
