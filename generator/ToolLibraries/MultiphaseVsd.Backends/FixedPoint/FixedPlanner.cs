using MultiphaseVsd.Backends.Scalars;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>
/// The pass from a conversion's graph to integers. It tries the factored program and the dense sums in each accumulator, and
/// takes the best of those whose worst error keeps the promise.
/// </summary>
internal sealed class FixedPlanner
{
    private readonly Transform transform;
    private readonly ConversionGraph graph;
    private readonly FixedFormat format;
    private readonly KernelProgram factored;
    private readonly double[][] matrix;

    private FixedPlanner(Transform transform, ConversionGraph graph, FixedFormat format)
    {
        (this.transform, this.graph, this.format) = (transform, graph, format);
        factored = graph.Linear?.Program ?? ProgramMatrix.Dense(ProgramMatrix.Identity(graph.Inputs));
        matrix = ProgramMatrix.Of(factored);
    }

    /// <summary>Every conversion of a transform.</summary>
    /// <exception cref="InputException">The format cannot hold the range of a given matrix.</exception>
    public static List<FixedGraph> PlanAll(Transform transform, FixedFormat format) =>
        [.. new ConversionGraphs(transform).All.Select(graph => new FixedPlanner(transform, graph, format).Plan())];

    private FixedGraph Plan()
    {
        var gain = Reach.Gain(matrix);
        var best = gain < format.FullScale ? Best(gain) : null;
        return best ?? throw new InputException(
            $"--precision: {format.Name} cannot hold the range of this matrix, which from {graph.Conversion.Source} to " +
            $"{graph.Conversion.Target} multiplies by up to {gain:G3}. Scale its rows nearer to 1, or use --precision double.");
    }

    private FixedGraph? Best(double gain)
    {
        var speed = graph.Rotation is null ? 0 : transform.Frame.Speeds.Max(Math.Abs);
        var promised = format.PromisedError(transform.Winding.Phases, speed, gain);
        var (best, bestScore) = (default(FixedGraph), double.PositiveInfinity);
        foreach (var program in new[] { factored, ProgramMatrix.Dense(matrix) })
        {
            foreach (var accumulator in Accumulator.All.Where(accumulator => accumulator.Width >= format.WideWidth))
            {
                // No program costs less than its operations, which spares trying the dense sums of a large winding.
                var builder = new FixedBuilder(format);
                if (program.Operations < bestScore && Build(builder, program, accumulator) is { } candidate)
                {
                    // Code that uses all of the allowed error must be twice as fast as exact code to win.
                    var score = builder.Cost * (1 + (candidate.Error / promised));
                    if (candidate.Error <= promised && score < bestScore)
                    {
                        (best, bestScore) = (candidate, score);
                    }
                }
            }
        }

        return best;
    }

    /// <summary>Null if a result is too large for the integers to keep its LSB.</summary>
    private FixedGraph? Build(FixedBuilder builder, KernelProgram program, Accumulator accumulator)
    {
        var values = Enumerable.Range(0, graph.Inputs).Select(field => builder.Take(new Operation.Input(field))).ToList();
        var applied = ProgramMatrix.Identity(graph.Inputs);
        foreach (var node in graph.Nodes)
        {
            if (node is not RotationNode rotation)
            {
                (values, applied) = (new FixedProgram(builder, accumulator, values).Build(program, matrix), matrix);
            }
            else if (new FixedRotation(builder, rotation).Build(values, applied) is { } turned)
            {
                values = turned;
            }
            else
            {
                return null;
            }
        }

        var widest = Math.ScaleB(1, format.WideWidth - 2);
        if (values.Exists(value => value.Fraction < 0 || value.Range > widest))
        {
            return null;
        }

        var outputs = values.ConvertAll(builder.Finish);
        return new(graph, format, new(builder.Operations, outputs.ConvertAll(output => output.Id)))
        {
            Values = builder.Values,
            Roles = builder.Roles,
            Program = program,
            Error = outputs.Max(output => output.Error),
            Reach = Reach.Of(graph.Conversion, matrix, transform.Frame),
        };
    }
}
