using MultiphaseVsd.Backends.FixedPoint;
using MultiphaseVsd.Core.Graphs;
using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Text;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Input;

namespace MultiphaseVsd.Backends.Hdl.Datapaths;

/// <summary>
/// The pass from a conversion's graph to integers of any width. It adds bits after the point until the worst error keeps the
/// promise of (1 + m)·max(1, g) LSB.
/// </summary>
internal sealed class DatapathPlanner
{
    private const int FewestGuardBits = 4, MostExtraBits = 12;

    private readonly Transform transform;
    private readonly CoreOptions options;
    private readonly ConversionGraph graph;
    private readonly double[][] matrix;

    private DatapathPlanner(Transform transform, CoreOptions options)
    {
        (this.transform, this.options) = (transform, options);
        graph = new ConversionGraphs(transform).Of(options.Conversion);
        matrix = graph.Linear is { } linear
            ? Array.ConvertAll(linear.Matrix, row => Array.ConvertAll(row, entry => entry.High))
            : ProgramMatrix.Identity(graph.Inputs);
    }

    private KernelProgram Program => field ??= FewerProducts.In(graph.Linear?.Program ?? ProgramMatrix.Dense(matrix));

    /// <summary>
    /// Guard bits come first, since they go to a multiplier's wide input. At 16 bits the factors just fill its narrow one, of 18.
    /// </summary>
    private IEnumerable<Fractions> Candidates =>
        from extra in Enumerable.Range(0, MostExtraBits + 1)
        from more in Enumerable.Range(0, int.Log2(graph.Inputs) + 1)
        select new Fractions(FewestGuardBits + extra + more, options.Bits + extra);

    /// <exception cref="InputException">The width cannot hold the range of a given matrix.</exception>
    public static Datapath Plan(Transform transform, CoreOptions options) => new DatapathPlanner(transform, options).Plan();

    private Datapath Plan()
    {
        var gain = Reach.Gain(matrix);
        var speed = graph.Rotation is null ? 0 : transform.Frame.Speeds.Max(Math.Abs);
        var promised = (1 + speed) * Math.Max(1, gain);
        var found = gain < options.FullScale ? Candidates.Select(Build).FirstOrDefault(path => path.Error <= promised) : null;
        return found ?? throw new InputException(
            $"--bits: {options.Bits} bits cannot hold the range of this matrix, which multiplies by up to {gain:G3}. " +
            "Scale its rows nearer to 1, or use more bits.");
    }

    private Datapath Build(Fractions fractions)
    {
        var builder = new WordBuilder();
        IArithmetic arithmetic = options.Architecture == Architecture.Shared
            ? new SharedArithmetic(builder, fractions, matrix)
            : new PipelinedArithmetic(builder, fractions, Program, matrix);
        var sines = graph.Rotation is { FrameAngle.Count: > 0 } ? new SineTable(fractions.Factor, options.AngleBits) : null;

        List<Estimate> values =
            [.. Names(options.Conversion.Source)
                .Select((name, field) => new Estimate(builder.Input(name, field, options.Bits), 0))];
        var applied = ProgramMatrix.Identity(graph.Inputs);
        foreach (var node in graph.Nodes)
        {
            var names = Names(node.Conversion.Target);
            if (node is not RotationNode rotation)
            {
                (values, applied) = (arithmetic.Multiply(values, names), matrix);
            }
            else if (sines is not null)
            {
                var theta = builder.Input("theta", graph.Inputs, options.AngleBits);
                var exact = Array.ConvertAll(applied, row => Array.ConvertAll(row, entry => entry * options.FullScale));
                values = new DatapathRotation(builder, arithmetic, sines, theta, fractions.Guard)
                    .Build(rotation, values, names, exact);
            }
        }

        var outputs = Names(options.Conversion.Target)
            .Zip(values, (name, value) => builder.Finish(name, arithmetic.Gather(value), options.Bits)).ToList();
        var error = outputs.Max(output => output.Error);
        return new(options, new(builder.Operations, outputs.ConvertAll(output => output.Word.Id)), builder.Words, sines)
        {
            Error = error,
            SafeInput = Reach.SafeInput(Reach.Of(options.Conversion, matrix, transform.Frame), options.FullScale, error),
        };
    }

    private List<string> Names(Shape shape) => [.. transform.Names[shape].Select(Casing.Snake)];
}
