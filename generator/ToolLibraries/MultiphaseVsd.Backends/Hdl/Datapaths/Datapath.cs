using System.Numerics;
using MultiphaseVsd.Backends.Scalars;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>What a core computes, bit for bit, with no clock yet.</summary>
/// <param name="Options">What was asked for.</param>
/// <param name="Graph">The operations. θ is the input after the source's fields, and every output is a saturation.</param>
/// <param name="Words">The result of each operation.</param>
/// <param name="Sines">Null if nothing turns.</param>
internal sealed record Datapath(CoreOptions Options, ScalarGraph Graph, IReadOnlyList<Word> Words, SineTable? Sines)
{
    /// <summary>The farthest that any output lies from the exact one, saturated, in LSB.</summary>
    public required double Error { get; init; }

    /// <summary>The largest magnitude of the inputs with which no output saturates.</summary>
    public required long SafeInput { get; init; }

    /// <summary>The value that each output is saturated from.</summary>
    public IEnumerable<int> Unsaturated => Graph.Outputs.Select(output => ((Operation.Saturate)Graph.Operations[output]).Value);

    /// <summary>The outputs for the source's fields and θ.</summary>
    public (BigInteger[] Outputs, bool IsSaturated) Run(BigInteger[] inputs)
    {
        var (interpreter, outputs) = (new Interpreter<BigInteger>(Graph), new BigInteger[Graph.Outputs.Count]);
        interpreter.Run(inputs, cosTheta: 0, sinTheta: 0, outputs);
        return (outputs, !Unsaturated.Select(value => interpreter.Values[value]).SequenceEqual(outputs));
    }
}
