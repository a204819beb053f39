using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>The modulator of a C header. The arithmetic is in the parts.</summary>
internal sealed class CModulation(
    CWriter w, ModulationPlan plan, CNames names, CParts parts, CLegs legs, FixedFormat? fixedFormat)
{
    private const string Limits = "inverter.dc, inverter.lowest_duty, inverter.highest_duty";

    private readonly string abc = names.Type(Shape.Abc);
    private readonly string value = parts.ValueType;
    private readonly string inverter = names.Type("inverter");
    private readonly string injection = $"{names.Type("injection")} injection";

    private string Full => fixedFormat is null ? "1" : $"INT{fixedFormat.Width}_MAX";

    private string Ideal => $"dc, {parts["VSD_ZERO"]}, {parts["VSD_ONE"]}";

    /// <summary>Null beyond 64 phases.</summary>
    private string? MaskType => legs.Count switch
    {
        <= 32 => "uint32_t",
        <= 64 => "uint64_t",
        _ => null,
    };

    public void Write()
    {
        WriteLinearLimit();
        WriteParts();
        WriteInverter();
        WriteModulateWithin();
        WriteModulate();
        WriteHeadroomWithin();
        WriteHeadroom();
        WriteToVoltage();
        if (plan.Groups.Count > 0)
        {
            WriteFromShunts();
        }
    }

    private void WriteLinearLimit()
    {
        w.Comment($"{ModulationPlan.LinearLimitMeaning} It is on the duties' scale, from 0 to {Full}.");
        var limit = fixedFormat is null
            ? w.Literal(plan.LinearLimit)
            : $"{(long)(plan.LinearLimit.High * (fixedFormat.FullScale - 1))}";
        w.Line($"#define {names.Constant("linear_limit")} {limit}");
    }

    private void WriteParts()
    {
        parts.Include(fixedFormat is null ? "duties_floating" : "duties_fixed");
        parts.Include("headroom");
        parts.Include("voltages");
        if (MaskType is not null)
        {
            parts.Define("vsd_mask_t", MaskType);
            parts.Include("open_legs");
        }

        if (plan.Groups.Count > 0)
        {
            parts.Include("shunts");
        }
    }

    private void WriteInverter()
    {
        using var type = w.Struct($"A real inverter, in which 0 <= lowest < a half < highest <= {Full}.", inverter);
        w.Comment("The DC link's voltage.");
        w.Line($"{value} dc;");
        w.Comment("The limits of a connected leg's duty.");
        w.Lines([$"{value} lowest_duty;", $"{value} highest_duty;"]);
        if (MaskType is not null)
        {
            w.Comment("The legs that are not connected; the lowest bit is the first phase. They get a half, and take no room.");
            w.Line($"{MaskType} open_legs;");
        }
    }

    private void WriteModulateWithin()
    {
        var unsound = fixedFormat is null
            ? "a voltage that is not finite, a dc that is not finite and positive,"
            : "a dc that is not positive,";
        using var function = w.Function(
            $"Gives each upper switch's share of the period, within the inverter's limits whatever the input. " +
            $"{plan.Assumption} " +
            $"Returns {Full}, or the smaller factor by which the voltage was cut to fit; use it for anti-windup. " +
            $"For {unsound} wrong limits or an unknown injection, it returns 0 and every duty is a half. " +
            "That is a fault, and the caller must choose the safe state: equal duties short a spinning machine.",
            $"{value} {names.Function("modulate_within")}({abc} voltage, {inverter} inverter, {injection}, {abc} *duty)");
        legs.Gather("voltage");
        WriteMask();
        IfAnyIsOpen(("hide_open", "legs"));
        w.Line($"const {value} scale = {names.Helper("modulate")}(legs, {Limits}, injection);");
        IfAnyIsOpen(("centre_open", "legs"));
        legs.Scatter("duty->");
        w.Line("return scale;");
    }

    private void WriteModulate()
    {
        using var function = w.Function(
            $"The same for an ideal inverter, whose legs are all connected and whose duties run from 0 to {Full}.",
            $"{value} {names.Function("modulate")}({abc} voltage, {value} dc, {injection}, {abc} *duty)");
        legs.Gather("voltage");
        w.Line($"const {value} scale = {names.Helper("modulate")}(legs, {Ideal}, injection);");
        legs.Scatter("duty->");
        w.Line("return scale;");
    }

    private void WriteHeadroomWithin()
    {
        using var function = w.Function(
            $"The largest share of second, from 0 to {Full}, that can be added to first with no cut under min-max injection. " +
            "It is 0 if first alone needs a cut, and for input that the modulator takes as a fault.",
            $"{value} {names.Function("headroom_within")}({abc} first, {abc} second, {inverter} inverter)");
        legs.Gather("first", "second");
        WriteMask();
        IfAnyIsOpen(("hide_open", "legs"), ("hide_open", $"&legs[{legs.Count}]"));
        w.Line($"return {names.Helper("headroom")}(legs, {Limits});");
    }

    private void WriteHeadroom()
    {
        using var function = w.Function(
            "The same for an ideal inverter.", $"{value} {names.Function("headroom")}({abc} first, {abc} second, {value} dc)");
        legs.Gather("first", "second");
        w.Line($"return {names.Helper("headroom")}(legs, {Ideal});");
    }

    private void WriteToVoltage()
    {
        using var function = w.Function(
            $"The phase voltages that some duties give: what an observer should be told. {plan.Assumption}",
            $"{abc} {names.Function("duty_to_voltage")}({abc} duty, {value} dc)");
        legs.Gather("duty");
        w.Line($"{names.Helper("to_voltage")}(legs, dc);");
        legs.Return("voltage");
    }

    private void WriteFromShunts()
    {
        using var function = w.Function(
            "For low-side shunts: in each group, the phase with the highest duty becomes minus the sum of the others. " +
            "Give the duties that were in force when the currents were sampled.",
            $"{abc} {names.Function("from_shunts")}({abc} measured, {abc} duty)");
        legs.Gather("measured", "duty");
        w.Line($"{names.Helper("rebuild")}(legs);");
        legs.Return("currents");
    }

    /// <summary>The user's mask goes by field, and that of the parts by leg. Mostly the two orders are the same.</summary>
    private void WriteMask()
    {
        if (MaskType is null)
        {
            return;
        }

        var order = plan.Neutrals.Legs.ToList();
        w.Line($"{MaskType} mask = inverter.open_legs;");
        if (!order.SequenceEqual(order.Order()))
        {
            using var reordering = w.Block("if (mask != 0U)");
            w.Line("mask = 0U;");
            w.Lines(order.Select((phase, leg) => $"mask |= ((inverter.open_legs >> {phase}U) & 1U) << {leg}U;"));
        }
    }

    private void IfAnyIsOpen(params (string Helper, string Legs)[] calls)
    {
        if (MaskType is not null)
        {
            using (w.Block("if (mask != 0U)"))
            {
                w.Lines(calls.Select(call => $"{names.Helper(call.Helper)}({call.Legs}, mask);"));
            }

            w.Gap();
        }
    }
}
