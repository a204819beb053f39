using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MultiphaseVsd.Core.Faults;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Faults;

public class FaultPropertyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void References_are_feasible_and_optimal_for_any_winding(ulong seed)
    {
        var random = new Random((int)seed);
        foreach (var spec in Spec.Some(mostPhases: 12, count: 15, seed))
        {
            AssertAll(
                spec,
                spec.PhasesPerSet == 1 ? Neutral.Independent : (Neutral)random.Next(3),
                Math.Min(spec.Phases, spec.Phases < 9 ? 6 : 3));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    [InlineData(60)]
    public void Sets_may_lie_on_top_of_each_other_or_nearly(double shift)
    {
        foreach (var neutral in Enum.GetValues<Neutral>())
        {
            AssertAll(new(9, true) { SetShiftDegrees = shift }, neutral, open: 4);
        }
    }

    [Fact]
    public void Among_equal_peaks_the_least_loss_is_chosen()
    {
        // With three sets in line and A1 open, the others carry all of α: 3/2 each. Only β can be shared, and is shared evenly.
        var plan = new FaultPlan(new Spec(9, true) { SetShiftDegrees = 0 }.ToTransform(), new());
        var fault = FaultTable.Solve(plan).Single(fault => fault.Open == 1);
        Assert.Equal(2 / 3d, fault.MaximumTorque.Derating, 1e-14);
        Assert.Equal(1.25, fault.MaximumTorque.LossFactor, 1e-14);
    }

    [Fact]
    public void A_coefficient_is_the_optimum_s_own_and_not_one_near_it()
    {
        // Without A1, the literature has x = −α and y = −β for six phases, and x = −α and y = (2 − √5)·β for five.
        static IReadOnlyList<double> Shares(Spec spec) =>
            FaultTable.Solve(new(spec.ToTransform(), new())).Single(fault => fault.Open == 1).MaximumTorque.Shares;
        static bool Near(double a, double b) => Math.Abs(a - b) < 1e-14;

        Assert.Equal([-1, 0, 0, -1, 0, 0, 0, 0], Shares(new(6, true)), Near);
        Assert.Equal([-1, 0, 0, 2 - Math.Sqrt(5), 0, 0], Shares(new(5)), Near);
    }

    [Fact]
    public void Solving_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(
            () => FaultTable.Solve(new(new Spec(9).ToTransform(), new()), new CancellationToken(canceled: true)));

    private static void AssertAll(Spec spec, Neutral neutral, int open)
    {
        var oracle = new Oracle(spec);
        var n = spec.Phases;

        // Currents count against the healthy amplitude for a unit of the whole machine's α.
        var amplitude = spec.Scaling == VsdScaling.Power ? Math.Sqrt(2d / n) : 1;
        var inverse = Matrix<double>.Build.Dense(n, n, (row, column) => (double)oracle.Inverse[row][column] / amplitude);
        var sense = spec.Harmonics?[0] ?? 1;
        var alphaBeta = Matrix<double>.Build.Dense(
            2, n, (axis, phase) => 2d / n * Math.Cos((sense * oracle.Radians(phase)) - (axis * Math.PI / 2)));
        var plan = new FaultPlan(spec.ToTransform(), new() { MaxOpenPhases = open, Neutral = neutral });
        var faults = FaultTable.Solve(plan).ToDictionary(fault => fault.Open);
        var groups = Enumerable.Range(0, neutral == Neutral.Independent ? 0 : n)
            .GroupBy(phase => neutral == Neutral.PerSet ? oracle.SetOf(phase) : 0);
        var random = new Random(n);
        foreach (var mask in Enumerable.Range(0, 1 << n).Select(mask => (ulong)mask)
            .Where(mask => BitOperations.PopCount(mask) <= open))
        {
            // Each row of zeros is a sum of currents that must vanish. What also leaves α and β alone is free.
            var sums = Enumerable.Range(0, n).Where(phase => ((mask >> phase) & 1) != 0)
                .Select(phase => new[] { phase }.AsEnumerable()).Concat(groups);
            var zeros = Matrix<double>.Build.DenseOfRows(
                sums.Append([]).Select(sum => Enumerable.Range(0, n).Select(phase => sum.Contains(phase) ? 1d : 0)));
            var all = zeros.Stack(alphaBeta);
            var (rank, free) = Kernel(all);
            Assert.True(faults.ContainsKey(mask) == (rank == Kernel(zeros).Rank + 2), $"{spec} {neutral} {mask:b}");
            if (faults.TryGetValue(mask, out var fault))
            {
                var loss = Currents(fault.MinimumLoss, inverse, zeros, alphaBeta);
                var torque = Currents(fault.MaximumTorque, inverse, zeros, alphaBeta);
                Assert.True(Loss(loss) <= Loss(torque) * (1 + 1e-12) && Peak(torque) <= Peak(loss) * (1 + 1e-12));
                for (var size = 1d; size > 1e-5; size /= 2)
                {
                    var step = free * Matrix<double>.Build.Dense(n, 2, (_, _) => size * (random.NextDouble() - 0.5));
                    Assert.True(
                        Loss(loss + step) >= Loss(loss) * (1 - 1e-12) && 1 / Peak(torque + step) <= (1 / Peak(torque)) + 1e-7);
                }
            }
        }
    }

    /// <summary>The rank, and the projector on to the null space.</summary>
    private static (int Rank, Matrix<double> Projector) Kernel(Matrix<double> matrix)
    {
        var svd = matrix.Svd();
        var rank = svd.S.Count(value => value > 1e-10);
        var keep = Matrix<double>.Build.DenseDiagonal(matrix.ColumnCount, matrix.ColumnCount, index => index < rank ? 0 : 1);
        return (rank, svd.VT.Transpose() * keep * svd.VT);
    }

    /// <summary>Each phase's shares of α and β, checked against the constraints and the reported figures.</summary>
    private static Matrix<double> Currents(
        Reference reference, Matrix<double> inverse, Matrix<double> zeros, Matrix<double> alphaBeta)
    {
        // Unless each set has its own plane, α and β are the first components and are not stored.
        var shares = new double[] { 1, 0, 0, 1 }.Concat(reference.Shares).TakeLast(2 * inverse.RowCount);
        var currents = inverse * Matrix<double>.Build.DenseOfRowMajor(inverse.RowCount, 2, shares);
        Assert.InRange(
            ((alphaBeta * currents) - Matrix<double>.Build.DenseIdentity(2)).FrobeniusNorm(), 0, 1e-13 * Peak(currents));
        Assert.InRange((zeros * currents).FrobeniusNorm(), 0, 1e-13 * Peak(currents));
        Assert.Equal(1 / Peak(currents), reference.Derating, 1e-12);
        Assert.Equal(1, Loss(currents) / reference.LossFactor, 1e-12);
        return currents;
    }

    private static double Peak(Matrix<double> currents) => currents.RowNorms(2).Maximum();

    private static double Loss(Matrix<double> currents) => currents.Enumerate().Sum(share => share * share) / currents.RowCount;
}
