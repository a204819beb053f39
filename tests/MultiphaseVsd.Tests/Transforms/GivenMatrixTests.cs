using CsCheck;
using MultiphaseVsd.Core.Diagnostics;
using MultiphaseVsd.Core.Kernels;

namespace MultiphaseVsd.Tests.Transforms;

public class GivenMatrixTests
{
    [Fact]
    public void One_that_has_its_factor_is_used_as_it_is() => Accuracy.AssertAll(
        new(new(3) { Matrix = [0.8, -0.4, -0.4, 0, 0.7, -0.7, 0.6, 0.6, 0.6], Scaling = VsdScaling.None }), Widths.All);

    /// <summary>Wilkinson's example: with partial pivoting, the last column grows by 1.9 with each row.</summary>
    [Fact]
    public void One_on_which_elimination_grows_is_inverted()
    {
        const int N = 90;
        var entries = new double[N * N];
        for (var row = 0; row < N; row++)
        {
            Array.Fill(entries, -0.9, row * N, row);
            entries[(row * N) + row] = entries[(row * N) + N - 1] = 1;
        }

        var inverse = new Spec(N) { Matrix = entries, Scaling = VsdScaling.None }.ToTransform().Matrices.Inverse;
        for (var index = 0; index < N * N; index++)
        {
            var (row, column) = Math.DivRem(index, N);
            var product = Enumerable.Range(0, N).Sum(inner => entries[(row * N) + inner] * inverse[inner][column].High);
            Assert.Equal(row == column ? 1 : 0, product, 1e-13);
        }
    }

    [Fact]
    public void Any_entries_give_verified_programs_or_a_message()
    {
        var entry = Gen.Select(Gen.OneOf(0, 0, 1, -1, 0.5, 1 / 3d, 1 + 1e-11), Gen.OneOf(1, 1, 1, 1, 1, 1, 1e6, 1e-6, 1e-200));
        var specs =
            from n in Gen.Int[3, 7]
            from entries in entry.Array[n * n]
            from size in Gen.OneOf(1, 1, 1e-300, 1e-160, 1e160, 1e300)
            select new Spec(n)
            {
                Matrix = [.. entries.Select(factors => factors.Item1 * factors.Item2 * size)],
                Precision = VsdPrecision.Double,
            };
        var failures = specs.Take(3000, seed: 3).Select(spec => (spec, Error: Record.Exception(() => Factor(spec)))).ToList();
        Assert.DoesNotContain(failures, failure => failure.Error is not (null or ProblemException));
        Assert.InRange(failures.Count(failure => failure.Error is null), 500, 2900);
    }

    private static void Factor(Spec spec)
    {
        var programs = new Programs(spec.ToTransform());
        programs.CompleteAndForward(Core.Windings.Shape.Sensors);
        programs.CompleteAndForward(Core.Windings.Shape.LineToLine);
    }
}
