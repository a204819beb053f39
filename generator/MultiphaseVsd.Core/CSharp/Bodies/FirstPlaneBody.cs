using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>The short cut of <see cref="FirstPlanePrinter"/>, phase by phase or four at a time.</summary>
internal static class FirstPlaneBody
{
    public static void Write(EmitterContext context, ConversionGraph graph, LegForm legs)
    {
        var (w, body, byFour) = (context.Writer, new ScalarBody(context), legs == LegForm.Quads);
        var inputs = body.Inputs(Shape.Dq);
        List<string> conditions = [.. inputs.Skip(2).Select(input => input + " == 0")];
        if (byFour)
        {
            conditions.Insert(0, $"{Quads.Vectors}.IsHardwareAccelerated");
        }

        using var condition = w.If(byFour ? Aliases.Modern : null);
        w.Line("// " + FirstPlanePrinter.Reason);
        w.Statement($"if ({string.Join(" && ", conditions)})", " && ");
        using (w.Indented("{", "}"))
        {
            var rotation = (RotationNode)graph.Nodes[0];
            if (byFour)
            {
                ReturnByFour(context, body, rotation, graph.Linear!.Matrix);
            }
            else
            {
                var plane = body.Rotate(rotation, inputs.GetRange(0, 2));
                body.Return(Shape.Abc, new FirstPlanePrinter(w, ScalarBody.MultiplyAdd).Phases(graph, plane[0], plane[1]));
            }
        }
    }

    private static void ReturnByFour(EmitterContext context, ScalarBody body, RotationNode rotation, Real[][] matrix)
    {
        var (w, quads, inputs) = (context.Writer, new Quads(context), body.Inputs(Shape.Dq));
        var angles = body.DeclareAngles(rotation);
        w.Line($"{Aliases.Runtime}Columns columns = default;");
        w.Line($"{CSharpWriter.Unsafe}.SkipInit(out Abc result);");
        w.Line("// The columns are turned and not the plane, since a controller knows its angle before its voltage.");
        foreach (var quad in quads.All)
        {
            string Entries(int column, bool negated) =>
                string.Join(", ", quad.Select(row => w.Literal(negated ? -matrix[row][column] : matrix[row][column])));

            List<string> turned = [];
            foreach (var turn in rotation.Outputs.Take(2).OfType<Turn<int>>())
            {
                var (column, cos, sin) = (body.Scope.Next("column"), angles.Name(turn.Cos), angles.Name(turn.Sin));
                w.Code($"{Quads.Type} {column} = columns.Multiply({cos}, {Entries(turn.Own, negated: false)});");
                w.Code($"{column} = columns.MultiplyAdd({column}, {sin}, {Entries(turn.Other, negated: !turn.Subtracts)});");
                turned.Add(column);
            }

            var sum = body.Scope.Next("sum");
            w.Line($"{Quads.Type} {sum} = {Quads.Steps}.Combine({inputs[0]}, {turned[0]}, {inputs[1]}, {turned[1]});");
            quads.Store("result", quad, sum);
        }

        w.Line("return result;");
    }
}
