using MultiphaseVsd.Core.CSharp.Bodies;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Emitters;

/// <summary>The way from voltages to duties, and back.</summary>
/// <param name="context">What the emitters share.</param>
/// <param name="kernels">Takes the bodies.</param>
/// <param name="plan">The neutrals.</param>
/// <param name="hasOpenLegs">Whether the class has the enum <c>Phase</c>.</param>
internal sealed class ModulationEmitter(EmitterContext context, KernelClass kernels, ModulationPlan plan, bool hasOpenLegs)
{
    private const string Inverter = "Inverter", FromShunts = "FromShunts";

    private readonly CSharpWriter w = context.Writer;
    private readonly ModulatorBody bodies = new(context, plan);

    /// <summary>The names that came to existing classes unasked, and so could hide one that they use.</summary>
    public static IReadOnlyList<string> NewNames { get; } = [Inverter, FromShunts];

    /// <summary>A real inverter, as the kernels and generic code take it.</summary>
    private Parameter[] Limits =>
        [new(w.Number, "dcVoltage"), new(w.Number, "lowestDuty"), new(w.Number, "highestDuty"), new("long", "openLegs")];

    /// <summary>Declares the members, and returns the kernels that generic code calls.</summary>
    public List<Method> Write(MemberList members)
    {
        w.Summary(ModulationPlan.LinearLimitMeaning);
        members.Constant(w.Number, "LinearLimit", w.Literal(plan.LinearLimit));
        List<Method> methods = [.. WriteIdealInverter(members), .. WriteRealInverter(members)];
        if (plan.Groups.Count > 0)
        {
            methods.Add(WriteFromShunts(members));
        }

        return methods;
    }

    private Method[] WriteIdealInverter(MemberList members)
    {
        var dc = new Parameter(w.Number, "dcVoltage", "The DC link's voltage, in the same unit.");
        var duty = Parameter.In(Shape.Abc, "duty", "Each upper switch's share of the period.");
        var toVoltage = new Method("Abc", "ToVoltage", duty, dc)
        {
            Summary = "The phase voltages that some duty cycles make: what an observer should be told.",
        };
        KernelClass.Forward(members, Modulate(dc), new() { IsInlined = true });
        KernelClass.Forward(members, Headroom(dc));
        KernelClass.Forward(members, toVoltage);

        const string Ideal = "Modulate(in voltage, dcVoltage, lowestDuty: 0, highestDuty: 1, openLegs: 0, out duty, injection)";
        kernels.Add(Modulate(dc), Ideal, KernelClass.Inline);
        kernels.Add(Headroom(dc), bodies.WriteHeadroom);
        kernels.Add(toVoltage, bodies.WriteToVoltage);
        return [Modulate(dc), Headroom(dc), toVoltage];
    }

    /// <summary>Classes get these members unasked, so each yields to the user's own.</summary>
    private Method[] WriteRealInverter(MemberList members)
    {
        WriteStruct(members);
        var traits = new Traits { Yields = true, Needs = members.All[members.All.Count - 1], IsInlined = true };
        var inverter =
            Parameter.In(Inverter, "inverter", "The DC link's voltage, in the same unit, and the limits of the duties.");
        var fields = "inverter.DcVoltage, inverter.LowestDuty, inverter.HighestDuty, "
            + (hasOpenLegs ? "(long)inverter.OpenLegs" : "openLegs: 0");
        foreach (var method in new[] { Modulate(inverter), Headroom(inverter) })
        {
            var call = method.Call.Replace(inverter.Argument, fields);
            members.Method("public static", method, $"{KernelClass.Name}.{call}", traits);
        }

        var scale = Parameter.Out(w.Number, "scale", "The factor on the voltages.");
        var any = new Method("Abc", "ModulateAny", [new("Abc", "legs"), .. Limits, new(DutyBody.Injection, "injection"), scale]);
        kernels.Add(Modulate(Limits), bodies.WriteModulate, context.Plan.Modulator!.Hint);
        kernels.Add(any, bodies.WriteModulateAny, new(Inlining.Apart, Inlining.Apart));
        kernels.Add(Headroom(Limits), bodies.WriteHeadroomWithin);

        var (groups, size) = ($"{Runtime}LegGroups<{w.Number}>", plan.Neutrals.GroupSize);
        var legs = string.Join(", ", plan.Neutrals.Legs.Select(NumberText.Text));
        kernels.Add(() => w.Arrow($"public static {groups} Legs", $"new {groups}(new byte[] {{ {legs} }}, {size.Text()})"));
        return [Modulate(Limits), Headroom(Limits)];
    }

