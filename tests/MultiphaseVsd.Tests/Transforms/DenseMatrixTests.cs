using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Tests.Transforms;

public class DenseMatrixTests
{
    private const int Size = 37;

    /// <summary>Small whole numbers round nothing, so the product must be exact.</summary>
    [Theory]
    [InlineData(64)]
    [InlineData(32)]
    [InlineData(16)]
    public void Multiplies_at_every_width_with_any_number_of_zeros_at_the_end(int vectorBytes)
    {
        var random = new Random(vectorBytes);
        int[] entries = [.. Enumerable.Range(0, Size * Size).Select(_ => random.Next(-99, 100))];
        var singles = new DenseMatrix<float>([.. entries.Select(entry => (float)entry)], vectorBytes);
        var doubles = new DenseMatrix<double>([.. entries.Select(entry => (double)entry)], vectorBytes);
        Sample<float> single = default;
        Sample<double> precise = default;
        for (var used = 0; used <= Size; used++)
        {
            singles.Multiply(in single, out Sample<float> fromSingle);
            doubles.Multiply(in precise, out Sample<double> fromPrecise);
            for (var row = 0; row < Size; row++)
            {
                double exact = Enumerable.Range(0, used).Sum(column => entries[(row * Size) + column] * (column + 1));
                Assert.Equal((exact, exact), (fromSingle[row], fromPrecise[row]));
            }

            if (used < Size)
            {
                precise[used] = single[used] = used + 1;
            }
        }
    }

    [InlineArray(Size)]
    private struct Sample<T>
    {
        private T first;
    }
}
