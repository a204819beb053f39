using System.Reflection;
using System.Runtime.Loader;
using MultiphaseVsd.Core.CSharp.Emitters;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.Windings;
using Conversion = MultiphaseVsd.Core.Windings.Conversion;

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

    private readonly Lazy<BatchPlan> plan;

    /// <summary>Takes the text of a class W in place of the generator's, if one is given.</summary>
    public Subject(Spec spec, Compiler? compiler = null, AssemblyLoadContext? context = null, string? text = null)
    {
        (Spec, Oracle, plan) = (spec, new(spec), new(() => Forms.Plan(spec).Batches));
        var source = $$"""
            {{(text is null ? spec.Attribute : "")}} {{Adapters.Class("W", spec)}}
            static partial class W
            {
                public static {{spec.Number}}[] Matrices() => [.. ForwardMatrix, .. InverseMatrix];
            }
            """;
        Type = (compiler ?? Compiler.Default).Load(source, text, context).GetType("W")!;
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
    public object Kernel(string source, string target, Layout layout)
    {
        var conversion = new Conversion(Enum.Parse<Shape>(source), Enum.Parse<Shape>(target));
        var kernel = Type.GetNestedType(KernelClass.Name, BindingFlags.NonPublic)!
            .GetNestedType(BatchEmitter.KernelName(conversion));
        return plan.Value.FormOf(conversion, layout == Layout.Planar) switch
        {
            BatchForm.Unrolled => Activator.CreateInstance(kernel!)!,
            BatchForm.Table => kernel!.GetProperty("Kernel")!.GetValue(null)!,
            _ => new CompilerServices.RotationKernel(Spec.Phases, toRotating: target == "Dq"),
        };
    }
}
