using MultiphaseVsd.Core.CSharp.Plans;
using MultiphaseVsd.Core.CSharp.Source;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using static MultiphaseVsd.Core.CSharp.Source.Aliases;
using static MultiphaseVsd.Core.CSharp.Source.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp.Bodies;

/// <summary>
/// One sample with its outputs in the lanes of 256-bit vectors: each input is broadcast, multiplied by its column of the
/// matrix and accumulated.
/// </summary>
internal sealed class ColumnBody(EmitterContext context, ConversionGraph graph, SamplePlan plan)
{
    private readonly CSharpWriter w = context.Writer;
    private readonly ScalarBody scalars = new(context);
    private readonly int lanes = KernelPlanner.Lanes(context.Transform);

    /// <summary>Whether a sample fills more than half of a 256-bit vector. If not, a 128-bit one holds it.</summary>
    private bool IsWide => context.Phases > lanes / 2;

    public void Write()
    {
        using var condition = w.If(Modern);
        using var block = w.Block($"if ({Simd}Vector256.IsHardwareAccelerated)");
        w.Line("// The outputs lie in SIMD lanes, and each input adds its column of the matrix.");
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

    /// <summary>Goes input by input, so that one broadcast serves every vector while it is in its register.</summary>
    private List<string> WriteProduct(Real[][] matrix, List<string> inputs)
    {
        var sums = plan.Sums.Select(count => new string?[count]).ToList();
        foreach (var column in Enumerable.Range(0, inputs.Count).OrderBy(IsTurnedFirst))
        {
            for (var vector = 0; vector < sums.Count; vector++)
            {
                var entries = Piece(matrix, column, vector);
                if (entries.Exists(entry => !entry.IsZero))
                {
                    ref var sum = ref sums[vector][column % sums[vector].Length];
                    sum = WriteStep(sum, inputs[column], entries);
                }
            }
        }

        var started = sums.ConvertAll(ofVector => ofVector.OfType<string>().ToList());
        w.Lines(started.Where(names => names.Count > 1).Select(names => $"{names[0]} = {Pairwise.Sum(names)};"));
        return started.ConvertAll(names => names[0]);
    }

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
            w.Code($"{sum} = columns.MultiplyAdd({sum}, {arguments});");
            return sum;
        }

        var first = scalars.Scope.Next("sum");
        w.Code($"{Simd}{(IsWide ? "Vector256" : "Vector128")}<{w.Number}> {first} = columns.Multiply({arguments});");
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
        int[] sizes = plan.StoresQuads ? [Quads.Lanes] : [lanes, lanes / 2, 2];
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
            return $"{As($"{Simd}Vector256<{w.Number}>")} = {vector};";
        }

        var side = lane < lanes / 2 ? "Lower" : "Upper";
        var half = IsWide ? $"{Simd}Vector256.Get{side}({vector})" : vector;
        if (count == lanes / 2)
        {
            return $"{As($"{Simd}Vector128<{w.Number}>")} = {half};";
        }

        // Two floats move as one double.
        return $"{As("double")} = {Simd}Vector128.AsDouble({half})[{(lane % 4 / 2).Text()}];";
    }
}
