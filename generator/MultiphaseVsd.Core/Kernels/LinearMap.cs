using MultiphaseVsd.Core.Numerics;

namespace MultiphaseVsd.Core.Kernels;

/// <summary>A network with its outputs: a matrix in factored form.</summary>
internal sealed record LinearMap(Network Network, IReadOnlyList<Term> Outputs)
{
    public static LinearMap Build(int inputs, Algorithm algorithm)
    {
        var network = new Network(inputs);
        return new(network, algorithm(network, network.Inputs));
    }

    /// <summary>The same map with each output multiplied by its gain.</summary>
    public LinearMap Scale(IReadOnlyList<Real> gains) =>
        this with { Outputs = [.. Outputs.Select((output, row) => gains[row] * output)] };

    /// <summary>The transposed matrix, by turning every edge round. For a square one that takes just as many additions.</summary>
    public LinearMap Transpose() => Build(Outputs.Count, (transposed, inputs) =>
    {
        var incoming = Enumerable.Range(0, Network.ValueCount).Select(_ => new List<Term>()).ToArray();
        for (var row = 0; row < Outputs.Count; row++)
        {
            incoming[Outputs[row].Value].Add(Outputs[row].Coefficient * inputs[row]);
        }

        var values = new Term[Network.ValueCount];
        for (var value = values.Length - 1; value >= 0; value--)
        {
            values[value] = transposed.Sum(incoming[value]);
            if (values[value].IsZero)
            {
                continue;
            }

            foreach (var term in Network.TermsOf(value))
            {
                incoming[term.Value].Add(term.Coefficient * values[value]);
            }
        }

        return [.. values.Take(Network.Inputs.Count)];
    });
}

/// <summary>Adds the sums that compute a matrix to a network, and returns the outputs.</summary>
internal delegate IReadOnlyList<Term> Algorithm(Network network, IReadOnlyList<Term> inputs);
