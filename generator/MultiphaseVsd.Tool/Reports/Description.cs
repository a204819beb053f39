using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tool.Reports;

/// <summary>A transform in tables, for a person.</summary>
internal static class Description
{
    public static string Print(Drive drive, FixedFormat? format)
    {
        var transform = drive.Transform;
        var explanation = drive.Explain();
        var page = new Page();
        page.Paragraph(format?.Explain(explanation) ?? explanation.Convention());
        page.Paragraph(AlphaGain.Describe(transform));
        if (!transform.IsGiven)
        {
            page.Table(["Phase", "Set", "Degrees", ""], leftAligned: 1, Phases(transform));
            page.Paragraph($"Where the {(transform.Winding.IsAsymmetric ? "odd " : "")}harmonics of a balanced set land:");
            page.Table(
                ["Components", "Row", "Frame", "Forwards", "Backwards", "Pulsating"],
                leftAligned: 6,
                Components(transform, explanation));
        }

        page.Table(
            ["Conversion", "Additions", "Multiplications", "Fused", "Total", "Dense"],
            leftAligned: 1,
            Operations(transform));
        if (!transform.IsGiven)
        {
            page.Table(["--neutral", "Means"], leftAligned: 2, Connections(transform));
            page.Paragraph("The largest balanced set that a two-level inverter makes, for each way to connect the neutrals:");
            page.Table(["Neutral", "Peak phase volts per DC volt", "Modulation index"], leftAligned: 1, Limits(transform));
        }

        if (drive.Faults is { } faults)
        {
            page.Paragraph(faults.Assumption + " The derating and the loss factor, for minimum loss and for maximum torque:");
            page.Table(
                ["Open", "Min. loss: derating", "loss", "Max. torque: derating", "loss"],
                leftAligned: 1,
                Deratings(faults));
        }

        if (format is not null)
        {
            FixedPointReport.Write(page, transform, format);
        }

        return page.ToString();
    }

    private static IEnumerable<string[]> Phases(Transform transform)
    {
        var winding = transform.Winding;
        foreach (var (column, name) in transform.Names[Shape.Abc].Index())
        {
            var note = winding.TerminalOf(column).Reversed ? "reversed" : "";
            yield return [name, (winding.SetOf(column) + 1).Text(), NumberText.Brief(winding.Degrees(column)), note];
        }
    }

    private static IEnumerable<string[]> Components(Transform transform, Explanation explanation) =>
        from index in Enumerable.Range(0, transform.Rows.Count)
        let row = transform.Rows[index]
        where row.Kind != RowKind.Sine
        select new[]
        {
            string.Join(' ', transform.Names[Shape.AlphaBeta].Skip(index).Take(row.Kind == RowKind.Cosine ? 2 : 1)),
            row.Kind == RowKind.Set ? $"set {row.Index + 1}" : explanation.Harmonic(row),
            transform.Frame.SpeedOf(index) == 0 ? "still" : explanation.Angle(index),
            explanation.Orders(row, Sense.Forwards),
            explanation.Orders(row, Sense.Backwards),
            explanation.Orders(row, Sense.Pulsating),
        };

    private static IEnumerable<string[]> Operations(Transform transform)
    {
        static string[] Line(string name, KernelProgram program, Real[][] matrix) =>
        [
            name, program.Additions.Text(), program.Multiplications.Text(), program.FusedSteps.Text(), program.Operations.Text(),
            matrix.Sum(row => row.Count(entry => !entry.IsZero)).Text(),
        ];

        var programs = new Programs(transform);
        return
        [
            Line("Abc to AlphaBeta", programs.Forward, transform.Matrices.Forward),
            Line("AlphaBeta to Abc", programs.Inverse, transform.Matrices.Inverse)
        ];
    }

    private static IEnumerable<string[]> Connections(Transform transform) => Neutrals.Possible(transform.Winding)
        .Select(neutral => new[] { Casing.Kebab(neutral.ToString()), new Neutrals(transform, neutral).Description });

    private static IEnumerable<string[]> Limits(Transform transform)
    {
        foreach (var neutral in Neutrals.Possible(transform.Winding))
        {
            var limit = new ModulationPlan(transform, new() { Neutral = neutral }).LinearLimit;
            yield return [Casing.Kebab(neutral.ToString()), NumberText.Fixed(limit, 6), NumberText.Fixed(2 * limit, 4)];
        }
    }

    private static IEnumerable<string[]> Deratings(FaultPlan plan)
    {
        static string[] Figures(Reference? reference) =>
            reference is null
                ? ["impossible", ""]
                : [NumberText.Fixed(reference.Derating, 6), NumberText.Fixed(reference.LossFactor, 3)];

        var solved = FaultTable.Solve(plan).ToDictionary(fault => fault.Open);
        return
            from open in plan.Combinations().Skip(1)
            let fault = solved.GetValueOrDefault(open)
            select (string[])
            [
                string.Join(' ', plan.NamesOf(open)),
                .. Figures(fault?.MinimumLoss),
                .. Figures(fault?.MaximumTorque)
            ];
    }
}
