using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// One sample of a winding that is too large to unroll. The runtime multiplies it, and the planes are turned where they lie.
/// </summary>
internal static class DenseBody
{
    /// <summary>Declares the matrix of a node. Its class keeps it from being laid out before it is needed.</summary>
    public static void WriteMatrix(CSharpWriter w, LinearNode node)
    {
        var (type, name) = ($"{Aliases.Runtime}DenseMatrix<{w.Number}>", Direction(node));
        using var holder = w.Block($"public static class Dense{name}");
        w.Line($"public static readonly {type} Matrix = new {type}({name}Matrix);");
    }

    public static void Write(EmitterContext context, ConversionGraph graph)
    {
        var (w, conversion, source) = (context.Writer, graph.Conversion, "value");
        var body = new ScalarBody(context);
        if (graph.Nodes is [RotationNode before, _])
        {
            source = body.Scope.Take("turned");
            w.Line($"Dq {source} = value;");
            TurnInPlace(context, body, before, source);
        }

        w.Line($"Dense{Direction(graph.Linear!)}.Matrix.Multiply(in {source}, out {conversion.Target} result);");
        if (graph.Nodes is [_, RotationNode after])
        {
            TurnInPlace(context, body, after, "result");
        }

        w.Line("return result;");
    }

    private static string Direction(LinearNode node) => node.Conversion.Source == Shape.Abc ? "Forward" : "Inverse";

    private static void TurnInPlace(EmitterContext context, ScalarBody body, RotationNode node, string sample)
    {
        var fields = context.Fields(Shape.Dq).ConvertAll(field => $"{sample}.{field}");
        var turned = body.Rotate(node, fields);
        var rows = Enumerable.Range(0, fields.Count).Where(row => node.Outputs[row] is not null);
        context.Writer.Lines(rows.Select(row => $"{fields[row]} = {turned[row]};"));
    }
}
