using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The conversions from <c>Sensors</c> and <c>LineToLine</c>.</summary>
internal sealed class SensorsEmitter(EmitterContext context)
{
    private readonly CSharpWriter w = context.Writer;

    public void Write(MemberList members)
    {
        var method = new SampleMethod(context, members);
        foreach (var conversion in Conversion.FromPartial(context.Transform))
        {
            if (ToUnroll(conversion) is { } node && EmitterContext.IsShort(node.Program))
            {
                var remarks = $"{context.Explanation.NeutralWarning} It takes {node.Program.Cost}.";
                method.Write(conversion, remarks, () => new ScalarBody(context).Run(node));
            }
            else
            {
                var call = conversion.Rotates ? "ToDq(ToAlphaBeta(in value), rotation)" : "ToAlphaBeta(ToAbc(in value))";
                method.Write(conversion, context.Explanation.NeutralWarning, () => w.Line($"return {call};"));
            }
        }
    }

    /// <summary>Null where the conversion is made of two others.</summary>
    private LinearNode? ToUnroll(Conversion conversion) =>
        context.Graphs.Of(conversion).Nodes is [LinearNode node] && (conversion.Target == Shape.Abc || context.IsUnrolled)
            ? node
            : null;
}
