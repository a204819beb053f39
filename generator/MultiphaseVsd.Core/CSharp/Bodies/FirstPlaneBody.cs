using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>The short cut of <see cref="FirstPlanePrinter"/>, phase by phase or four at a time.</summary>
internal static class FirstPlaneBody
{
    /// <summary>With fewer, the whole program is hardly longer.</summary>
    private const int FewestPhases = 6;

    public static bool Serves(EmitterContext context, ConversionGraph graph) =>
        context.Phases >= FewestPhases && FirstPlanePrinter.Serves(graph);

    public static void Write(EmitterContext context, ConversionGraph graph)
    {
        var (w, body, byFour) = (context.Writer, new ScalarBody(context), Quads.Serve(context));
        var inputs = body.Inputs(Shape.Dq);
        List<string> conditions = [.. inputs.Skip(2).Select(input => input + " == 0")];
        if (byFour)
        {
            w.Line("#if NET8_0_OR_GREATER");
            conditions.Insert(0, $"{Quads.Vectors}.IsHardwareAccelerated");
        }

        w.Line("// " + FirstPlanePrinter.Reason);
        w.Statement($"if ({string.Join(" && ", conditions)})", " && ");
        using (w.Indented("{", "}"))
        {
            var plane = body.Rotate((RotationNode)graph.Nodes[0], inputs.GetRange(0, 2));
            if (byFour)
            {
                ReturnByFour(context, body.Scope, graph.Linear!.Matrix, plane);
            }
            else
            {
                body.Return(Shape.Abc, new FirstPlanePrinter(w, ScalarBody.MultiplyAdd).Phases(graph, plane[0], plane[1]));
            }
        }

        w.Lines(byFour ? ["#endif"] : []);
        w.Gap();
    }

    private static void ReturnByFour(EmitterContext context, ValueNames scope, Real[][] matrix, List<string> plane)
    {
        var (w, quads) = (context.Writer, new Quads(context));
        w.Line($"{CSharpWriter.Runtime}Columns columns = default;");
        w.Line($"{CSharpWriter.Unsafe}.SkipInit(out Abc result);");
        foreach (var quad in quads.All)
        {
            string Column(int column) => string.Join(", ", quad.Select(row => w.Literal(matrix[row][column])));
            var sum = scope.Next("sum");
            w.Line($"{Quads.Type} {sum} = columns.Multiply({plane[0]}, {Column(0)});");
            w.Line($"{sum} = columns.MultiplyAdd({sum}, {plane[1]}, {Column(1)});");
            quads.Store("result", quad, sum);
        }

        w.Line("return result;");
    }
}
