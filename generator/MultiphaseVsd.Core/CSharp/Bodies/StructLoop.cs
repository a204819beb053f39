using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>An unrolled kernel's method for structs: a <see cref="LaneLoop"/>, with a transposition on either side.</summary>
internal sealed class StructLoop(EmitterContext context, KernelProgram program, Conversion conversion)
{
    private readonly CSharpWriter w = context.Writer;
    private readonly LaneLoop loop = new(context, program, conversion);

    public void Write(string kernel)
    {
        w.Gap();
        context.ForEachJit(context.Plan.Batches.Structs, form =>
        {
            if (form == StructForm.Tiles)
            {
                WriteTiled(kernel);
            }
            else
            {
                WriteTransposed();
            }
        });
    }

    private void WriteTiled(string kernel)
    {
        using var method = loop.Begin("Structs");
        w.Line($"{Runtime}Tiles.Structs<{kernel}, TLanes, TVector, TAngles>(this, PhaseCount, in start);");
    }

    private void WriteTransposed()
    {
        var transposition = new Transposition(context.Phases, context.Transform.IsSingle);
        var chunks = LoadChunks();
        var inputs = Shuffle(chunks, transposition.ToFields, field => loop.Scope.Take(loop.InputNames[field]), made: []);
        StoreChunks(Shuffle(loop.Compute(inputs), transposition.ToChunks, _ => loop.Scope.Next("chunk"), loop.Outgoing), chunks);
        if (!context.Plan.Batches.HasWideStructs)
        {
            loop.Write("Structs", hoistsConstants: false);
            return;
        }

        loop.Write(
            "Structs",
            hoistsConstants: false,
            $"#if {Modern}",
            $"if (typeof(TVector) == typeof({Simd}Vector512<float>))",
            "{",
            "    WideStructs<TLanes, TVector, TAngles>(in start);",
            "    return;",
            "}",
            "#endif");
        w.Gap();
        using var condition = w.If(Modern);
        new StructLoop(context, program, conversion).WriteWide();
    }

    private void WriteWide()
    {
        var transposition = new BarrelTransposition(context.Phases);
        var offsets = Enumerable.Range(0, context.Phases).Select(vector => (64 * vector).Text()).ToList();
        var loads = offsets.ConvertAll(
            offset => LaneLoop.Define(loop.Scope.Next("vector"), $"lanes.Load(block.Source + {offset})"));
        var inputs = Shuffle(loads, transposition.ToFields, field => loop.Scope.Take(loop.InputNames[field]), made: []);
        var results = Shuffle(loop.Compute(inputs), transposition.ToVectors, _ => loop.Scope.Next("vector"), loop.Outgoing);
        for (var index = 0; index < results.Count; index++)
        {
            var result = results[index];
            loop.Store([$"lanes.Store(block.Destination + {offsets[index]}, {result.Name});"], loads[index], result);
        }

        // AVX-512 has registers to spare for the shuffles' constants.
        loop.Write("WideStructs", hoistsConstants: true, $"{Runtime}WideShuffles<TVector> wide = default;");
    }

    /// <summary>Chunks move two at a time, except the last of an odd number.</summary>
    private List<Variable> LoadChunks()
    {
        List<Variable> chunks = [];
        while (chunks.Count + 1 < context.Phases)
        {
            var (left, right) = (loop.Scope.Next("chunk"), loop.Scope.Next("chunk"));
            var load = new KernelLines(
                [$"lanes.LoadTwoChunks(block.Source, {Place(chunks.Count)}, out TVector {left}, out TVector {right});"]);
            chunks.AddRange([new(left, load), new(right, load)]);
        }

        if (chunks.Count < context.Phases)
        {
            chunks.Add(LaneLoop.Define(loop.Scope.Next("chunk"), $"lanes.LoadChunks(block.Source, {Place(chunks.Count)})"));
        }

        return chunks;
    }

    private void StoreChunks(List<Variable> chunks, List<Variable> loads)
    {
        for (var index = 0; index < chunks.Count; index += 2)
        {
            var values = chunks.Skip(index).Take(2).ToList();
            var method = values.Count == 2 ? "StoreTwoChunks" : "StoreChunks";
            var names = string.Join(", ", values.Select(value => value.Name));
            loop.Store([$"lanes.{method}(block.Destination, {Place(index)}, {names});"], loads[index], values);
        }
    }

    private string Place(int chunk) => $"{chunk.Text()}, {context.Phases.Text()}";

    /// <summary>Runs rounds of shuffles, and notes their statements in <paramref name="made"/>.</summary>
    private List<Variable> Shuffle(
        List<Variable> values, IReadOnlyList<ShuffleStep[]> rounds, Func<int, string> lastName, List<KernelLines> made)
    {
        foreach (var round in rounds)
        {
            var isLast = round == rounds[rounds.Count - 1];
            List<Variable> results = [];
            foreach (var step in round)
            {
                var (left, right) = (values[step.Left], values[step.Right]);
                var name = isLast ? lastName(results.Count) : loop.Scope.Next("pairs");
                results.Add(LaneLoop.Define(name, $"{step.Method}({left.Name}, {right.Name}, {step.Control})", left, right));
            }

            made.AddRange(results.Select(result => result.Definition));
            values = results;
        }

        return values;
    }
}
