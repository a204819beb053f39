using MultiphaseVsd.Core.Kernels;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>Builds a kernel program in integers, with each value's range and error.</summary>
internal sealed class FixedProgram
{
    private readonly FixedBuilder builder;
    private readonly Accumulator accumulator;
    private readonly List<(double Range, double Error)> bounds;
    private readonly List<(FixedValue Value, Mixture Mixture)> values;

    public FixedProgram(FixedBuilder builder, Accumulator accumulator, IReadOnlyList<FixedValue> inputs)
    {
        (this.builder, this.accumulator) = (builder, accumulator);
        bounds = [.. inputs.Select(input => (input.Range, input.Error))];
        values = [.. inputs.Select((input, index) => (input, Mixture.Of(bounds, index)))];
    }

    /// <summary>Returns the outputs, not yet rounded, with their errors against the matrix that the program stands for.</summary>
    public List<FixedValue> Build(KernelProgram program, double[][] matrix)
    {
        foreach (var step in program.Steps)
        {
            if (step is [{ IsPlain: true } copy])
            {
                values.Add(values[copy.Value]);
            }
            else
            {
                AddStep(step);
            }
        }

        return [.. program.Outputs.Zip(matrix, Output)];
    }

    private void AddStep(Term[] step)
    {
        var terms = Array.ConvertAll(step, term => (term.Coefficient.High, values[term.Value].Value));
        var sum = FixedSum.Of(terms, accumulator, builder.Format);
        var mixture = new Mixture(bounds);
        foreach (var (term, product) in step.Zip(sum.Products))
        {
            mixture.Add(product.Weight, values[term.Value].Mixture, product.Noise);
        }

        var variable = builder.Add(sum.Build(builder), sum.Accumulator.Width, sum.Fraction, mixture.Range, error: 0);
        values.Add((builder.Mark(variable, new Role.Step(values.Count)), mixture));
    }

    private FixedValue Output(int? index, double[] row) =>
        index is { } at ? values[at].Value with { Error = values[at].Mixture.ErrorAgainst(row) } : builder.Zero;
}
