using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// One sample with its outputs in the lanes of 256-bit vectors: each input is broadcast, multiplied by its column of the
/// matrix and accumulated.
/// </summary>
internal sealed class ColumnBody(EmitterContext context, ConversionGraph graph)
{
    /// <summary>Each step takes the JIT a few locals, and its constants take room in the cache.</summary>
    private const int MostSteps = 200;

    private const int MostPhasesOfShortProgram = 6;
    private const int MostChains = 4;

    private readonly CSharpWriter w = context.Writer;
    private readonly ScalarBody scalars = new(context);
    private readonly int lanes = Lanes(context);

    /// <summary>
    /// Compares instructions: a broadcast and a step for each vector per input, against a load, a store and the program.
    /// </summary>
    /// <remarks>
    /// From d-q to phases, the modulator waits for the result. It would read lanes back through memory, which takes longer
    /// than a short program does. Four fields are copied as one vector, which stalls if a rotation has stored two of them.
    /// </remarks>
    public static bool IsFaster(EmitterContext context, ConversionGraph graph)
    {
        var n = context.Phases;
        if ((graph.Nodes is [RotationNode, _] && n <= MostPhasesOfShortProgram) || (graph.Conversion.Rotates && n == 4))
        {
            return false;
        }

        var vectors = (n + Lanes(context) - 1) / Lanes(context);
        var steps = n * vectors;
        return context.IsUnrolled && n > 3 && steps < context.Programs.Forward.Operations + n && steps <= MostSteps;
    }

    /// <summary>Whether a sample fills more than half of a 256-bit vector. If not, a 128-bit one holds it.</summary>
    private bool IsWide => context.Phases > lanes / 2;

    public void Write()
    {
        w.Line("#if NET8_0_OR_GREATER");
        using (w.Block($"if ({Intrinsics}Vector256.IsHardwareAccelerated)"))
        {
            w.Line("// The outputs lie in vector lanes, and each input adds its column of the matrix.");
            var inputs = scalars.Inputs(graph.Conversion.Source);
            if (graph.Nodes is [RotationNode before, _])
            {
                inputs = scalars.Rotate(before, inputs);
            }

            w.Line($"{Runtime}Columns columns = default;");
            var vectors = WriteProduct(graph.Linear!.Matrix, inputs);
            w.Gap();
            WriteStores(vectors, graph.Nodes is [_, RotationNode after] ? WriteRotation(after, vectors) : []);
        }

        w.Line("#endif");
    }

    private static int Lanes(EmitterContext context) => context.Transform.IsSingle ? 8 : 4;

    /// <summary>Goes input by input, so that one broadcast serves every vector while it is in its register.</summary>
    private List<string> WriteProduct(Real[][] matrix, List<string> inputs)
    {
        var n = inputs.Count;
        var vectors = (n + lanes - 1) / lanes;
        var sums = new string?[vectors, MostChains];
        foreach (var column in Enumerable.Range(0, n).OrderBy(IsTurnedFirst))
        {
            for (var vector = 0; vector < vectors; vector++)
            {
                var entries = Piece(matrix, column, vector);
                if (entries.Exists(entry => !entry.IsZero))
                {
                    ref var sum = ref sums[vector, column % Chains(vector, vectors)];
                    sum = WriteStep(sum, inputs[column], entries);
                }
            }
        }

        List<string> totals = [];
        for (var vector = 0; vector < vectors; vector++)
        {
            var started = Enumerable.Range(0, MostChains).Select(chain => sums[vector, chain]).OfType<string>().ToList();
            w.Lines(started.Count > 1 ? [$"{started[0]} = {Pairwise.Sum(started)};"] : []);
            totals.Add(started[0]);
        }

        return totals;
    }

    /// <summary>
    /// Several sums side by side shorten the wait for the result. That pays where there are few vectors to work on, and for the
    /// first plane, which is all that many a controller reads.
    /// </summary>
    private int Chains(int vector, int vectors) => (context.Phases, vectors) switch
    {
        ( > 9, _) when vector == 0 && graph.Conversion.Source == Shape.Abc => MostChains,
        ( > 4, < 3) => 2,
        _ => 1,
    };

