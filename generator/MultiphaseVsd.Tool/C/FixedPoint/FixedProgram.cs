using MultiphaseVsd.Core.Kernels;

namespace MultiphaseVsd.Tool.C.FixedPoint;

/// <summary>
/// Writes a kernel program in integers. Each value is followed as the weights that the inputs really have in it, with the
/// constants as they were rounded, plus the noise of rounding on the way. Those give its range and its error.
/// </summary>
internal sealed class FixedProgram(FixedBody body, Accumulator accumulator, IReadOnlyList<FixedValue> inputs)
{
    private readonly List<(FixedValue Value, double[] Weights, double Noise)> values =
        [.. inputs.Select((input, index) => (input, ProgramMatrix.Unit(inputs.Count, index), 0d))];

    /// <summary>Returns the outputs, not yet rounded, with their errors against the matrix that the program stands for.</summary>
    public List<FixedValue> Write(KernelProgram program, double[][] matrix, IReadOnlyList<string> outputNames)
    {
        var names = body.Variables.Of(program, inputs.Select(input => input.Text), outputNames);
        foreach (var step in program.Steps)
        {
            if (step is [{ IsPlain: true } copy])
            {
                values.Add(values[copy.Value]);
            }
            else
            {
                WriteStep(step, names[values.Count]);
            }
        }

        return [.. program.Outputs.Zip(matrix, Output)];
    }

    private void WriteStep(Term[] step, string name)
    {
        var terms = Array.ConvertAll(step, term => (term.Coefficient.High, values[term.Value].Value));
        var sum = FixedSum.Of(terms, accumulator, body.Format);
        var (weights, noise) = (new double[inputs.Count], 0d);
        foreach (var (term, product) in step.Zip(sum.Products))
        {
            ProgramMatrix.AddScaled(weights, product.Weight, values[term.Value].Weights);
            noise += (Math.Abs(product.Weight) * values[term.Value].Noise) + product.Noise;
        }

        var range = noise + weights.Zip(inputs, (weight, input) => Math.Abs(weight) * input.Range).Sum();
        var variable = new FixedValue(name, sum.Accumulator.Width, sum.Fraction, range, Error: 0);
        values.Add((body.Declare(variable, sum.Print(body)), weights, noise));
    }

    private FixedValue Output(int? index, double[] row)
    {
        if (index is null)
        {
            return new("0", body.Format.Width, Fraction: 0, Range: 0, Error: 0);
        }

        var (value, weights, error) = values[index.Value];
        foreach (var (weight, exact, input) in weights.Zip(row, inputs))
        {
            error += (Math.Abs(weight - exact) * input.Range) + (Math.Abs(exact) * input.Error);
        }

        return value with { Error = error };
    }
}
