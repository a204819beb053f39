using MathNet.Numerics.LinearAlgebra.Single;

namespace MultiphaseVsd.Benchmarks;

/// <summary>What a C# program would do without the generator.</summary>
internal static class ManagedPeers
{
    static ManagedPeers() => MathNet.Numerics.Control.UseSingleThread();

    public static Conversion DenseLoop(float[] matrix, int n, bool planar) => (source, theta, destination) =>
    {
        var samples = source.Length / n;
        var (step, pitch) = planar ? (1, samples) : (n, 1);
        for (var sample = 0; sample < samples; sample++)
        {
            for (var row = 0; row < n; row++)
            {
                var sum = 0f;
                for (var column = 0; column < n; column++)
                {
                    sum += matrix[(row * n) + column] * source[(sample * step) + (column * pitch)];
                }

                destination[(sample * step) + (row * pitch)] = sum;
            }
        }

        Park(destination, theta, step, pitch);
    };

    /// <summary>MathNet's matrices wrap the arrays, column by column, so nothing is copied.</summary>
    public static Action MathNetProduct(float[] matrix, int n, bool planar, float[] source, float[] theta, float[] destination)
    {
        var samples = source.Length / n;
        var transposed = new DenseMatrix(n, n, matrix);
        var (left, right, result) = planar
            ? (new DenseMatrix(samples, n, source), transposed, new DenseMatrix(samples, n, destination))
            : ((DenseMatrix)transposed.Transpose(),
                new DenseMatrix(n, samples, source), new DenseMatrix(n, samples, destination));
        return () =>
        {
            left.Multiply(right, result);
            Park(destination, theta, planar ? 1 : n, planar ? samples : 1);
        };
    }

    private static void Park(Span<float> components, ReadOnlySpan<float> theta, int step, int pitch)
    {
        for (var sample = 0; sample < theta.Length; sample++)
        {
            var (sin, cos) = MathF.SinCos(theta[sample]);
            ref float x = ref components[sample * step], y = ref components[(sample * step) + pitch];
            (x, y) = ((x * cos) + (y * sin), (y * cos) - (x * sin));
        }
    }
}
