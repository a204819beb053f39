using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Numerics;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Transforms;

public class ProgramTests
{
    /// <summary>The additions, multiplications and FMAs of FFTW's unscaled real codelets.</summary>
    public static TheoryData<string, int> Fftw { get; } =
        new() { { "3", 5 }, { "5", 14 }, { "6a", 13 }, { "7", 27 }, { "9a", 42 }, { "12a", 45 }, { "15a", 71 } };

    [Theory]
    [MemberData(nameof(Fftw))]
    public void Take_no_more_operations_than_FFTW_plus_the_scaling(string winding, int fftw)
    {
        foreach (var scaling in new[] { VsdScaling.Amplitude, VsdScaling.Power })
        {
            var spec = Spec.Parse(winding) with { Scaling = scaling };
            var programs = new Programs(spec.ToTransform());
            Assert.InRange(Math.Max(programs.Forward.Operations, programs.Inverse.Operations), spec.Phases, fftw + spec.Phases);
        }
    }

    [Fact]
    public void Grow_as_n_log_n_wherever_the_factors_are_small()
    {
        foreach (var n in Enumerable.Range(4, 253).Where(n => n % 2 == 0 && Arithmetic.PrimeFactors(n).Max() <= 5))
        {
            var programs = new Programs(new Spec(n, Asymmetric: n % 4 == 0).ToTransform());
            Assert.InRange(Math.Max(programs.Forward.Operations, programs.Inverse.Operations), n, (1.5 * n * Math.Log2(n)) + n);
        }
    }

    /// <summary>Summed directly, with its mirror symmetry, a prime takes about n²/2 operations.</summary>
    [Theory]
    [InlineData(17, 0.9)]
    [InlineData(31, 0.75)]
    [InlineData(61, 0.45)]
    [InlineData(251, 0.2)]
    public void Take_a_share_of_the_direct_sum_for_a_prime(int n, double share)
    {
        var programs = new Programs(new Spec(n).ToTransform());
        Assert.InRange(Math.Max(programs.Forward.Operations, programs.Inverse.Operations), n, share * n * n / 2);
    }

    [Fact]
    public void Keep_their_structure_under_every_option()
    {
        var spec = new Spec(15, true)
        {
            SetShiftDegrees = 17.5,
            ZeroSequence = VsdZeroSequence.PerSet,
            Harmonics = [-1, 7],
            Scaling = VsdScaling.Power,
        };

        // Five 3-point transforms, four twiddles, one complex 5-point transform and the gains.
        Assert.InRange(new Programs(spec.ToTransform()).Forward.Operations, 15, (5 * 4) + (4 * 2) + 32 + 15);
    }

    [Fact]
    public void Shed_the_zeros_ones_and_repeats_of_a_given_matrix()
    {
        // Two rounds of four butterflies, whose gain of 2/4 the entries cancel.
        double[] hadamard = [2, 2, 2, 2, 2, -2, 2, -2, 2, 2, -2, -2, 2, -2, -2, 2];
        Assert.Equal(8, new Programs(new Spec(4) { Matrix = hadamard }.ToTransform()).Forward.Operations);
        Assert.Equal(
            0, new Programs(new Spec(3) { Matrix = [0, 1.5, 0, 1.5, 0, 0, 0, 0, 1.5] }.ToTransform()).Inverse.Operations);
    }

    [Fact]
    public void Fold_the_missing_sensor_into_the_matrix() =>
        Assert.Equal(2, new Programs(new Spec(3).ToTransform()).CompleteAndForward(Shape.Sensors).Operations);

    [Fact]
    public void Are_refused_if_they_differ_from_their_matrix()
    {
        var program = new Programs(new Spec(5).ToTransform()).Forward;
        Assert.Throws<InvalidOperationException>(
            () => program.VerifiedAgainst(new Spec(5) { Harmonics = [1, 3] }.ToTransform().Matrices.Forward));
    }
}
