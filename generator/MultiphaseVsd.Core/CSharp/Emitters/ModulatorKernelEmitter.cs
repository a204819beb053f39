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
    private const string Math = Runtime + "DutyMath";
    private const string Injection = Library + "VsdInjection";

    /// <summary>Beyond this, the usual case would use up its caller's budget for inlining.</summary>
    private static readonly InliningLimit Phases = new(24, OnNet8: 16);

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

        Phases.Hint(w, fields.Count, beyond: "Apart");
        kernels.Method(
            $"public static {w.Number} Modulate(in Abc voltage, {inverter}, out Abc duty, {Injection} injection)",
            WriteModulate);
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

    /// <summary>Joins operands two by two, so that the result waits for as few steps as can be.</summary>
    private static string Tree(List<string> operands, Func<string, string, string> join)
    {
        var half = (operands.Count + 1) / 2;
        return operands.Count == 1
            ? operands[0]
            : join(Tree([.. operands.Take(half)], join), Tree([.. operands.Skip(half)], join));
    }

    private static string Min(string left, string right) => $"{Math}.Min({left}, {right})";

    private static string Max(string left, string right) => $"{Math}.Max({left}, {right})";

    private void WriteModulate()
    {
        var isKnown = $"unchecked((uint)injection) <= (uint){Injection}.ClampPeak";
        using (w.Block($"if ({isKnown} && openLegs == 0 && {Math}.AreLimits(lowestDuty, highestDuty))"))
        {
            WriteUsualCase();
        }

        w.Gap();
        w.Line("// Only this copy has its address taken, so the caller's values can stay in registers.");
        w.Line("Abc legs = voltage;");
        Declare("scale", $"Legs.Modulate(ref legs.{fields[0]}, dcVoltage, lowestDuty, highestDuty, openLegs, injection)");
        w.Lines(fields.Select(field => $"duty.{field} = legs.{field};"));
        w.Line("return scale;");
    }

    private void WriteUsualCase()
    {
        // With no neutral, all phases count as one group that gets no offset.
        var hasNeutral = plan.Groups.Count > 0;
        var groups = (hasNeutral ? plan.Groups : [[.. plan.Legs]]).Select((group, index) =>
            (Number: (index + 1).Text(), Fields: group.Select(phase => fields[phase]).ToList())).ToList();
        foreach (var (number, members) in groups)
        {
            var voltages = members.ConvertAll(field => "voltage." + field);
            Declare("low" + number, Tree(voltages, Min));
            Declare("high" + number, Tree(voltages, Max));
        }

        var half = w.Literal(0.5);
        string Choose(string plain, string offset) => hasNeutral ? $"injection == {Injection}.None ? {plain} : {offset}" : plain;
        Declare("width", Choose($"2 * {Min($"{half} - lowestDuty", $"highestDuty - {half}")}", "highestDuty - lowestDuty"));
        Declare("usable", "dcVoltage * width");
        var peak = Tree([.. groups.Select(group => Max($"high{group.Number}", $"-low{group.Number}"))], Max);
        Declare("need", Choose($"2 * {peak}", Tree([.. groups.Select(group => $"high{group.Number} - low{group.Number}")], Max)));
        Declare("total", string.Join(" + ", plan.Legs.Select(phase => "voltage." + fields[phase])), gap: " + ");
        using var ordinary = w.Block($"if ({Math}.AreOrdinary(total, usable, need))");
        w.Line("// A branch, so that a voltage that fits need not wait for a division.");
        Declare("reach", "need > usable ? need : usable");
        Declare("gain", "width / reach");
        w.Line("// Each group is measured from one voltage and its duty, so that a clamped leg comes out exactly.");
        w.Line($"{w.Number} anchor = 0, level = {half};");
        foreach (var (number, members) in groups)
        {
            if (hasNeutral)
            {
                WriteAnchor("low" + number, "high" + number);
            }

            foreach (var field in members)
            {
                var duty = $"{Runtime}Scalar.MultiplyAdd(voltage.{field} - anchor, gain, level)";
                w.Line($"duty.{field} = {Min(Max(duty, "lowestDuty"), "highestDuty")};");
            }
        }

        w.Line("return usable / reach;");
    }

    private void WriteAnchor(string low, string high)
    {
        using (w.Block($"if (injection == {Injection}.MinMax)"))
        {
            w.Line($"anchor = {w.Literal(0.5)} * ({low} + {high});");
            w.Line($"level = {w.Literal(0.5)} * (lowestDuty + highestDuty);");
        }

        using (w.Block($"else if (injection != {Injection}.None)"))
        {
            w.Line($"bool isHigh = injection == {Injection}.ClampPeak ? {high} >= -{low} : injection == {Injection}.ClampHigh;");
            w.Line($"anchor = isHigh ? {high} : {low};");
            w.Line("level = isHigh ? highestDuty : lowestDuty;");
        }

        w.Gap();
    }

    private void Declare(string name, string value, string gap = "), ") => w.Statement($"{w.Number} {name} = {value};", gap);
}
