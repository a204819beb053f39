using MultiphaseVsd.Core.Drives;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Modulation;
using MultiphaseVsd.Core.Printing;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Core.CSharp.Plans;

/// <summary>Holds a drive's programs against the thresholds.</summary>
internal sealed class KernelPlanner(Drive drive, ConversionGraphs graphs, Tuning tuning)
{
    private readonly Transform transform = drive.Transform;
    private readonly int n = drive.Transform.Winding.Phases;

    private bool IsUnrolled => Fits(tuning.LocalsPerField, tuning.MostLocals.FromNet10);

    private LegForm Legs => transform.IsSingle && n >= tuning.FewestPhasesForQuads ? LegForm.Quads : LegForm.OneByOne;

    /// <summary>How many numbers a 256-bit vector holds.</summary>
    public static int Lanes(Transform transform) => transform.IsSingle ? 8 : 4;

    public KernelPlan Plan() => new(
        graphs.All.ToDictionary(graph => graph.Conversion, PlanSample),
        PlanBatches(),
        drive.Modulation is { } modulation ? PlanModulator(modulation) : null);

    private static ByJit<Inlining> InlineUpTo(ByJit<int> limits, int size, Inlining beyond = Inlining.Apart) =>
        limits.Select(most => size <= most ? Inlining.Inline : beyond);

    private SamplePlan PlanSample(ConversionGraph graph)
    {
        var conversion = graph.Conversion;
        var withSine = tuning.MostPhasesToInlineWithSine;
        if (conversion.IsRotationAlone)
        {
            withSine = withSine with { BeforeNet10 = withSine.FromNet10 };
        }

        var plan = new SamplePlan(
            FormOf(graph), InlineUpTo(tuning.MostPhasesToInline, n), InlineUpTo(withSine, n, beyond: Inlining.Tiered));
        if (!IsUnrolled || conversion.IsFromPartial)
        {
            return plan;
        }

        return plan with
        {
            HintOfProgram =
                graph.Nodes is [LinearNode node] ? InlineUpTo(tuning.MostOperationsToInline, node.Program.Operations) : null,
            FirstPlane = n >= tuning.FewestPhasesForFirstPlane && FirstPlanePrinter.Serves(graph) ? Legs : null,
            Sums = plan.Form == SampleForm.Columns ? SumsOf(conversion) : [],
            StoresQuads = conversion.Target == Shape.Abc && Legs == LegForm.Quads,
        };
    }

    private SampleForm FormOf(ConversionGraph graph)
    {
        if (graph.Conversion.IsFromPartial)
        {
            // Completing the phases is short for any winding.
            var mayUnroll = IsUnrolled || graph.Conversion.Target == Shape.Abc;
            return mayUnroll && graph.Nodes is [LinearNode node] && node.Program.Operations <= tuning.MostOperations
                ? SampleForm.Scalar
                : SampleForm.Chained;
        }

        if (graph.Linear is not { } linear)
        {
            return SampleForm.Scalar;
        }

        return !IsUnrolled ? SampleForm.Dense : AreColumnsFaster(graph, linear.Program) ? SampleForm.Columns : SampleForm.Scalar;
    }

    /// <summary>Compares a broadcast and an FMA for each vector and input with a load and the program.</summary>
    private bool AreColumnsFaster(ConversionGraph graph, KernelProgram program)
    {
        var fewestPhases = graph.Nodes switch
        {
            [RotationNode, _] => tuning.FewestPhasesForColumnsFromDq,
            [_, RotationNode] => tuning.FewestPhasesForColumnsWithRotation,
            _ => tuning.FewestPhasesForColumns,
        };
        var steps = n * Vectors();
        return n >= fewestPhases && steps < program.Operations + n && steps <= tuning.MostColumnSteps;
    }

    private int Vectors() => (n + Lanes(transform) - 1) / Lanes(transform);

    private int[] SumsOf(Conversion conversion)
    {
        var usual = n >= tuning.FewestPhasesForTwoSums && Vectors() <= tuning.MostVectorsForTwoSums ? 2 : 1;
        var first = n >= tuning.FewestPhasesForFourSums && conversion.Source == Shape.Abc ? 4 : usual;
        return [first, .. Enumerable.Repeat(usual, Vectors() - 1)];
    }

    private BatchPlan PlanBatches()
    {
        var structs = tuning.MostLocals.Select(
            most => Fits(tuning.LocalsPerTransposedField, most) ? StructForm.Transposed : StructForm.Tiles);

        // Whole vectors can be transposed for an odd number of floats, and for four.
        return new(IsUnrolled, structs)
        {
            HasWideStructs = transform.IsSingle && (n % 2 == 1 || n == 4) && n <= tuning.MostPhasesForWideStructs,
            TransposesForPark = n <= tuning.MostPhasesToTransposeForPark,
            ReusesVariables = !Fits(tuning.LocalsPerField, tuning.MostLocals.BeforeNet10),
            HoistsConstants = n <= tuning.MostPhasesToHoist,
            Prefetches = n >= tuning.FewestPhasesToPrefetch,
            StoresInOrder = n <= tuning.MostPhasesToStoreInOrder,
        };
    }

    private ModulatorPlan PlanModulator(ModulationPlan modulation) => new(
        Legs,
        InlineUpTo(Legs == LegForm.Quads ? tuning.MostLegsToInlineInQuads : tuning.MostLegsToInline, n),
        UnrollsPairs: modulation.Groups.Sum(group => group.Length * (group.Length - 1) / 2) <= tuning.MostPairsToUnroll);

    /// <summary>Whether the JIT still optimises a kernel for either direction, and inlines all that it calls.</summary>
    private bool Fits(int localsPerField, int mostLocals)
    {
        var beside = (localsPerField * n) + (tuning.LocalsPerRotation * transform.Frame.Turning.Count());
        KernelProgram[] both = [graphs.Programs.Forward, graphs.Programs.Inverse];
        return both.All(program => program.Operations <= tuning.MostOperations && program.Steps.Count + beside <= mostLocals);
    }
}
