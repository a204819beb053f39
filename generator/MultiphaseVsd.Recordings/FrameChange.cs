using System.Numerics;
using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Recordings;

/// <summary>Any conversion of one sample in double. Each thread needs its own <see cref="Copy"/>.</summary>
internal sealed class FrameChange
{
    private readonly ScalarGraph graph;
    private readonly Interpreter<double> interpreter;
    private readonly int inputs;
    private readonly bool rotates;

    public FrameChange(Transform transform, Conversion conversion)
        : this(ScalarGraph.Exact(new ConversionGraphs(transform).Of(conversion)))
    {
    }

    private FrameChange(ScalarGraph graph)
    {
        (this.graph, interpreter) = (graph, new(graph));
        Outputs = graph.Outputs.Count;
        inputs = graph.Operations.Count(operation => operation is Operation.Input);
        rotates = graph.Operations.Any(operation => operation is Operation.Theta);
    }

    public int Outputs { get; }

    public FrameChange Copy() => new(graph);

    /// <summary>Converts phasors, with no rotation.</summary>
    public Complex[] Apply(Complex[] source)
    {
        double[] real = new double[Outputs], imaginary = new double[Outputs];
        Apply(Array.ConvertAll(source, phasor => phasor.Real), theta: 0, real);
        Apply(Array.ConvertAll(source, phasor => phasor.Imaginary), theta: 0, imaginary);
        return [.. real.Zip(imaginary, (x, y) => new Complex(x, y))];
    }

    /// <summary>Converts a sample. A NaN in one field spoils all, so that a row with a gap cannot pass for whole.</summary>
    public void Apply(ReadOnlySpan<double> source, double theta, Span<double> target)
    {
        foreach (var field in source[..inputs])
        {
            if (double.IsNaN(field))
            {
                target.Fill(double.NaN);
                return;
            }
        }

        var (sin, cos) = rotates ? Math.SinCos(theta) : default;
        interpreter.Run(source, cos, sin, target);
    }
}
