using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.C;

/// <summary>The post-fault look-up of a C header, with the same table as in C#.</summary>
internal sealed class CFaults(CWriter w, FaultPlan plan, CNames names)
{
    private readonly string faultType = names.Type("post_fault");
    private readonly string strategyType = names.Type("fault_strategy");

    public void Write()
    {
        w.Comment("The phases, one bit each.");
        w.Lines(names.Fields(Shape.Abc).Select((field, bit) => $"#define {names.Constant("phase_" + field)} (1ULL << {bit})"));
        w.Comment("What the currents of the remaining phases are optimised for.");
        using (w.Block("typedef enum", $"}} {strategyType};"))
        {
            w.Lines([names.Constant("minimum_loss") + ",", names.Constant("maximum_torque")]);
        }

        w.Comment("The current references for one combination of open phases and one strategy.");
        using (w.Block("typedef struct", $"}} {faultType};"))
        {
            w.Line($"{w.Number} derating; /* {FaultPlan.DeratingMeaning} */");
            w.Line($"{w.Number} loss_factor; /* {FaultPlan.LossFactorMeaning} */");
            w.Line($"const {w.Number} *record; /* For {names.Function("post_fault_reference")}. */");
        }

        WriteLookUp([.. FaultTable.Solve(plan).OrderBy(fault => fault.Open)]);
        WriteReference();
    }

    private void WriteLookUp(List<Fault> faults)
    {
        using var function = w.Function(
            $"Looks up the references for running on with some phases open. {plan.Assumption} " +
            "Returns 0, and a derating of 0, if too many are open or those that are left can make no rotating field.",
            $"int {names.Function("try_get_post_fault")}(unsigned long long open_phases, {strategyType} strategy, {faultType} *fault)");
        using (w.Block($"static const unsigned long long masks[{faults.Count}] =", "};"))
        {
            w.Items(faults.Select(fault => $"0x{fault.Open:X}ULL"));
        }

        w.Comment(FaultTable.Layout);
        using (w.Block($"static const {w.Number} records[{2 * faults.Count}][{faults[0].MinimumLoss.Values.Count()}] =", "};"))
        {
            foreach (var fault in faults)
            {
                w.Line($"/* {string.Join(' ', plan.NamesOf(fault.Open).DefaultIfEmpty("None"))} */");
                w.Lines(new[] { fault.MinimumLoss, fault.MaximumTorque }
                    .Select(reference => $"{{ {string.Join(", ", reference.Values.Select(value => w.Literal(value)))} }},"));
            }
        }

        w.Gap();
        w.Line($"int low = 0, high = {faults.Count - 1}, found;");
        using (w.Block("while (low < high)"))
        {
            w.Line("const int middle = (low + high) / 2;");
            w.Line("if (masks[middle] < open_phases) { low = middle + 1; } else { high = middle; }");
        }

        w.Gap();
        w.Line("found = masks[low] == open_phases;");
        w.Line($"fault->record = records[found ? 2 * low + (strategy == {names.Constant("maximum_torque")} ? 1 : 0) : 0];");
        w.Line($"fault->derating = found ? fault->record[0] : {w.Literal(0)};");
        w.Line($"fault->loss_factor = found ? fault->record[1] : {w.Literal(0)};");
        w.Line("return found;");
    }

    private void WriteReference()
    {
        using var function = w.Function(
            FaultPlan.ReferenceMeaning,
            $"{names.Type(Shape.AlphaBeta)} {names.Function("post_fault_reference")}" +
            $"({faultType} fault, {w.Number} alpha, {w.Number} beta)");
        var fields = names.Fields(Shape.AlphaBeta);
        w.Line($"{names.Type(Shape.AlphaBeta)} output;");
        w.Lines(fields.Count == 2 ? ["(void)fault;"] : []);
        w.Lines(fields.Zip(Reference.Expressions("fault.record", fields.Count), (field, value) => $"output.{field} = {value};"));
        w.Line("return output;");
    }
}
