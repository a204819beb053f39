using System.Numerics;
using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings;

/// <summary>A conversion of one sample in double, with no rotation.</summary>
internal sealed class FrameChange
{
    private readonly Interpreter<double> interpreter;
    private readonly int inputs;

    public FrameChange(Transform transform, Conversion conversion)
    {
        var graph = ScalarGraph.Exact(new ConversionGraphs(transform).Of(conversion));
        (interpreter, inputs, Outputs) = (new(graph), graph.Inputs, graph.Outputs.Count);
    }

    public int Outputs { get; }

    /// <summary>Converts phasors.</summary>
    public Complex[] Apply(Complex[] source)
    {
        double[] real = new double[Outputs], imaginary = new double[Outputs];
        Apply(Array.ConvertAll(source, phasor => phasor.Real), real);
        Apply(Array.ConvertAll(source, phasor => phasor.Imaginary), imaginary);
        return [.. real.Zip(imaginary, (x, y) => new Complex(x, y))];
    }

    /// <summary>Converts a sample. A NaN in one field spoils all, so that a row with a gap cannot pass for whole.</summary>
    public void Apply(ReadOnlySpan<double> source, Span<double> target)
    {
        foreach (var field in source[..inputs])
        {
            if (double.IsNaN(field))
            {
                target.Fill(double.NaN);
                return;
            }
        }

        interpreter.Run(source, cosTheta: 1, sinTheta: 0, target);
    }
}
