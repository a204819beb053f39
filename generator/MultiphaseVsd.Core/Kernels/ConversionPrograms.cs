using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>The program of each conversion's matrix: all that it does besides turning.</summary>
internal sealed class ConversionPrograms(Transform transform)
{
    private readonly Programs programs = new(transform);
    private readonly Dictionary<Shape, KernelProgram> folded = [];

    /// <summary>Null for a rotation alone.</summary>
    public KernelProgram? Of(Conversion conversion) => conversion switch
    {
        { IsRotationAlone: true } => null,
        { Source: Shape.Abc } => programs.Forward,
        { Source: Shape.AlphaBeta or Shape.Dq } => programs.Inverse,
        { Target: Shape.Abc } => programs.Complete(conversion.Source),
        _ => Folded(conversion.Source),
    };

    private KernelProgram Folded(Shape source)
    {
        if (!folded.TryGetValue(source, out var program))
        {
            folded[source] = program = programs.CompleteAndForward(source);
        }

        return program;
    }
}
