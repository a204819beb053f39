using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The conversions of one sample.</summary>
internal sealed class SampleEmitter(EmitterContext context, KernelClass kernels)
{
    private readonly CSharpWriter w = context.Writer;

    /// <summary>Declares some conversions, and returns their methods. One that rotates has two.</summary>
    public List<Method> Write(MemberList members, IEnumerable<Conversion> conversions)
    {
        List<Method> methods = [];
        foreach (var conversion in conversions)
        {
            var (graph, plan) = (context.Graphs.Of(conversion), context.Plan.Samples[conversion]);
            var method = Describe(conversion);
            if (conversion.Rotates)
            {
                methods.Add(Describe(conversion, new Parameter(w.Number, "theta", "The electrical angle in radians.")));
                kernels.Add(methods.Last(), $"{method.Name}(in value, {w.Rotation}.FromRadians(theta))", plan.HintWithSine);
                method = Describe(conversion, new Parameter(w.Rotation, "rotation", "The electrical angle."));
            }

            methods.Add(method);
            kernels.Add(method, () => WriteBody(graph, plan), plan.Hint);
            if (graph.Nodes is [LinearNode linear] && plan.Form == SampleForm.Dense)
            {
                kernels.Add(() => DenseBody.WriteMatrix(w, linear));
            }
            else if (plan.HintOfProgram is { } hint)
            {
                kernels.Add(method with { Name = ProgramName(conversion) }, () => WriteProgram(graph.Linear!), hint);
            }
        }

        methods.ForEach(method => KernelClass.Forward(members, method, new() { IsInlined = true }));
        return methods;
    }

    private static string ProgramName(Conversion conversion) => conversion.Source == Shape.Abc ? "Decompose" : "Compose";

    private Method Describe(Conversion conversion, params Parameter[] angle) =>
        new($"{conversion.Target}", $"To{conversion.Target}", [Parameter.In(conversion.Source, "value", "The sample."), .. angle])
        {
            Summary = conversion.Summary + ".",
            Notes = conversion.IsFromPartial ? [("remarks", context.Explanation.NeutralWarning)] : [],
        };

    private void WriteBody(ConversionGraph graph, SamplePlan plan)
    {
        if (plan.FirstPlane is { } legs)
        {
            FirstPlaneBody.Write(context, graph, legs);
            w.Gap();
        }

        switch (plan.Form)
        {
            case SampleForm.Dense:
                DenseBody.Write(context, graph);
                break;
            case SampleForm.Chained:
                w.Line(graph.Rotation is null
                    ? "return ToAlphaBeta(ToAbc(in value));"
                    : "return ToDq(ToAlphaBeta(in value), rotation);");
                break;
            case SampleForm.Columns:
                new ColumnBody(context, graph, plan).Write();
                WriteScalar(graph);
                break;
            default:
                WriteScalar(graph);
                break;
        }
    }

    private void WriteScalar(ConversionGraph graph)
    {
        var program = ProgramName(graph.Conversion);
        switch (graph.Nodes)
        {
            case [RotationNode rotation]:
                var body = new ScalarBody(context);
                body.Return(graph.Conversion.Target, body.Rotate(rotation, body.Inputs(graph.Conversion.Source)));
                break;
            case [LinearNode completion] when graph.Conversion.IsFromPartial:
                WriteProgram(completion);
                break;
            case [LinearNode]:
                w.Line($"return {program}(in value);");
                break;
            case [LinearNode, _]:
                w.Line($"return ToDq({program}(in value), rotation);");
                break;
            default:
                w.Line($"return {program}(ToAlphaBeta(in value, rotation));");
                break;
        }
    }

    private void WriteProgram(LinearNode node)
    {
        w.Line($"// {node.Program.Cost}.");
        new ScalarBody(context).Run(node);
    }
}