    private Method WriteFromShunts(MemberList members)
    {
        var method = new Method(
            "Abc",
            FromShunts,
            Parameter.In(Shape.Abc, "measured", "The currents. What the replaced phases measured does not matter."),
            Parameter.In(Shape.Abc, "duty", "The duties that were in force when the currents were sampled."))
        {
            Summary = "For low-side shunts: in each group, the phase with the highest duty becomes minus the sum of the others.",
        };
        KernelClass.Forward(members, method, new() { Yields = true });
        kernels.Add(method, bodies.WriteFromShunts);
        return method;
    }

    private Method Modulate(params Parameter[] inverter) => new(w.Number, "Modulate",
    [
        Parameter.In(Shape.Abc, "voltage", "The phase voltages."),
        .. inverter,
        Parameter.Out(
            Shape.Abc, "duty", "Each upper switch's share of the period, from 0 to 1. It may be the voltage's variable."),
        new(DutyBody.Injection, "injection", "The offset on the phases that share a neutral.")
        {
            Default = DutyBody.Injection + ".MinMax",
        },
    ])
    {
        Summary = "Turns phase voltages into duty cycles. If they do not fit the DC link, all are shortened by the same factor.",
        Notes =
        [
            ("returns", "The factor on the voltages: exactly 1 if nothing is cut. 0 is a fault: a voltage that is not finite, a "
                + "DC voltage that is not finite and positive, wrong limits, or an unknown injection. Every duty is then 1/2, "
                + "which shorts a spinning machine, so choose the safe state yourself."),
            ("remarks", plan.Assumption),
        ],
    };

    private Method Headroom(params Parameter[] inverter) => new(w.Number, "Headroom",
    [
        Parameter.In(Shape.Abc, "first", "The phase voltages that have priority."),
        Parameter.In(Shape.Abc, "second", "The phase voltages that take what is left."),
        .. inverter,
    ])
    {
        Summary = "The largest share of a second voltage that can be added to a first without a cut under MinMax.",
        Notes = [("returns", "From 0 to 1. It is 0 if the first alone is cut, and for input that is a fault to Modulate.")],
    };

    private void WriteStruct(MemberList members)
    {
        List<(string Type, string Name, string Start, string Meaning)> fields =
        [
            (w.Number, "DcVoltage", "dcVoltage", "The DC link's voltage."),
            (w.Number, "LowestDuty", "0", "The lowest duty of a connected leg: at least 0, and below 1/2."),
            (w.Number, "HighestDuty", "1", "The highest duty of a connected leg: above 1/2, and at most 1."),
        ];
        if (hasOpenLegs)
        {
            fields.Add(("Phase", "OpenLegs", "Phase.None", "The legs that are not connected. They get 1/2, and take no room."));
        }

        w.Summary("A real inverter. Use its constructor: the limits of the default value are a fault.");
        var inner = members.OpenType("public struct", Inverter, new() { Yields = true });
        foreach (var field in fields)
        {
            w.Summary(field.Meaning);
            inner.Field(Inverter, field.Type, field.Name);
        }

        inner.Method(
            "public",
            new("", Inverter, new Parameter(w.Number, "dcVoltage")) { Summary = "An inverter with no limits and no open leg." },
            () => w.Lines(fields.Select(field => $"this.{field.Name} = {field.Start};")));
        var text = string.Join(", ", fields.Select(field => $"{field.Name} = {{{field.Name}}}"));
        inner.Method(
            "public override",
            new("string", "ToString") { Summary = "The fields with their names, in the invariant culture." },
            () => w.Lines([$"return {Sys}FormattableString.Invariant(", $"    $\"{{{{ {text} }}}}\");"]));
    }
}
