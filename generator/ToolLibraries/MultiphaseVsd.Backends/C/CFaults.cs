using MultiphaseVsd.Backends.C.Syntax;
using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Backends.C;

/// <summary>The post-fault look-up of a C header, with the same table as in C#.</summary>
internal sealed class CFaults(CWriter w, FaultPlan plan, CNames names, CParts parts, FixedFormat? format)
{
    private const string MaskType = "unsigned long long";

    private readonly string value = parts.ValueType;
    private readonly string faultType = names.Type("post_fault");
    private readonly string strategyType = names.Type("fault_strategy");

    public void Write()
    {
        w.RefuseIf($"defined({names.Constant("impl_faults")})", names.ConstantsClash);
        w.Line($"#define {names.Constant("impl_faults")}");
        w.Comment("The phases, one bit each.");
        w.Lines(names.Fields(Shape.Abc).Select((field, bit) => $"#define {Mask(field)} 0x{1UL << bit:X}ULL"));
        w.Comment("What the currents of the remaining phases are optimised for.");
        using (w.Block("typedef enum", $"}} {strategyType};"))
        {
            w.Lines([names.Constant("minimum_loss") + ",", names.Constant("maximum_torque")]);
        }

        using (w.Struct("The current references for one combination of open phases and one strategy.", faultType))
        {
            var scale = format is null ? "" : $" INT{format.Width}_MAX stands for 1.";
            w.Line($"{value} derating; /* {FaultPlan.DeratingMeaning}{scale} */");
            IfFloating($"{value} loss_factor; /* {FaultPlan.LossFactorMeaning} */");
            w.Line($"const {value} *record; /* For {names.Function("post_fault_reference")}. */");
        }

        WriteLookUp(FaultTable.Solve(plan));
        WriteReference();
    }

    private static string Read(string entry) => $"MULTIPHASE_VSD_READ({entry})";

    private static string Entry(string index) => Read($"fault.record[{index}]");

    private string RoundAndSaturate(string sum) =>
        $"{names.Helper("saturate")}({names.Helper("round")}({sum}, (unsigned int){Entry("1")}))";

    private string Mask(string field) => names.Constant("phase_" + field);

    /// <summary>Fixed point has no loss factor, which can be far above 1.</summary>
    private void IfFloating(string line)
    {
        if (format is null)
        {
            w.Line(line);
        }
    }

    /// <summary>
    /// In fixed point, the place of the loss factor holds the shares' bits after the point: as many as the largest share
    /// leaves room for. The sum of two products then fits the wide type, and is off by at most twice that share, in LSB.
    /// </summary>
    private IEnumerable<string> Record(Reference reference)
    {
        if (format is null)
        {
            return reference.Values.Select(entry => w.Literal(entry));
        }

        var (full, largest) = (format.FullScale - 1, reference.Shares.Select(Math.Abs).DefaultIfEmpty().Max());
        var bits = Math.Clamp(Math.Floor(Math.Log2(full / largest)), 1, format.Bits);
        var factor = Math.Min(Math.Pow(2, bits), full / largest);
        double[] entries = [reference.Derating * full, bits, .. reference.Shares.Select(share => share * factor)];
        return entries.Select(entry => $"{(long)Math.Round(entry)}");
    }

    private void WriteLookUp(List<Fault> faults)
    {
        using var function = w.Function(
            $"Looks up the references for running on with some phases open. {plan.Assumption} " +
            "Returns 0, and a derating of 0, if too many are open, those that are left can make no rotating field, " +
            "or the strategy is unknown.",
            $"int {names.Function("try_get_post_fault")}" +
            $"({MaskType} open_phases, {strategyType} strategy, {faultType} *fault)");
        WriteTables(faults);
        w.Gap();
        w.Lines(["int low = 0;", $"int high = {faults.Count - 1};"]);
        using (w.Block("while (low < high)"))
        {
            w.Line("const int middle = (low + high) / 2;");
            w.Line($"if ({Read("masks[middle]")} < open_phases) {{ low = middle + 1; }} else {{ high = middle; }}");
        }

        w.Gap();
        w.Lines(["const unsigned int choice = (unsigned int)strategy;", "int found = 0;", "fault->record = records[0];"]);
        w.Line($"fault->derating = {parts["VSD_ZERO"]};");
        IfFloating($"fault->loss_factor = {parts["VSD_ZERO"]};");
        using (w.Block($"if (({Read("masks[low]")} == open_phases) && (choice < 2U))"))
        {
            w.Line("found = 1;");
            w.Line("fault->record = records[(2 * low) + (int)choice];");
            w.Line($"fault->derating = {Read("fault->record[0]")};");
            IfFloating($"fault->loss_factor = {Read("fault->record[1]")};");
        }

        w.Gap();
        w.Line("return found;");
    }

    private void WriteTables(List<Fault> faults)
    {
        var fields = names.Fields(Shape.Abc);
        using (w.Table($"{MaskType} masks[{faults.Count}]"))
        {
            foreach (var fault in faults)
            {
                var open = fields.Where((_, bit) => ((fault.Open >> bit) & 1) != 0).Select(Mask);
                w.Line(string.Join(" | ", open.DefaultIfEmpty("0ULL")) + ",");
            }
        }

        w.Comment(format is null ? FaultTable.Layout : FaultTable.Layout.Replace("the loss factor", "the shares' fraction bits"));
        var size = $"[{2 * faults.Count}][{faults[0].MinimumLoss.Values.Count()}]";
        using (w.Table($"{value} records{size}"))
        {
            foreach (var fault in faults)
            {
                w.Line($"/* {string.Join(' ', plan.NamesOf(fault.Open).DefaultIfEmpty("None"))} */");
                w.Lines(new[] { fault.MinimumLoss, fault.MaximumTorque }
                    .Select(reference => $"{{ {string.Join(", ", Record(reference))} }},"));
            }
        }
    }

    private void WriteReference()
    {
        using var function = w.Function(
            FaultPlan.ReferenceMeaning,
            $"{names.Type(Shape.AlphaBeta)} {names.Function("post_fault_reference")}" +
            $"({faultType} fault, {value} alpha, {value} beta)");
        var fields = names.Fields(Shape.AlphaBeta);
        var components = format is null
            ? plan.ReferenceExpressions(Entry)
            : plan.ReferenceExpressions(index => $"({parts["vsd_wide_t"]}){Entry(index)}", RoundAndSaturate);
        w.Line($"{names.Type(Shape.AlphaBeta)} output;");
        w.Lines(fields.Zip(components, (field, component) => $"output.{field} = {component};"));
        if (fields.Count == plan.Transform.MachinePlaneRows)
        {
            w.Line("(void)fault;");
        }

        w.Line("return output;");
    }
}
