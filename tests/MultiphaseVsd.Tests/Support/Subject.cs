using System.Reflection;
using System.Runtime.Loader;

namespace MultiphaseVsd.Tests.Support;

/// <summary>Any conversion in any layout, on flat spans.</summary>
internal delegate void Call<T>(ReadOnlySpan<T> source, ReadOnlySpan<T> theta, Span<T> destination);

internal enum Layout
{
    One,
    OneWithRotation,
    Structs,
    Planar,
}

/// <summary>A transform that was generated, compiled and loaded while the test runs.</summary>
internal sealed class Subject
{
    private static readonly string[] Frames = ["Abc", "AlphaBeta", "Dq"];

    public Subject(Spec spec, Compiler? compiler = null, AssemblyLoadContext? context = null)
    {
        (Spec, Oracle) = (spec, new(spec));
        var adapters = Conversions.SelectMany(
            conversion => Layouts(conversion).Select(layout => Adapter(conversion.Source, conversion.Target, layout)));
        var source = $$"""
            using System;
            using static System.Runtime.InteropServices.MemoryMarshal;
            {{spec.Attribute}}
            static partial class W
            {
                public static {{spec.Number}}[] Matrices() => [.. ForwardMatrix, .. InverseMatrix];
                {{string.Join('\n', adapters)}}
            }
            """;
        Type = (compiler ?? Compiler.Default).Run(source).Clean().Load(context).GetType("W")!;
    }

    public Spec Spec { get; }

    public Oracle Oracle { get; }

    public Type Type { get; }

    public IEnumerable<(string Source, string Target)> Conversions => ConversionsOf(Oracle);

    public static IEnumerable<(string Source, string Target)> ConversionsOf(Oracle oracle) =>
        from source in oracle.PhasesPerSet > 1 ? [.. Frames, "Sensors", "LineToLine"] : Frames
        from target in Frames
        where source != target
        select (source, target);

    public static IEnumerable<Layout> Layouts((string Source, string Target) conversion) => Enum.GetValues<Layout>()
        .Where(layout => layout switch
    {
        Layout.One => true,
        Layout.OneWithRotation => conversion is ("Dq", _) or (_, "Dq"),
        _ => Frames.Contains(conversion.Source),
    });

    public Call<T> Method<T>(string source, string target, Layout layout) =>
        Type.GetMethod($"{layout}{source}To{target}")!.CreateDelegate<Call<T>>();

    public T[] Matrices<T>() => (T[])Type.GetMethod("Matrices")!.Invoke(null, null)!;

    /// <summary>The private kernel of a conversion, as the generated method would hand it to the runtime.</summary>
    public object Kernel(string source, string target)
    {
        if (source != "Abc" && target != "Abc")
        {
            return new CompilerServices.RotationKernel(Spec.Phases, toRotating: target == "Dq");
        }

        var kernel =
            Type.GetNestedType("VsdKernels", BindingFlags.NonPublic)!.GetNestedType(source == "Abc" ? "Forward" : "Inverse")!;
        return kernel.IsValueType ? Activator.CreateInstance(kernel)! : kernel.GetProperty("Kernel")!.GetValue(null)!;
    }

    private string Adapter(string source, string target, Layout layout)
    {
        var number = Spec.Number;
        var (from, to) = ($"Cast<{number}, {source}>(s)", $"Cast<{number}, {target}>(d)");
        var rotates = source == "Dq" || target == "Dq";
        var angle = layout == Layout.One ? "t[i]" : $"Rotation{(Spec.IsSingle ? "" : "D")}.FromRadians(t[i])";
        var body = layout switch
        {
            Layout.Planar => $"Planar.{source}To{target}(s, {(rotates ? "t, " : "")}d);",
            Layout.Structs => $"To{target}({from}, {(rotates ? "t, " : "")}{to});",
            _ => $"for (var i = 0; i < t.Length; i++) {to}[i] = To{target}({from}[i]{(rotates ? ", " + angle : "")});",
        };
        return $"public static void {layout}{source}To{target}(ReadOnlySpan<{number}> s, ReadOnlySpan<{number}> t, Span<{number}> d) {{ {body} }}";
    }
}
