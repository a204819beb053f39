using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// The modulator's methods. The usual case of <c>Modulate</c> is written out, since a control step waits for it. All else goes to
/// the runtime's loops.
/// </summary>
internal sealed class ModulatorBody(EmitterContext context, ModulationPlan plan)
{
    private const string Limits = "dcVoltage, lowestDuty, highestDuty, openLegs";

    private readonly CSharpWriter w = context.Writer;
    private readonly List<string> fields = context.Fields(Shape.Abc);

    /// <summary>The names of the phases that share each neutral.</summary>
    private List<List<string>> Groups => [.. plan.Groups.Select(group => group.Select(phase => fields[phase]).ToList())];

    public void WriteModulate()
    {
        var inQuads = context.Plan.Modulator!.Legs == LegForm.Quads;
        using (w.If(inQuads ? Modern : null))
        {
            if (inQuads)
            {
                w.Body($"if ({Quads.Vectors}.IsHardwareAccelerated)", new QuadDutyBody(context, plan).Write);
                w.Line("#else");
            }

            new ScalarDutyBody(context, plan).Write();
        }

        w.Gap();
        w.Line("// By value, so that the caller's structs can stay in registers, and it has no copy to clear at each call.");
        w.Code($"Abc legs = ModulateAny(voltage, {Limits}, injection, out {w.Number} scale);");
        w.Lines(fields.Select(field => $"duty.{field} = legs.{field};"));
        w.Line("return scale;");
    }

    public void WriteModulateAny() =>
        w.Lines([$"scale = Legs.Modulate(ref legs.{fields[0]}, {Limits}, injection);", "return legs;"]);

    public void WriteHeadroom()
    {
        w.Line($"{Runtime}VoltageRoom room = new {Runtime}VoltageRoom(dcVoltage);");
        if (plan.Groups.Count == 0)
        {
            w.Lines(fields.Select(field => $"room.Alone(first.{field}, second.{field});"));
        }

        var scope = context.NewScope();
        Groups.ForEach(context.Plan.Modulator!.UnrollsPairs ? WritePairs : group => WriteLoopOverPairs(group, scope));
        w.Line($"return {w.FromDouble}room.Share;");
    }

    public void WriteHeadroomWithin()
    {
        w.Line($"{w.Number} usable = Legs.Usable(dcVoltage, lowestDuty, highestDuty);");
        w.Body("if (openLegs == 0)", () => w.Line("return Headroom(in first, in second, usable);"));
        w.Gap();
        w.Line("Abc a = first, b = second;");
        w.Lines([$"Legs.HideOpen(ref a.{fields[0]}, openLegs);", $"Legs.HideOpen(ref b.{fields[0]}, openLegs);"]);
        w.Line("return Headroom(in a, in b, usable);");
    }

    public void WriteFromShunts()
    {
        w.Line("Abc currents = measured;");
        w.Line($"Legs.RebuildUnseen(ref currents.{fields[0]}, ref {Runtime}Fields.From(in duty.{fields[0]}));");
        w.Line("return currents;");
    }

    public void WriteToVoltage()
    {
        var middles = fields.ToDictionary(field => field, _ => w.Literal(0.5));
        var scope = context.NewScope();
        foreach (var group in Groups)
        {
            var mean = scope.Next("mean");
            var sum = string.Join(" + ", group.Select(field => "duty." + field));
            w.Statement($"{w.Number} {mean} = {w.Literal(Real.One / group.Count)} * ({sum});", " + ");
            group.ForEach(field => middles[field] = mean);
        }

        new ScalarBody(context).Return(Shape.Abc, fields.ConvertAll(field => $"dcVoltage * (duty.{field} - {middles[field]})"));
    }

    private void WritePairs(List<string> group)
    {
        for (var index = 0; index < group.Count; index++)
        {
            var a = group[index];
            w.Lines(group.Skip(index + 1).Select(b => $"room.Pair(first.{a}, first.{b}, second.{a}, second.{b});"));
        }
    }

    private void WriteLoopOverPairs(List<string> group, ValueNames scope)
    {
        string Gather(string voltage)
        {
            var name = scope.Next(voltage);
            using var values = w.Block($"{Span("double")} {name} = stackalloc double[]", "};");
            w.Items(group.Select(field => $"{voltage}.{field}"));
            return name;
        }

        w.Line($"room.AllPairs({Gather("first")}, {Gather("second")});");
    }
}
