using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The private class that does the work. Each public method forwards to its namesake there.</summary>
internal sealed class KernelClass
{
    public const string Name = "VsdKernels";

    private readonly EmitterContext context;
    private readonly MemberList members;

    /// <summary>Starts the part that the kernels' file holds. Its mark counts for all parts.</summary>
    public KernelClass(EmitterContext context, MemberList file)
    {
        context.Writer.MarkGenerated();
        (this.context, members) = (context, OpenPart(file));
    }

    public static ByJit<Inlining> Inline { get; } = new(Inlining.Inline, Inlining.Inline);

    public static MemberList OpenPart(MemberList file) => file.OpenType("private static partial class", Name);

    public static void Forward(MemberList file, Method method, Traits? traits = null) =>
        file.Method("public static", method, $"{Name}.{method.Call}", traits);

    /// <summary>Adds whatever an action writes.</summary>
    public void Add(Action declaration) => members.Unlisted(declaration);

    public void Add(Method method, Action body, ByJit<Inlining>? hint = null) => Add(() =>
    {
        WriteHint(hint);
        context.Writer.Body(method.Header("public static"), body);
    });

    public void Add(Method method, string expression, ByJit<Inlining>? hint = null) => Add(() =>
    {
        WriteHint(hint);
        context.Writer.Arrow(method.Header("public static"), expression);
    });

    private void WriteHint(ByJit<Inlining>? hint)
    {
        if (hint is { } choice)
        {
            context.ForEachJit(choice, inlining => context.Writer.Hint($"{inlining}"));
        }
    }
}
