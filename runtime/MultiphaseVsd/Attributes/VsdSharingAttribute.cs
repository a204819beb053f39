namespace MultiphaseVsd;

/// <summary>
/// Adds <c>TryShare</c> and the struct <c>Sharing</c> to a class that has <see cref="VsdTransformAttribute"/>: current
/// references that share the load among the phases by weights, which may change at run time.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VsdSharingAttribute : Attribute
{
    /// <summary>
    /// Which phases share a neutral. Unless set, it is that of the class's other attributes. Failing that, a winding of
    /// several sets must state it.
    /// </summary>
    public VsdNeutral Neutral { get; set; }
}
