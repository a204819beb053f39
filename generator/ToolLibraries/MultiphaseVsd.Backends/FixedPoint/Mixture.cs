namespace MultiphaseVsd.Backends.FixedPoint;

/// <summary>
/// A value of a program in integers, followed as the weights that the inputs really have in it, with the constants as they were
/// rounded, plus the noise of rounding on the way. Those give its range and its error.
/// </summary>
/// <param name="inputs">The range and the error of each of the program's inputs.</param>
internal sealed class Mixture(IReadOnlyList<(double Range, double Error)> inputs)
{
    private readonly double[] weights = new double[inputs.Count];
    private double noise;

    public double Range => noise + weights.Zip(inputs, (weight, input) => Math.Abs(weight) * input.Range).Sum();

    /// <summary>One of the inputs itself.</summary>
    public static Mixture Of(IReadOnlyList<(double Range, double Error)> inputs, int index)
    {
        var mixture = new Mixture(inputs);
        mixture.weights[index] = 1;
        return mixture;
    }

    /// <summary>Adds a multiple of another value, and the noise of working that out.</summary>
    public void Add(double weight, Mixture other, double ownNoise)
    {
        ProgramMatrix.AddScaled(weights, weight, other.weights);
        noise += (Math.Abs(weight) * other.noise) + ownNoise;
    }

    /// <summary>The farthest that the value lies from what a row of the matrix gives exactly.</summary>
    public double ErrorAgainst(double[] row)
    {
        var error = noise;
        foreach (var (weight, exact, input) in weights.Zip(row, inputs))
        {
            error += (Math.Abs(weight - exact) * input.Range) + (Math.Abs(exact) * input.Error);
        }

        return error;
    }
}
