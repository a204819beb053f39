using MultiphaseVsd.Core.Graphs;

namespace MultiphaseVsd.Backends.Scalars;

/// <summary>A conversion as operations on single numbers. The exact form and every fixed-point one are of this kind.</summary>
/// <param name="Operations">Each after those that it uses.</param>
/// <param name="Outputs">The operation that gives each field of the target.</param>
internal sealed record ScalarGraph(IReadOnlyList<Operation> Operations, IReadOnlyList<int> Outputs)
{
    /// <summary>The number of the source's fields.</summary>
    public int Inputs => Operations.Count(operation => operation is Operation.Input);

    /// <summary>The form that rounds nothing on purpose, with one sum for each row of the matrix.</summary>
    public static ScalarGraph Exact(ConversionGraph graph)
    {
        List<Operation> operations = [];
        int Add(Operation operation)
        {
            operations.Add(operation);
            return operations.Count - 1;
        }

        List<int> values = [.. Enumerable.Range(0, graph.Inputs).Select(field => Add(new Operation.Input(field)))];
        foreach (var node in graph.Nodes)
        {
            values = node is RotationNode rotation ? Rotate(rotation, values, Add) : Multiply((LinearNode)node, values, Add);
        }

        return new(operations, values);
    }

    private static List<int> Multiply(LinearNode node, List<int> inputs, Func<Operation, int> add) =>
    [
        .. node.Matrix.Select(row =>
            add(new Operation.Sum([.. inputs.Zip(row.Select(entry => entry.High)).Where(term => term.Second != 0)]))),
    ];

    private static List<int> Rotate(RotationNode node, List<int> inputs, Func<Operation, int> add)
    {
        Dictionary<Factor, int> factors = [];
        int Turn<T>(Turn<T> turn, Func<T, int> operand) => add(new Operation.Turn(
            operand(turn.Own), factors[turn.Cos], operand(turn.Other), factors[turn.Sin], turn.Subtracts, DroppedBits: 0));

        foreach (var part in node.FrameAngle)
        {
            var theta = add(new Operation.Theta(part.TakesSine));
            factors[part.Factor] = part.IsNegated ? add(new Operation.Sum((theta, -1))) : theta;
        }

        foreach (var (factor, value) in node.Multiples)
        {
            factors[factor] = Turn(value, operand => factors[operand]);
        }

        return [.. node.Outputs.Select((output, row) => output is { } turn ? Turn(turn, field => inputs[field]) : inputs[row])];
    }
}
