namespace MultiphaseVsd.Tests.Support;

/// <summary>
/// Writes a part of a transform's class in C# 7.3, with a <see cref="Call{T}"/> for each conversion and layout.
/// </summary>
internal static class Adapters
{
    public static string Name(string source, string target, Layout layout) => $"{layout}{source}To{target}";

    public static string Class(string name, Spec spec)
    {
        var methods =
            from conversion in Subject.ConversionsOf(new(spec))
            from layout in Subject.Layouts(conversion)
            select Method(spec, conversion.Source, conversion.Target, layout);
        return $"static partial class {name}\n{{\n{string.Concat(methods)}}}\n";
    }

    private static string Method(Spec spec, string source, string target, Layout layout)
    {
        string View(string span, string frame) =>
            $"System.Runtime.InteropServices.MemoryMarshal.Cast<{spec.Number}, {frame}>({span})";
        string Angle(string argument) => source == "Dq" || target == "Dq" ? ", " + argument : "";
        string EachSample(string angle) =>
            $"for (var i = 0; i < t.Length; i++) {View("d", target)}[i] = To{target}({View("s", source)}[i]{Angle(angle)})";

        var body = layout switch
        {
            Layout.Planar => $"Planar.{source}To{target}(s{Angle("t")}, d)",
            Layout.Structs => $"To{target}({View("s", source)}{Angle("t")}, {View("d", target)})",
            Layout.One => EachSample("t[i]"),
            _ => EachSample(spec.IsSingle ? "Rotation.FromRadians(t[i])" : "RotationD.FromRadians(t[i])"),
        };
        var span = $"Span<{spec.Number}>";
        var parameters = $"System.ReadOnly{span} s, System.ReadOnly{span} t, System.{span} d";
        return $"public static void {Name(source, target, layout)}({parameters}) {{ {body}; }}\n";
    }
}
