using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Faults;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The members that the structs <c>PostFault</c> and <c>Sharing</c> have in common.</summary>
internal static class FiguresEmitter
{
    /// <summary>Writes the two figures, the method <c>Reference</c> with its own summary and body, and the formatting.</summary>
    public static void Write(CSharpWriter w, string referenceMeaning, Action referenceBody)
    {
        w.Summary(FaultPlan.DeratingMeaning);
        w.Line($"public {w.Number} Derating {{ get; }}");
        w.Summary(FaultPlan.LossFactorMeaning);
        w.Line($"public {w.Number} LossFactor {{ get; }}");
        w.Summary(referenceMeaning);
        w.Doc("param name=\"alpha\"", "The whole machine's alpha current, which the reference keeps.");
        w.Doc("param name=\"beta\"", "The whole machine's beta current, which the reference keeps.");
        w.Body($"public AlphaBeta Reference({w.Number} alpha, {w.Number} beta)", referenceBody);

        w.Summary("The derating and the loss factor, in the invariant culture.");
        w.Arrow("public override string ToString()", "this.ToString(null, null)");
        w.Summary("The same in a format such as F2. The culture is invariant unless both are given.");
        using (w.Block($"public string ToString(string format, {Sys}IFormatProvider formatProvider)"))
        {
            w.Line($"{w.Number}[] values = {{ this.Derating, this.LossFactor }};");
            w.Line($"return {Runtime}Fields.Format(ref values[0], \"Derating LossFactor\", format, formatProvider);");
        }
    }
}
