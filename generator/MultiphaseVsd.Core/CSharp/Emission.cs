using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>What the emitters of one class share.</summary>
internal sealed class Emission(Transform transform, CancellationToken cancellation)
{
    // The JIT stops inlining at about 900 locals, of which the sine and cosine take some. It stops optimising at 8,000 uses
    // of them.
    private const int MostLocals = 800;
    private const int MostOperations = 1100;

    public CSharpWriter Writer { get; } = new(transform.IsSingle);

    public Transform Transform => transform;

    public Programs Programs { get; } = new(transform, cancellation);

    public Explanation Explanation { get; } = new(transform);

    public int Phases => transform.Winding.Phases;

    /// <summary>Whether the programs are printed as code, and not as tables.</summary>
    public bool IsUnrolled => Fits(localsPerField: 4);

    /// <summary>Whether the transposition of structs fits into the kernel as well.</summary>
    public bool UnrollsTransposition => Fits(localsPerField: 28);

    public List<string> Fields(Shape shape) => [.. transform.Names[shape].Select(CSharpWriter.Identifier)];

    /// <summary>Each field's name as a parameter or local variable.</summary>
    public List<string> Locals(Shape shape) =>
        [.. transform.Names[shape].Select(name => CSharpWriter.Identifier(Casing.Camel(name)))];

    /// <summary>Names for one method, which keep clear of its parameters and of the angles' variables.</summary>
    public ValueNames NewScope() => new(
        ["value", "rotation", "result", "start", "block", "lanes", "columns", "_", .. AngleChain.Of(transform.Frame, "", "")
            .Select(link => link.Name)]);

    private bool Fits(int localsPerField) => new[] { Programs.Forward, Programs.Inverse }.All(program =>
        program.Operations <= MostOperations
            && program.Steps.Count + (localsPerField * Phases) + (12 * transform.Frame.Turning.Count()) <= MostLocals);
}