    /// <summary>An input that waits for the rotation is added last, so that the other steps run meanwhile.</summary>
    private bool IsTurnedFirst(int column) => graph.Nodes is [RotationNode before, _] && before.Outputs[column] is not null;

    /// <summary>The entries of a column that fall into one vector, with zeros past the last row.</summary>
    private List<Real> Piece(Real[][] matrix, int column, int vector)
    {
        var rows = Enumerable.Range(vector * lanes, IsWide ? lanes : lanes / 2);
        return [.. rows.Select(row => row < matrix.Length ? matrix[row][column] : Real.Zero)];
    }

    /// <summary>Adds an input's share to a sum, or starts the sum with it. Returns the sum's name.</summary>
    private string WriteStep(string? sum, string input, List<Real> entries)
    {
        var arguments = $"{input}, {string.Join(", ", entries.Select(w.Literal))}";
        if (sum is not null)
        {
            w.Line($"{sum} = columns.MultiplyAdd({sum}, {arguments});");
            return sum;
        }

        var first = scalars.Scope.Next("sum");
        w.Line($"{Intrinsics}{(IsWide ? "Vector256" : "Vector128")}<{w.Number}> {first} = columns.Multiply({arguments});");
        return first;
    }

    /// <summary>Returns the name of each turned row. Putting them back into their lanes would make a regulator wait.</summary>
    private Dictionary<int, string> WriteRotation(RotationNode node, List<string> vectors)
    {
        var rows = Enumerable.Range(0, context.Phases).ToList();
        var names = scalars.Rotate(node, rows.ConvertAll(row => $"{vectors[row / lanes]}[{(row % lanes).Text()}]"));
        return rows.Where(row => node.Outputs[row] is not null).ToDictionary(row => row, row => names[row]);
    }

    private void WriteStores(List<string> vectors, Dictionary<int, string> turned)
    {
        var fields = context.Fields(graph.Conversion.Target);
        w.Line($"{Unsafe}.SkipInit(out {graph.Conversion.Target} result);");

        // The pieces are as large as fit and do not overlap, so the JIT keeps each in a register until it is stored.
        // Phases must come in the pieces that the modulator reads.
        int[] sizes = graph.Conversion.Target == Shape.Abc && Quads.Serve(context) ? [Quads.Lanes] : [lanes, lanes / 2, 2];
        for (var row = 0; row < fields.Count;)
        {
            bool Fits(int size) =>
                row % size == 0 && row + size <= fields.Count && !Enumerable.Range(row, size).Any(turned.ContainsKey);
            var (count, field) = (sizes.Where(Fits).DefaultIfEmpty(1).First(), $"result.{fields[row]}");
            w.Line(turned.TryGetValue(row, out var name)
                ? $"{field} = {name};"
                : Store(field, vectors[row / lanes], row % lanes, count));
            row += count;
        }

        w.Line("return result;");
    }

    /// <summary>Stores <paramref name="count"/> lanes of a vector in a field and those after it.</summary>
    private string Store(string field, string vector, int lane, int count)
    {
        string As(string type) => $"{Unsafe}.As<{w.Number}, {type}>(ref {field})";
        if (count == 1)
        {
            return $"{field} = {vector}[{lane.Text()}];";
        }

        if (count == lanes)
        {
            return $"{As($"{Intrinsics}Vector256<{w.Number}>")} = {vector};";
        }

        var side = lane < lanes / 2 ? "Lower" : "Upper";
        var half = IsWide ? $"{Intrinsics}Vector256.Get{side}({vector})" : vector;
        if (count == lanes / 2)
        {
            return $"{As($"{Intrinsics}Vector128<{w.Number}>")} = {half};";
        }

        // Two floats move as one double.
        return $"{As("double")} = {Intrinsics}Vector128.AsDouble({half})[{(lane % 4 / 2).Text()}];";
    }
}
