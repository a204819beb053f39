using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>
/// The names and signatures that generated code declares, so that a clash with the user's members is found before the
/// compiler meets it. A signature has simple type names, with <c>ref</c> for every kind of reference.
/// </summary>
internal static class Surface
{
    /// <summary>The class that holds everything private.</summary>
    public const string Kernels = "VsdKernels";

    private static readonly string[] Properties = ["ForwardMatrix", "InverseMatrix", "PhaseNames", "ComponentNames"];

    /// <summary>The class's members that are no methods.</summary>
    public static IEnumerable<string> Names(Transform transform, bool openPhase) =>
    [
        .. transform.Names.Shapes.Select(shape => shape.ToString()), "Planar", "PhaseCount", Kernels,
        .. Properties, .. Properties.Select(property => "get_" + property), .. openPhase
            ? ["Phase", "PostFault"]
            : Array.Empty<string>(),
    ];

    public static IEnumerable<string> Methods(Transform transform, bool openPhase)
    {
        var (number, rotation) = transform.IsSingle ? ("Single", "Rotation") : ("Double", "RotationD");
        foreach (var conversion in Conversion.All.Concat(Conversion.FromPartial(transform)))
        {
            foreach (var angle in conversion.Rotates ? [$", {number}", $", {rotation}"] : new[] { "" })
            {
                yield return $"To{conversion.Target}(ref {conversion.Source}{angle})";
            }
        }

        foreach (var conversion in Conversion.All)
        {
            var angles = conversion.Rotates ? $"ReadOnlySpan<{number}>, " : "";
            yield return $"To{conversion.Target}(ReadOnlySpan<{conversion.Source}>, {angles}Span<{conversion.Target}>)";
        }

        foreach (var shape in PowerEmitter.Shapes(transform))
        {
            yield return $"Power(ref {shape}, ref {shape})";
        }

        if (openPhase)
        {
            yield return "TryGetPostFault(Phase, VsdFaultStrategy, ref PostFault)";
        }
    }

    public static IEnumerable<string> StructMethods(Transform transform, Shape shape)
    {
        var number = transform.IsSingle ? "Single" : "Double";
        return
        [
            $".ctor({string.Join(", ", transform.Names[shape].Select(_ => number))})", $".ctor(ReadOnlySpan<{number}>)",
            "get_Item(Int32)", $"set_Item(Int32, {number})", $"CopyTo(Span<{number}>)",
            $"Equals({shape})", "Equals(Object)", "GetHashCode()", "ToString()",
            $"op_Addition({shape}, {shape})", $"op_Subtraction({shape}, {shape})", $"op_UnaryNegation({shape})",
            $"op_Multiply({shape}, {number})", $"op_Multiply({number}, {shape})",
            $"op_Equality({shape}, {shape})", $"op_Inequality({shape}, {shape})",
        ];
    }
}
