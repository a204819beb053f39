using System.Reflection;
using MultiphaseVsd.Core.CSharp;
using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Windings;
using Part = MultiphaseVsd.Core.CSharp.Subject;

namespace MultiphaseVsd.Tests.Generator;

public class PlanTests
{
    /// <summary>Every count up to where the last threshold in phases lies, and beyond it primes and products.</summary>
    private static readonly int[] Counts = [.. Enumerable.Range(2, 32), 36, 45, 47, 48, 61, 64, 72, 90, 96, 128, 251, 256];

    private static readonly Lazy<List<(Spec Spec, KernelPlan Plan)>> Plans = new(() =>
    [
        .. from precision in Enum.GetValues<VsdPrecision>()
           from n in Counts
           let spec = new Spec(n, Asymmetric: n == 2 || (n > 3 && n % 3 == 0)) { Precision = precision }
           select (spec, Forms.Plan(spec)),
    ]);

    public static TheoryData<string> Thresholds { get; } =
        [.. typeof(Tuning).GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(property => property.Name)];

    /// <summary>Windings that follow each other with the same plan share a row. A slash parts .NET 8 from .NET 10.</summary>
    [Fact]
    public Task The_plans()
    {
        List<string[]> rows = [["Phases", "ToAlphaBeta", "ToDq", "ToAbc of Dq", "First plane", "Structs", "Modulator", "Loops"]];
        var from = "";
        foreach (var (spec, plan) in Plans.Value)
        {
            var (name, cells) = ($"{spec.Phases}{(spec.Asymmetric ? "a" : "")}", Cells(plan));
            var isSame = spec.Phases > 2 && rows[^1].Skip(1).SequenceEqual(cells);
            if (isSame)
            {
                rows[^1][0] = $"{from} to {name}";
                continue;
            }

            from = $"{spec.Number} {name}";
            rows.Add([from, .. cells]);
        }

        string Line(string[] row) =>
            string.Join("  ", row.Select((cell, column) => cell.PadRight(rows.Max(other => other[column].Length)))).TrimEnd();
        return Verify(string.Join('\n', rows.Select(Line))).UseDirectory("Snapshots");
    }

    [Fact]
    public void The_windings_that_run_on_every_host_take_every_form() => Assert.Empty(
        Plans.Value.SelectMany(pair => Forms.Of(pair.Plan)).Except(Forms.Witnesses.Select(Forms.Plan).SelectMany(Forms.Of)));

    [Theory]
    [MemberData(nameof(Thresholds))]
    public void A_threshold_changes_the_kernels_file_and_no_other(string name)
    {
        var threshold = typeof(Tuning).GetProperty(name)!;
        var (low, high) = (new Tuning(), new Tuning());
        threshold.SetValue(low, threshold.PropertyType == typeof(int) ? 0 : new ByJit<int>(0, 0));
        threshold.SetValue(high, threshold.PropertyType == typeof(int) ? 9999 : new ByJit<int>(9999, 9999));
        Spec[] windings = [new(5), new(15, true)];
        var changed = windings.SelectMany(spec => Files(spec, low).Except(Files(spec, high))).Select(file => file.Subject);
        Assert.Equal([Part.Kernels], changed.Distinct());
    }

    private static IEnumerable<(Part Subject, string Text)> Files(Spec spec, Tuning tuning) =>
        new ClassCode(Forms.DriveOf(spec), LanguageLevel.CSharp11, tuning).PrintParts(Forms.Host, omitted: []);

    private static string[] Cells(KernelPlan plan)
    {
        static string Both<T>(ByJit<T> choice) =>
            Equals(choice.BeforeNet10, choice.FromNet10) ? $"{choice.FromNet10}" : $"{choice.BeforeNet10}/{choice.FromNet10}";
        string Sample(Shape source, Shape target) => $"{plan.Samples[new(source, target)].Form}";

        var batches = plan.Batches;
        var flags = typeof(BatchPlan).GetProperties()
            .Where(flag => batches.IsUnrolled && flag.Name != nameof(batches.IsUnrolled) && flag.GetValue(batches) is true);
        return
        [
            Sample(Shape.Abc, Shape.AlphaBeta),
            $"{Sample(Shape.Abc, Shape.Dq)} {Both(plan.Samples[new(Shape.Abc, Shape.Dq)].Hint)}",
            Sample(Shape.Dq, Shape.Abc),
            $"{plan.Samples[new(Shape.Dq, Shape.Abc)].FirstPlane}",
            batches.IsUnrolled ? Both(batches.Structs) : $"{BatchForm.Table}",
            $"{plan.Modulator!.Legs} {Both(plan.Modulator.Hint)}",
            string.Join(' ', flags.Select(flag => flag.Name)),
        ];
    }
}
