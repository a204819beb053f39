namespace MultiphaseVsd.Tests.Support;

/// <summary>Both alignments with both scalings. A recipe or a sample controller must hold under each.</summary>
public sealed record Convention(VsdAlignment Alignment, VsdScaling Scaling)
{
    public static IReadOnlyList<Convention> All { get; } =
    [
        .. from alignment in Enum.GetValues<VsdAlignment>()
           from scaling in new[] { VsdScaling.Amplitude, VsdScaling.Power }
           select new Convention(alignment, scaling),
    ];

    public string[] Flags => ["--alignment", $"{Alignment}", "--scaling", $"{Scaling}"];

    /// <summary>θ less the angle of the magnets.</summary>
    public double Lead => Alignment == VsdAlignment.QAxis ? Math.PI / 2 : 0;

    /// <summary>The length in α-β of a balanced set of amplitude 1.</summary>
    public double Gain(int phases) => Scaling == VsdScaling.Power ? Math.Sqrt(phases / 2d) : 1;

    /// <summary>The same two figures, as macros for a C compiler.</summary>
    public string[] Macros(int phases) =>
        [FormattableString.Invariant($"-DLEAD={Lead:R}"), FormattableString.Invariant($"-DGAIN={Gain(phases):R}")];

    /// <summary>The source with this convention in each of its <c>[VsdTransform]</c>.</summary>
    public string Into(string source) =>
        source.Replace("[VsdTransform(", $"[VsdTransform(Alignment = VsdAlignment.{Alignment}, Scaling = VsdScaling.{Scaling}, ");
}
