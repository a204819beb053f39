using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// A short cut from d-q to phases, for a controller that commands nothing but d and q. The JIT may not drop a product with a
/// zero, but it does settle a test for one; and where it cannot, the processor predicts it.
/// </summary>
internal static class FirstPlaneBody
{
    /// <summary>With fewer, the whole program is hardly longer.</summary>
    private const int FewestPhases = 6;

    public static bool Serves(EmitterContext context, ConversionGraph graph) =>
        context.Phases >= FewestPhases && graph.Nodes is [RotationNode rotation, _] && rotation.Outputs[0] is not null;

    public static void Write(EmitterContext context, ConversionGraph graph)
    {
        var (w, body) = (context.Writer, new ScalarBody(context));
        var inputs = body.Inputs(Shape.Dq);
        w.Line("// With nothing but the first plane, two columns of the matrix are enough.");
        w.Statement($"if ({string.Join(" && ", inputs.Skip(2).Select(input => input + " == 0"))})", " && ");
        using (w.Indented("{", "}"))
        {
            var plane = body.Rotate((RotationNode)graph.Nodes[0], inputs.GetRange(0, 2));
            string Times(Real entry, string value) => entry.High == 1 ? value : $"{w.Literal(entry)} * {value}";
            string Phase(Real[] row) =>
                row[1].IsZero ? Times(row[0], plane[0])
                : row[0].IsZero ? Times(row[1], plane[1])
                : $"{ScalarBody.MultiplyAdd}({w.Literal(row[1])}, {plane[1]}, {Times(row[0], plane[0])})";
            body.Return(Shape.Abc, [.. graph.Linear!.Matrix.Select(Phase)]);
        }

        w.Gap();
    }
}
