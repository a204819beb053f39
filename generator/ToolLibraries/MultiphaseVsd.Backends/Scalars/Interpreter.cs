using System.Numerics;

namespace MultiphaseVsd.Backends.Scalars;

/// <summary>
/// Says what a graph means: in <see cref="double"/> for the exact form, and bit for bit in wide integers for a
/// fixed-point one. It keeps its working values, so each thread needs its own.
/// </summary>
internal sealed class Interpreter<T>(ScalarGraph graph)
    where T : INumber<T>
{
    private readonly Operation[] operations = [.. graph.Operations];
    private readonly int[] outputs = [.. graph.Outputs];
    private readonly T[] values = new T[graph.Operations.Count];

    /// <summary>What each operation gave in the last run.</summary>
    public IReadOnlyList<T> Values => values;

    public void Run(ReadOnlySpan<T> source, T cosTheta, T sinTheta, Span<T> target)
    {
        for (var index = 0; index < operations.Length; index++)
        {
            values[index] = operations[index] switch
            {
                Operation.Input input => source[input.Field],
                Operation.Sum sum => Evaluate(sum),
                Operation.Theta theta => theta.IsSine ? sinTheta : cosTheta,
                Operation.Turn turn => Evaluate(turn),
                var other => EvaluateForIntegers(other),
            };
        }

        for (var field = 0; field < outputs.Length; field++)
        {
            target[field] = values[outputs[field]];
        }
    }

    private static T PowerOfTwo(int exponent) => T.CreateChecked(Math.ScaleB(1, exponent));

    private static T Modulo(T value, T unit) => ((value % unit) + unit) % unit;

    private static T Shift(T value, int bits, Rounding rounding)
    {
        var (unit, half) = (PowerOfTwo(bits), PowerOfTwo(bits - 1));
        var rest = Modulo(value, unit);
        var floor = (value - rest) / unit;
        var goesUp = rounding switch
        {
            Rounding.Down => false,
            Rounding.ToOdd => rest != T.Zero && T.IsEvenInteger(floor),
            Rounding.NearestTiesUp => rest >= half,
            _ => rest > half || (rest == half && T.IsOddInteger(floor)),
        };
        return goesUp ? floor + T.One : floor;
    }

    private T Evaluate(Operation.Sum sum)
    {
        var total = T.Zero;
        foreach (var (value, constant) in sum.Terms)
        {
            total += T.CreateChecked(constant) * values[value];
        }

        return total;
    }

    private T Evaluate(Operation.Turn turn)
    {
        var first = values[turn.Own] * values[turn.Cos];
        var second = values[turn.Other] * (turn.Subtracts ? -values[turn.Sin] : values[turn.Sin]);
        return turn.DroppedBits == 0
            ? first + second
            : Shift(first, turn.DroppedBits, Rounding.Down) + Shift(second, turn.DroppedBits, Rounding.Down);
    }

    private T EvaluateForIntegers(Operation operation) => operation switch
    {
        Operation.Shift(var value, var bits, var rounding) => Shift(values[value], bits, rounding),
        Operation.Narrow(var value) => values[value],
        Operation.Saturate(var value, var width) => T.Clamp(values[value], -PowerOfTwo(width - 1), PowerOfTwo(width - 1) - T.One),
        Operation.Factor(var value, var limit) => T.Clamp(values[value], T.CreateChecked(-limit), T.CreateChecked(limit)),
        Operation.Product(var left, var right) => values[left] * values[right],
        Operation.Slice(var value, var lowest, var count) =>
            Modulo(Shift(values[value], lowest, Rounding.Down), PowerOfTwo(count)),
        Operation.Lookup(var row, var ahead, var column) =>
            T.CreateChecked(column[(int.CreateChecked(values[row]) + ahead) % column.Count]),
        _ => throw new ArgumentOutOfRangeException(nameof(operation), operation, "The operation has no meaning yet."),
    };
}
