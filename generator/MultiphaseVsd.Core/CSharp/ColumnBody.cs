using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using static MultiphaseVsd.Core.CSharp.CSharpWriter;

namespace MultiphaseVsd.Core.CSharp;

/// <summary>
/// One sample with its outputs in the lanes of 256-bit vectors: each input is broadcast, multiplied by its column of the
/// matrix and accumulated.
/// </summary>
internal sealed class ColumnBody(Emission emission, Conversion conversion)
{
    /// <summary>Each step takes the JIT a few locals, and its constants take room in the cache.</summary>
    private const int MostSteps = 200;

    private readonly CSharpWriter w = emission.Writer;
    private readonly ScalarBody scalars = new(emission);
    private readonly int lanes = Lanes(emission);

    /// <summary>
    /// Compares instructions: a broadcast and a step for each vector per input, against a load, a store and the program.
    /// </summary>
    public static bool IsFaster(Emission emission)
    {
        var n = emission.Phases;
        var vectors = (n + Lanes(emission) - 1) / Lanes(emission);
        return emission.IsUnrolled && n > 3 && n * vectors < emission.Programs.Forward.Operations + n && n * vectors <= MostSteps;
    }

    public void Write()
    {
        w.Line("#if NET10_0_OR_GREATER");
        using (w.Block($"if ({Intrinsics}Vector256.IsHardwareAccelerated)"))
        {
            w.Line("// The outputs lie in vector lanes, and each input adds its column of the matrix.");
            var inputs = scalars.Inputs(conversion.Source);
            inputs = conversion.Source == Shape.Dq ? scalars.Rotate(inputs, Shape.AlphaBeta) : inputs;
            var matrix = conversion.Source == Shape.Abc
                ? emission.Transform.Matrices.Forward
                : emission.Transform.Matrices.Inverse;
            w.Line($"{Runtime}Columns columns = default;");
            var vectors = WriteProduct(matrix, inputs);
            w.Gap();
            if (conversion.Target == Shape.Dq)
            {
                WriteRotation(vectors);
            }

            WriteStores(vectors);
        }

        w.Line("#endif");
    }

    private static int Lanes(Emission emission) => emission.Transform.IsSingle ? 8 : 4;

    /// <summary>Goes input by input, so that one broadcast serves every vector while it is in its register.</summary>
    private List<string> WriteProduct(Real[][] matrix, List<string> inputs)
    {
        var n = inputs.Count;
        var (width, type) = n > lanes / 2 ? (lanes, "Vector256") : (lanes / 2, "Vector128");
        var vectors = (n + lanes - 1) / lanes;

        // Where there are few vectors to work on, two chains for each halve the wait for the result.
        var chains = n > 4 && vectors < 3 ? 2 : 1;
        var sums = new SortedDictionary<(int Vector, int Chain), string>();
        foreach (var (column, vector) in Enumerable.Range(0, n * vectors).Select(index => (index / vectors, index % vectors)))
        {
            var entries =
                Enumerable.Range(vector * lanes, width).Select(row => row < n ? matrix[row][column] : Real.Zero).ToList();
            var arguments = $"{inputs[column]}, {string.Join(", ", entries.Select(w.Literal))}";
            if (entries.TrueForAll(entry => entry.IsZero))
            {
                continue;
            }

            if (sums.TryGetValue((vector, column % chains), out var sum))
            {
                w.Line($"{sum} = columns.MultiplyAdd({sum}, {arguments});");
            }
            else
            {
                sums[(vector, column % chains)] = sum = scalars.Scope.Next("sum");
                w.Line($"{Intrinsics}{type}<{w.Number}> {sum} = columns.Multiply({arguments});");
            }
        }

        var byVector = sums.GroupBy(sum => sum.Key.Vector, sum => sum.Value).ToList();
        w.Lines(byVector.SelectMany(names => names.Skip(1).Select(other => $"{names.First()} += {other};")));
        return byVector.ConvertAll(names => names.First());
    }

    private void WriteRotation(List<string> vectors)
    {
        string Vector(int row) => vectors[row / lanes];
        string Lane(int row) => (row % lanes).Text();
        var turned =
            scalars.Rotate([.. Enumerable.Range(0, emission.Phases).Select(row => $"{Vector(row)}[{Lane(row)}]")], Shape.Dq);
        foreach (var (row, _) in emission.Transform.Frame.Turning)
        {
            w.Line($"{Vector(row)} = columns.WithPair({Vector(row)}, {Lane(row)}, {turned[row]}, {turned[row + 1]});");
        }
    }

    private void WriteStores(List<string> vectors)
    {
        var fields = emission.Fields(conversion.Target);
        w.Line($"{Unsafe}.SkipInit(out {conversion.Target} result);");
        for (var row = 0; row < fields.Count;)
        {
            // The pieces are as large as fit and do not overlap, so the JIT keeps each in a register until it is stored.
            var (vector, lane) = (vectors[row / lanes], row % lanes);
            var count = new[] { lanes, lanes / 2, 2, 1 }.First(size => size <= fields.Count - row);
            var wide = fields.Count > lanes / 2;
            var half = wide ? $"{Intrinsics}Vector256.Get{(lane < lanes / 2 ? "Lower" : "Upper")}({vector})" : vector;
            var (type, value) = count == lanes ? ($"{Intrinsics}Vector256<{w.Number}>", vector)
                : count == lanes / 2 ? ($"{Intrinsics}Vector128<{w.Number}>", half)
                : ("double", $"{Intrinsics}Vector128.AsDouble({half})[0]");
            w.Line(count == 1
                ? $"result.{fields[row]} = {vector}[{lane.Text()}];"
                : $"{Unsafe}.As<{w.Number}, {type}>(ref result.{fields[row]}) = {value};");
            row += count;
        }

        w.Line("return result;");
    }
}
