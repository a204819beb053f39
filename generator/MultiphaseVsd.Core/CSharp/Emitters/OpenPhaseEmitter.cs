using System.Globalization;
using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The <c>Phase</c> enum, the <c>PostFault</c> struct and the look-up.</summary>
internal sealed class OpenPhaseEmitter(
    EmitterContext context, KernelClass kernels, FaultPlan plan, CancellationToken cancellation)
{
    private const string Tables = KernelClass.Name + ".Faults";

    private readonly CSharpWriter w = context.Writer;
    private readonly List<Fault> faults = FaultTable.Solve(plan, cancellation);

    private string RecordLength => faults[0].MinimumLoss.Values.Count().Text();

    public void Write(MemberList members)
    {
        var lookUp = new Method(
            "bool",
            "TryGetPostFault",
            new("Phase", "open", "The open phases."),
            new(Library + "VsdFaultStrategy", "strategy", "What the remaining currents are optimised for."),
            Parameter.Out("PostFault", "fault", "The references, or the default if there are none."))
        {
            Summary = "Looks up the references for running on with some phases open.",
            Notes =
            [
                ("returns", "False if too many phases are open, or those that are left can make no rotating field."),
                ("remarks", plan.Assumption),
            ],
        };
        KernelClass.Forward(members, lookUp);
        kernels.Add(lookUp, WriteLookUp);

        w.Summary("The phases, one bit each.");
        w.Line($"[{Sys}Flags]");
        members.Type("public enum", "Phase", "long", WritePhases);
        w.Summary("The current references for one combination of open phases and one strategy.");
        members.Type("public readonly struct", "PostFault", Sys + "IFormattable", WritePostFault);
        KernelClass.OpenPart(members).Unlisted(() => w.Body("public static class Faults", WriteTables));
    }

    private void WriteLookUp()
    {
        w.Line($"int index = {Runtime}FaultLookup.Find(Faults.Open, (long)open, strategy);");
        w.Line($"fault = index < 0 ? default : new PostFault(index * {RecordLength});");
        w.Line("return index >= 0;");
    }

    private void WritePhases()
    {
        w.Summary("No phase.");
        w.Line("None = 0,");
        var fields = context.Fields(Shape.Abc);
        for (var column = 0; column < fields.Count; column++)
        {
            w.Summary(context.Explanation.Field(Shape.Abc, column));
            w.Line($"{fields[column]} = 1L << {column.Text()},");
        }
    }

    private void WritePostFault()
    {
        w.Line("private readonly int start;");
        w.Gap();
        using (w.Block("internal PostFault(int start)"))
        {
            w.Line("this.start = start;");
            w.Line($"this.Derating = {Tables}.Records[start];");
            w.Line($"this.LossFactor = {Tables}.Records[start + 1];");
        }

        FiguresEmitter.Write(w, FaultPlan.ReferenceMeaning, () =>
        {
            var span = ReadOnlySpan(w.Number);
            w.Line($"{span} shares = new {span}({Tables}.Records, this.start, {RecordLength});");
            new ScalarBody(context).Return(Shape.AlphaBeta, plan.ReferenceExpressions(index => $"shares[{index}]"));
        });
    }

    private void WriteTables()
    {
        w.Table("ulong", "Open", faults.Select(fault => "0x" + fault.Open.ToString("X", CultureInfo.InvariantCulture)));
        w.Gap();
        w.Line("// " + FaultTable.Layout);
        using (w.Block($"public static readonly {w.Number}[] Records =", "};"))
        {
            foreach (var fault in faults)
            {
                w.Line("// " + string.Join(" ", plan.NamesOf(fault.Open).DefaultIfEmpty("None")));
                w.Items(fault.MinimumLoss.Values.Select(value => w.Literal(value)));
                w.Items(fault.MaximumTorque.Values.Select(value => w.Literal(value)));
            }
        }
    }
}
