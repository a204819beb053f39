using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The six conversions of one sample.</summary>
internal sealed class SampleEmitter(EmitterContext context)
{
    /// <summary>A longer program would use up its caller's budget for inlining.</summary>
    private static readonly InliningLimit Operations = new(200, OnNet8: 120);

    private readonly CSharpWriter w = context.Writer;

    public void Write(MemberList members, MemberList kernels)
    {
        var method = new SampleMethod(context, members);
        foreach (var graph in Conversion.All.Select(context.Graphs.Of))
        {
            var remarks = graph.Nodes is [LinearNode linear] ? $"The factored form takes {linear.Program.Cost}." : null;
            method.Write(graph.Conversion, remarks, () => WriteBody(graph));
        }

        if (context.IsUnrolled)
        {
            WriteProgram(kernels, "Decompose", new(Shape.Abc, Shape.AlphaBeta));
            WriteProgram(kernels, "Compose", new(Shape.AlphaBeta, Shape.Abc));
            return;
        }

        kernels.Type($"public static class {DenseBody.Matrices}", () =>
        {
            var type = $"{Runtime}DenseMatrix<{w.Number}>";
            w.Line($"public static readonly {type} Forward = new {type}(Facts.Forward);");
            w.Line($"public static readonly {type} Inverse = new {type}(Facts.Inverse);");
        });
    }

    private void WriteBody(ConversionGraph graph)
    {
        var conversion = graph.Conversion;
        if (graph.Nodes is [RotationNode rotation])
        {
            var body = new ScalarBody(context);
            body.Return(conversion.Target, body.Rotate(rotation, body.Inputs(conversion.Source)));
            return;
        }

        if (!context.IsUnrolled)
        {
            DenseBody.Write(context, graph);
            return;
        }

        if (FirstPlaneBody.Serves(context, graph))
        {
            FirstPlaneBody.Write(context, graph);
        }

        if (ColumnBody.IsFaster(context, graph))
        {
            new ColumnBody(context, graph).Write();
        }

        w.Line((conversion.Source, conversion.Target) switch
        {
            (_, Shape.AlphaBeta) => $"return {EmitterContext.Kernels}.Decompose(in value);",
            (_, Shape.Dq) => $"return ToDq({EmitterContext.Kernels}.Decompose(in value), rotation);",
            (Shape.AlphaBeta, _) => $"return {EmitterContext.Kernels}.Compose(in value);",
            _ => $"return {EmitterContext.Kernels}.Compose(ToAlphaBeta(in value, rotation));",
        });
    }

    private void WriteProgram(MemberList kernels, string name, Conversion conversion)
    {
        var node = context.Graphs.Of(conversion).Linear!;
        w.Line($"// {node.Program.Cost}.");
        Operations.Hint(w, context.Programs.Forward.Operations, beyond: "Apart");
        var header = $"public static {conversion.Target} {name}(in {conversion.Source} value)";
        kernels.Method(header, () => new ScalarBody(context).Run(node));
    }
}
