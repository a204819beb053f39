using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>What the emitters of one class share.</summary>
internal sealed class EmitterContext(Drive drive, ConversionGraphs graphs, KernelPlan plan)
{
    /// <summary>Its margin is for the namespace and the class around the members.</summary>
    public CSharpWriter Writer { get; } = new(drive.Transform.IsSingle, margin: 8);

    public Transform Transform => drive.Transform;

    public ConversionGraphs Graphs => graphs;

    public KernelPlan Plan => plan;

    public Explanation Explanation { get; } = drive.Explain();

    public int Phases => Transform.Winding.Phases;

    public List<string> Fields(Shape shape) => [.. Transform.Names[shape].Select(CSharpWriter.Identifier)];

    /// <summary>Each field's name as a parameter or local variable.</summary>
    public List<string> Locals(Shape shape) =>
        [.. Transform.Names[shape].Select(name => CSharpWriter.Identifier(Casing.Camel(name)))];

    /// <summary>Names for one method, which keep clear of its parameters and of the angles' variables.</summary>
    public ValueNames NewScope()
    {
        var rotation = graphs.Of(new(Shape.AlphaBeta, Shape.Dq)).Rotation!;
        var angles = new RotationPrinter(rotation, "", "").Angles.Select(angle => angle.Name);
        return new(["value", "rotation", "result", "start", "block", "lanes", "columns", "wide", "_", .. angles]);
    }

    /// <summary>Writes what a plan has chosen, under an <c>#if</c> where the JITs differ.</summary>
    public void ForEachJit<T>(ByJit<T> choice, Action<T> write)
        where T : struct, Enum
    {
        var differs = !choice.BeforeNet10.Equals(choice.FromNet10);
        using var condition = Writer.If(differs ? "NET10_0_OR_GREATER" : null);
        write(choice.FromNet10);
        if (differs)
        {
            Writer.Line("#else");
            write(choice.BeforeNet10);
        }
    }
}
