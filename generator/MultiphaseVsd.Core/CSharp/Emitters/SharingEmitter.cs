using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary><c>TryShare</c> and the struct <c>Sharing</c>.</summary>
internal sealed class SharingEmitter(EmitterContext context, KernelClass kernels, SharingPlan plan)
{
    private static readonly string[] Given = ["alpha", "beta"];

    /// <summary>Either body would use up its caller's inlining budget.</summary>
    private static readonly ByJit<Inlining> Apart = new(Inlining.Apart, Inlining.Apart);

    private readonly CSharpWriter w = context.Writer;

    public void Write(MemberList members)
    {
        var tryShare = new Method(
            "bool",
            "TryShare",
            Parameter.In(Shape.Abc, "weights", SharingPlan.WeightsMeaning),
            Parameter.Out("Sharing", "sharing", "The references, or the default if there are none."))
        {
            Summary = SharingPlan.Meaning,
            Notes =
            [
                ("returns", "False for a weight that is negative or not finite, or if no rotating field is possible."),
                ("remarks", plan.Neutrals.Description),
            ],
        };
        KernelClass.Forward(members, tryShare);
        w.Summary("The current references for one set of weights.");
        members.Type("public readonly struct", "Sharing", Sys + "IFormattable", WriteStruct);

        var body = new SharingBody(context, plan);
        var forTorque = new Method(
            "Abc", "ForTorque", Parameter.In(Shape.Abc, "weights"), Parameter.In(Shape.Abc, "k"), new(w.Number, "torque"));
        kernels.Add(tryShare, body.WriteTryShare, Apart);
        kernels.Add(forTorque, body.WriteForTorque, Apart);
    }

    private void WriteStruct()
    {
        w.Line("// The scaled weights, and the phase currents for alpha = 1 and for beta = 1.");
        w.Line("private readonly Abc weights, forAlpha, forBeta;");
        w.Gap();
        var figures = $"{w.Number} derating, {w.Number} lossFactor";
        w.Hint("Inline");
        w.Body($"internal Sharing(in Abc weights, in Abc forAlpha, in Abc forBeta, {figures})", () =>
        {
            w.Lines(["this.weights = weights;", "this.forAlpha = forAlpha;", "this.forBeta = forBeta;"]);
            w.Lines(["this.Derating = derating;", "this.LossFactor = lossFactor;"]);
        });

        FiguresEmitter.Write(w, SharingPlan.ReferenceMeaning, () =>
        {
            w.Line($"AlphaBeta result = {KernelClass.Name}.ToAlphaBeta((alpha * this.forAlpha) + (beta * this.forBeta));");
            var rows = context.Fields(Shape.AlphaBeta).Take(context.Transform.MachinePlaneRows);
            w.Lines(rows.Zip(Given, (field, given) => $"result.{field} = {given};"));
            w.Line("return result;");
        });

        w.Summary(SharingPlan.TorqueMeaning);
        w.Doc("param name=\"torquePerAmpere\"", SharingPlan.TorquePerAmpereMeaning);
        w.Doc("param name=\"torque\"", "The torque that is wanted.");
        w.Hint("Inline");
        w.Arrow(
            $"public Abc ForTorque(in Abc torquePerAmpere, {w.Number} torque)",
            $"{KernelClass.Name}.ForTorque(in this.weights, in torquePerAmpere, torque)");
    }
}
