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
    public const int MostOperationsToInline = 100;

    private readonly CSharpWriter w = emission.Writer;
    private readonly ScalarBody scalars = new(emission);
    private readonly int lanes = Lanes(emission);

    /// <summary>Compares instructions: a broadcast and a step for each vector per input, against a load, a store and the program.</summary>
    public static bool IsFaster(Emission emission)
    {
        var n = emission.Phases;
        var vectors = (n + Lanes(emission) - 1) / Lanes(emission);
        return emission.IsUnrolled && n > 3 && n * vectors < emission.Programs.Forward.Operations + n && n * vectors <= 200;
    }

    public void Write()
    {
        w.Line("#if NET10_0_OR_GREATER");
        using (w.Block($"if ({Intrinsics}Vector256.IsHardwareAccelerated)"))
        {
            w.Line("// The outputs lie in vector lanes, and each input adds its column of the matrix.");
            var inputs = scalars.Inputs(conversion.Source);
            inputs = conversion.Source == Shape.Dq ? scalars.Rotate(inputs, Shape.AlphaBeta) : inputs;
            var matrix = conversion.Source == Shape.Abc ? emission.Transform.Matrices.Forward : emission.Transform.Matrices.Inverse;
            w.Line($"{Runtime}Columns columns = default;");
            var vectors = Enumerable.Range(0, (matrix.Length + lanes - 1) / lanes)
                .Select(vector => WriteProduct([.. matrix.Skip(vector * lanes).Take(lanes)], inputs)).ToList();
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

    private string WriteProduct(Real[][] rows, List<string> inputs)
    {
        var width = emission.Phases > lanes / 2 ? lanes : lanes / 2;
        var columns = Enumerable.Range(0, inputs.Count).Where(column => rows.Any(row => !row[column].IsZero)).ToList();

        // Two chains halve the wait for the result.
        var chains = Enumerable.Range(0, columns.Count > 4 ? 2 : 1).Select(_ => scalars.Scope.Next("sum")).ToList();
        w.Gap();
        for (var index = 0; index < columns.Count; index++)
        {
            var (sum, column) = (chains[index % chains.Count], columns[index]);
            var entries = string.Join(", ", Enumerable.Range(0, width).Select(row => w.Literal(row < rows.Length ? rows[row][column] : 0)));
            w.Line(index < chains.Count
                ? $"{Intrinsics}Vector{(width == lanes ? "256" : "128")}<{w.Number}> {sum} = columns.Multiply({inputs[column]}, {entries});"
                : $"{sum} = columns.MultiplyAdd({sum}, {inputs[column]}, {entries});");
        }

        w.Lines(chains.Skip(1).Select(other => $"{chains[0]} += {other};"));
        return chains[0];
    }

    private void WriteRotation(List<string> vectors)
    {
        var turned = scalars.Rotate([.. Enumerable.Range(0, emission.Phases).Select(row => $"{vectors[row / lanes]}[{(row % lanes).Text()}]")], Shape.Dq);
        w.Lines(emission.Transform.Frame.Turning.Select(plane =>
            $"{vectors[plane.Row / lanes]} = columns.WithPair({vectors[plane.Row / lanes]}, {(plane.Row % lanes).Text()}, {turned[plane.Row]}, {turned[plane.Row + 1]});"));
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
            w.Line(count == 1 ? $"result.{fields[row]} = {vector}[{lane.Text()}];" : $"{Unsafe}.As<{w.Number}, {type}>(ref result.{fields[row]}) = {value};");
            row += count;
        }

        w.Line("return result;");
    }
}
