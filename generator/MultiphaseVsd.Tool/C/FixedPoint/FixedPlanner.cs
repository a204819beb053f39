using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;
using MultiphaseVsd.Tool.C.Syntax;

namespace MultiphaseVsd.Tool.C.FixedPoint;

/// <summary>
/// Finds each conversion's integer code. It tries the kernel program and the dense sums in each accumulator, and takes the
/// best of those whose worst error keeps the promise.
/// </summary>
internal sealed class FixedPlanner(Transform transform, FixedFormat format, CNames names)
{
    private readonly ConversionPrograms programs = new(transform);

    /// <exception cref="InputException">The format cannot hold the range of a given matrix.</exception>
    public FixedConversion Plan(Conversion conversion)
    {
        var program = programs.Of(conversion) ?? ProgramMatrix.Dense(ProgramMatrix.Identity(transform.Winding.Phases));
        var matrix = ProgramMatrix.Of(program);
        var gain = Reach.Gain(matrix);
        var best = gain < format.FullScale ? Best(conversion, [program, ProgramMatrix.Dense(matrix)], matrix) : null;
        return best ?? throw new InputException(
            $"--precision: {format.Name} cannot hold the range of this matrix, which from {conversion.Source} to " +
            $"{conversion.Target} multiplies by up to {gain:G3}. Scale its rows nearer to 1, or use --precision double.");
    }

    private FixedConversion? Best(Conversion conversion, KernelProgram[] candidates, double[][] matrix)
    {
        var speed = conversion.Rotates ? transform.Frame.Speeds.Max(Math.Abs) : 0;
        var promised = format.PromisedError(transform.Winding.Phases, speed, Reach.Gain(matrix));
        var reach = Reach.Of(conversion, matrix, transform.Frame);
        var (best, bestScore) = (default(FixedConversion), double.PositiveInfinity);
        foreach (var program in candidates)
        {
            foreach (var accumulator in Accumulator.All.Where(accumulator => accumulator.Width >= format.WideWidth))
            {
                // No program costs less than its operations, which spares trying the dense sums of a large winding.
                var body = new FixedBody(format, names);
                if (program.Operations < bestScore && Write(body, conversion, program, matrix, accumulator) is { } error)
                {
                    // Code that uses all of the allowed error must be twice as fast as exact code to win.
                    var score = body.Cost * (1 + (error / promised));
                    if (error <= promised && score < bestScore)
                    {
                        (best, bestScore) = (new(conversion, body, error, reach), score);
                    }
                }
            }
        }

        return best;
    }

    /// <summary>Returns the worst error, or null if a result is too large for the integers to keep its LSB.</summary>
    private double? Write(
        FixedBody body, Conversion conversion, KernelProgram program, double[][] matrix, Accumulator accumulator)
    {
        var rotation = new FixedRotation(body, transform.Frame);
        var values = names.Fields(conversion.Source)
            .ConvertAll(field => new FixedValue("input." + field, format.Width, Fraction: 0, format.FullScale, Error: 0));
        if (conversion.Source == Shape.Dq)
        {
            values = rotation.Write(values, ProgramMatrix.Identity(values.Count), Shape.AlphaBeta)!;
        }

        var results = names.Fields(conversion.Target == Shape.Dq ? Shape.AlphaBeta : conversion.Target);
        values = new FixedProgram(body, accumulator, values).Write(program, matrix, results.ConvertAll(field => "full_" + field));
        if (conversion.Target == Shape.Dq)
        {
            values = rotation.Write(values, matrix, Shape.Dq);
        }

        var widest = Math.ScaleB(1, format.WideWidth - 2);
        if (values is null || values.Exists(value => value.Fraction < 0 || value.Range > widest))
        {
            return null;
        }

        var outputs = values.ConvertAll(body.Finish);
        body.Add($"{names.Type(conversion.Target)} output;");
        foreach (var (field, output) in names.Fields(conversion.Target).Zip(outputs))
        {
            body.Add($"output.{field} = {output.Text};");
        }

        return outputs.Max(output => output.Error);
    }
}
