using MultiphaseVsd.Core.Kernels;

namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>From a program to the matrix that it computes, and back.</summary>
internal static class ProgramMatrix
{
    /// <summary>An entry this far below the largest of its row is what cancelling in double left of a zero.</summary>
    private const double Noise = 1e-14;

    public static void AddScaled(double[] sum, double factor, double[] vector)
    {
        for (var index = 0; index < sum.Length; index++)
        {
            sum[index] += factor * vector[index];
        }
    }

    public static double[][] Identity(int size) => [.. Enumerable.Range(0, size).Select(index => Unit(size, index))];

    public static double[][] Of(KernelProgram program)
    {
        List<double[]> values = [.. Identity(program.Inputs)];
        foreach (var step in program.Steps)
        {
            var sum = new double[program.Inputs];
            foreach (var term in step)
            {
                AddScaled(sum, term.Coefficient.High, values[term.Value]);
            }

            values.Add(sum);
        }

        return [.. program.Outputs.Select(output => output is { } index ? values[index] : new double[program.Inputs])];
    }

    /// <summary>One sum for each row. It takes more products than a factored program, but rounds only once.</summary>
    public static KernelProgram Dense(double[][] matrix)
    {
        var inputs = matrix[0].Length;
        List<Term[]> steps = [];
        List<int?> outputs = [];
        foreach (var row in matrix)
        {
            var noise = Noise * row.Max(Math.Abs);
            var terms = row.Select((entry, column) => new Term(column, entry));
            Term[] step = [.. terms.Where(term => term.Coefficient.Magnitude > noise)];
            if (step.Length == 0)
            {
                outputs.Add(null);
                continue;
            }

            outputs.Add(inputs + steps.Count);
            steps.Add(step);
        }

        return new(inputs, steps, outputs);
    }

    private static double[] Unit(int length, int index)
    {
        var vector = new double[length];
        vector[index] = 1;
        return vector;
    }
}
