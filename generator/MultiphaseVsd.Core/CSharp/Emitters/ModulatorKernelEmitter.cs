using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>
/// The private methods behind the modulator's public ones. The usual case is written out, since a control step waits for it.
/// All else goes to the runtime's loops.
/// </summary>
internal sealed class ModulatorKernelEmitter(EmitterContext context, ModulationPlan plan)
{
    private const string InverterArguments = "dcVoltage, lowestDuty, highestDuty, openLegs";

    /// <summary>Beyond this, the usual case would use up its caller's budget for inlining.</summary>
    private static readonly InliningLimit Phases = new(24, OnNet8: 16);
    private static readonly InliningLimit PhasesByFour = new(32, OnNet8: 12);

    private readonly CSharpWriter w = context.Writer;
    private readonly List<string> fields = context.Fields(Shape.Abc);

    /// <summary>The parameters that describe a real inverter.</summary>
    public static string[] InverterParameters(CSharpWriter w) =>
        [$"{w.Number} dcVoltage", $"{w.Number} lowestDuty", $"{w.Number} highestDuty", "long openLegs"];

    public void Write(MemberList kernels)
    {
        var (inverter, groups) = (string.Join(", ", InverterParameters(w)), $"{Runtime}LegGroups<{w.Number}>");
        var size = plan.Groups.Count == 0 ? 1 : plan.Groups[0].Length;
        kernels.Property(
            $"public static {groups} Legs",
            $"new {groups}(new byte[] {{ {string.Join(", ", plan.Legs.Select(NumberText.Text))} }}, {size.Text()})");

        (Quads.Serve(context) ? PhasesByFour : Phases).Hint(w, fields.Count, beyond: "Apart");
        kernels.Method(
            $"public static {w.Number} Modulate(in Abc voltage, {inverter}, out Abc duty, {Library}VsdInjection injection)",
            WriteModulate);
        w.Hint("Apart");
        kernels.Method(
            $"private static Abc ModulateAny(Abc legs, {inverter}, {Library}VsdInjection injection, out {w.Number} scale)",
            () => w.Lines([$"scale = Legs.Modulate(ref legs.{fields[0]}, {InverterArguments}, injection);", "return legs;"]));
        kernels.Method($"public static {w.Number} Headroom(in Abc first, in Abc second, {inverter})", () =>
        {
            w.Line($"{w.Number} usable = Legs.Usable(dcVoltage, lowestDuty, highestDuty);");
            using (w.Block("if (openLegs == 0)"))
            {
                w.Line($"return {HostClass}Headroom(in first, in second, usable);");
            }

            w.Gap();
            w.Line("Abc a = first, b = second;");
            w.Lines([$"Legs.HideOpen(ref a.{fields[0]}, openLegs);", $"Legs.HideOpen(ref b.{fields[0]}, openLegs);"]);
            w.Line($"return {HostClass}Headroom(in a, in b, usable);");
        });
        if (plan.Groups.Count > 0)
        {
            kernels.Method("public static Abc FromShunts(in Abc measured, in Abc duty)", () =>
            {
                w.Line("Abc currents = measured;");
                w.Line($"Legs.RebuildUnseen(ref currents.{fields[0]}, ref {Runtime}Fields.From(in duty.{fields[0]}));");
                w.Line("return currents;");
            });
        }
    }

    private void WriteModulate()
    {
        if (Quads.Serve(context))
        {
            w.Line("#if NET8_0_OR_GREATER");
            using (w.Block($"if ({Quads.Vectors}.IsHardwareAccelerated)"))
            {
                new QuadDutyBody(context, plan).Write();
            }

            w.Line("#else");
            new ScalarDutyBody(context, plan).Write();
            w.Line("#endif");
        }
        else
        {
            new ScalarDutyBody(context, plan).Write();
        }

        w.Gap();
        w.Line("// By value, so that the caller's structs can stay in registers, and it has no copy to clear at each call.");
        w.Line($"Abc legs = ModulateAny(voltage, {InverterArguments}, injection, out {w.Number} scale);");
        w.Lines(fields.Select(field => $"duty.{field} = legs.{field};"));
        w.Line("return scale;");
    }
}
