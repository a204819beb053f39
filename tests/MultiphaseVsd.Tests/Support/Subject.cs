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
        var source = $$"""
            {{Adapters.Class("W", spec)}}
            static partial class W
            {
                public static {{spec.Number}}[] Matrices() => [.. ForwardMatrix, .. InverseMatrix];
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
        Type.GetMethod(Adapters.Name(source, target, layout))!.CreateDelegate<Call<T>>();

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
}
