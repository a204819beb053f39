using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>The sharing of a C header. The arithmetic is in the part <c>sharing</c>.</summary>
internal sealed class CSharing(CWriter w, Transform transform, SharingPlan plan, CNames names, CParts parts, CLegs legs)
{
    private static readonly string[] Given = ["alpha", "beta"];

    private readonly string abc = names.Type(Shape.Abc);
    private readonly string alphaBeta = names.Type(Shape.AlphaBeta);
    private readonly string type = names.Type("sharing");

    public void Write()
    {
        parts.Include("sharing");
        using (w.Struct("The current references for one set of weights.", type))
        {
            w.Line($"{w.Number} derating; /* {FaultPlan.DeratingMeaning} */");
            w.Line($"{w.Number} loss_factor; /* {FaultPlan.LossFactorMeaning} */");
            w.Comment("The rest is for the functions below.");
            w.Lines([$"{w.Number} impl_weights[{legs.Count}];", $"{alphaBeta} impl_alpha;", $"{alphaBeta} impl_beta;"]);
        }

        WriteTryShare();
        WriteReference();
        WriteForTorque();
    }

    private void WriteTryShare()
    {
        using var function = w.Function(
            $"{SharingPlan.Meaning} {plan.Neutrals.Description} The weights: {SharingPlan.WeightsMeaning} Returns 0, and a " +
            "derating of 0, for a weight that is negative or not finite, or if no rotating field is possible.",
            $"int {names.Function("try_share")}({abc} weights, {type} *sharing)");
        legs.Gather("weights");
        w.Comment("The healthy currents, which are replaced with the shared ones.");
        w.Lines(Given.Select(axis => $"{w.Number} {axis}[{legs.Count}];"));

        // An initialiser would be copied from a table, which an AVR keeps in RAM and an ESP32 in flash.
        w.Lines(plan.Neutrals.Legs.Select((phase, leg) =>
            $"alpha[{leg}] = {w.Literal(plan.Healthy[0][phase])}; beta[{leg}] = {w.Literal(plan.Healthy[1][phase])};"));
        w.Gap();
        w.Line($"const bool found = {names.Helper("share")}(legs, alpha, beta, &sharing->derating, &sharing->loss_factor);");
        w.Lines(Enumerable.Range(0, legs.Count).Select(leg => $"sharing->impl_weights[{leg}] = legs[{leg}];"));
        foreach (var axis in Given)
        {
            legs.Declare("for_" + axis, axis);
            w.Line($"sharing->impl_{axis} = {names.Function(new Conversion(Shape.Abc, Shape.AlphaBeta))}(for_{axis});");
        }

        w.Line("return found ? 1 : 0;");
    }

    private void WriteReference()
    {
        using var function = w.Function(
            SharingPlan.ReferenceMeaning,
            $"{alphaBeta} {names.Function("sharing_reference")}(const {type} *sharing, {w.Number} alpha, {w.Number} beta)");
        var fields = names.Fields(Shape.AlphaBeta);
        w.Line($"{alphaBeta} output;");
        foreach (var (row, field) in fields.Index())
        {
            var mixed = $"(sharing->impl_alpha.{field} * alpha) + (sharing->impl_beta.{field} * beta)";
            w.Line($"output.{field} = {(row < transform.MachinePlaneRows ? Given[row] : mixed)};");
        }

        if (fields.Count == transform.MachinePlaneRows)
        {
            w.Line("(void)sharing;");
        }

        w.Line("return output;");
    }

    private void WriteForTorque()
    {
        using var function = w.Function(
            $"{SharingPlan.TorqueMeaning} The torque per ampere: {SharingPlan.TorquePerAmpereMeaning}",
            $"{abc} {names.Function("sharing_for_torque")}(const {type} *sharing, {abc} torque_per_ampere, {w.Number} torque)");
        legs.Gather("torque_per_ampere");
        w.Line($"{names.Helper("for_torque")}(sharing->impl_weights, legs, torque);");
        legs.Return("currents");
    }
}
