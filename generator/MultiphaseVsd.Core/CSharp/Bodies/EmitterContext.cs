using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>What the emitters of one class share.</summary>
internal sealed class EmitterContext(Transform transform, Explanation explanation, CancellationToken cancellation)
{
    /// <summary>The class that holds everything private.</summary>
    public const string Kernels = "VsdKernels";

    // The JIT stops inlining at about 900 locals, of which the sine and cosine take some. It stops optimising at 8,000 uses
    // of them.
    private const int MostLocals = 800;
    private const int MostLocalsOnNet8 = 510;
    private const int MostOperations = 1100;
    private const int LocalsPerRotation = 12;
    private const int LocalsPerField = 4;
    private const int LocalsPerTransposedField = 28;

    /// <summary>Its margin is for the namespace and the class around the members.</summary>
    public CSharpWriter Writer { get; } = new(transform.IsSingle, margin: 8);

    public Transform Transform => transform;

    public ConversionGraphs Graphs { get; } = new(transform, cancellation);

    public Programs Programs => Graphs.Programs;

    public Explanation Explanation => explanation;

    public int Phases => transform.Winding.Phases;

    /// <summary>Whether the programs are printed as code, and not as tables.</summary>
    public bool IsUnrolled => Fits(LocalsPerField, MostLocals);

    /// <summary>Whether each step may have a variable of its own, even on .NET 8, whose JIT inlines less.</summary>
    public bool NamesEveryStep => Fits(LocalsPerField, MostLocalsOnNet8);

    /// <summary>Whether the transposition of structs fits into the kernel as well.</summary>
    public bool UnrollsTransposition => Fits(LocalsPerTransposedField, MostLocals);

    /// <summary>Whether it also fits on .NET 8.</summary>
    public bool UnrollsTranspositionOnNet8 => Fits(LocalsPerTransposedField, MostLocalsOnNet8);

    /// <summary>Starts a part of <see cref="Kernels"/>.</summary>
    public static MemberList OpenKernels(MemberList members) =>
        members.OpenType($"private static partial class {Kernels}", extensible: false);

    /// <summary>
    /// Whether the JIT still optimises a program on one sample, and its locals take little stack where it does not.
    /// </summary>
    public static bool IsShort(KernelProgram program) => program.Operations <= MostOperations;

    public List<string> Fields(Shape shape) => [.. transform.Names[shape].Select(CSharpWriter.Identifier)];

    /// <summary>Each field's name as a parameter or local variable.</summary>
    public List<string> Locals(Shape shape) =>
        [.. transform.Names[shape].Select(name => CSharpWriter.Identifier(Casing.Camel(name)))];

    /// <summary>Names for one method, which keep clear of its parameters and of the angles' variables.</summary>
    public ValueNames NewScope()
    {
        var rotation = Graphs.Of(new(Shape.AlphaBeta, Shape.Dq)).Rotation!;
        var angles = new RotationPrinter(rotation, "", "").Angles.Select(angle => angle.Name);
        return new(["value", "rotation", "result", "start", "block", "lanes", "columns", "wide", "_", .. angles]);
    }

    private bool Fits(int localsPerField, int mostLocals)
    {
        var operations = Math.Max(Programs.Forward.Operations, Programs.Inverse.Operations);
        var steps = Math.Max(Programs.Forward.Steps.Count, Programs.Inverse.Steps.Count);
        var locals = steps + (localsPerField * Phases) + (LocalsPerRotation * transform.Frame.Turning.Count());
        return operations <= MostOperations && locals <= mostLocals;
    }
}
