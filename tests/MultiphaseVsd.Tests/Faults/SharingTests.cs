using System.Numerics;

namespace MultiphaseVsd.Tests.Faults;

public partial class SharingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Any_winding_follows_the_definition_and_weights_of_0_and_1_give_the_least_loss(ulong seed)
    {
        foreach (var (index, spec) in Spec.Some(mostPhases: 10, count: 5, seed).Index())
        {
            var neutral = spec.PhasesPerSet == 1 ? VsdNeutral.Independent : (VsdNeutral)(index % 3);
            var (n, sharer) = (spec.Phases, new Sharer(spec, neutral, mostOpen: 3));
            SharingCase.All(spec, neutral).ForEach(
                each => each.AssertHolds(sharer.Share(each.Weights, each.TorquePerAmpere), spec.IsSingle, $"{spec} {neutral}"));

            foreach (var open in Enumerable.Range(0, 1 << n).Where(mask => BitOperations.PopCount((uint)mask) <= 3))
            {
                var table = sharer.PostFault(open, VsdFaultStrategy.MinimumLoss);
                var shared = sharer.Share([.. Enumerable.Range(0, n).Select(bit => 1d - ((open >> bit) & 1))], new double[n]);

                // Below this derating, the condition number may exceed 100.
                if (table is [] or [> 0.1, ..])
                {
                    Assert.Equal(table, shared.SkipLast(n), (a, b) => Math.Abs(a - b) <= (spec.IsSingle ? 1e-4 : 1e-12));
                }
            }
        }
    }

    [Theory]
    [InlineData(1.5f, 0.666667, 1.166667)]
    [InlineData(0, 0.523491, 1.416667)]
    public void Nine_phases_give_the_known_values(float a1, double derating, double lossFactor)
    {
        Assert.True(Nine.TryShare(new(a1, 1.5f, 1.5f, 1, 1, 1, 0.5f, 0.5f, 0.5f), out var sharing));
        var reference = sharing.Reference(0, 1);
        AssertNear([0, 1, 0, 0, 0.144338, -0.25, -0.144338, 0.25, 0], Enumerable.Range(0, 9).Select(field => reference[field]));
        AssertNear([derating, lossFactor], [sharing.Derating, sharing.LossFactor]);
    }

    [Theory]
    [InlineData(new[] { 1f, 1, 1, 0, 0, 0 }, -1, 0.5, 2)]
    [InlineData(new[] { 0.5f, 1, 1, 1, 1, 1 }, 0, 0.838628, 1.03125)]
    public void Six_phases_give_the_known_values(float[] weights, double y, double derating, double lossFactor)
    {
        Assert.True(Six.TryShare(new(weights), out var sharing));
        var reference = sharing.Reference(0, 1);
        AssertNear([0, y, derating, lossFactor], [reference.X, reference.Y, sharing.Derating, sharing.LossFactor]);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(-0.33)]
    public void A_third_harmonic_leaves_no_ripple_with_a_phase_open(double third)
    {
        Assert.True(Five.TryShare(new(0, 1, 1, 1, 1), out var sharing));
        Five.Abc Emf(double theta) => new([.. Enumerable.Range(0, 5).Select(phase => theta - (phase * Math.Tau / 5))
            .Select(angle => (float)(Math.Sin(angle) + (third * Math.Sin(3 * angle))))]);
        static double Torque(Five.Abc k, Five.Abc i) => Enumerable.Range(0, 5).Sum(phase => (double)k[phase] * i[phase]);

        var angles = Enumerable.Range(0, 360).Select(degrees => double.DegreesToRadians(degrees)).ToList();
        Assert.All(angles, theta => Assert.Equal(2, Torque(Emf(theta), sharing.ForTorque(Emf(theta), 2)), 1e-6));
        var sinusoidal = angles.ConvertAll(
            theta => Torque(Emf(theta), Five.ToAbc(sharing.Reference((float)Math.Sin(theta), (float)-Math.Cos(theta)))));
        Assert.InRange((sinusoidal.Max() - sinusoidal.Min()) / sinusoidal.Average(), 0.45, 1);
    }

    [Fact]
    public void What_is_not_finite_gives_no_current_and_a_refusal_gives_the_default()
    {
        Assert.True(Five.TryShare(new(1, 1, 1, 1, 1), out var sharing));
        Assert.Equal(default, sharing.ForTorque(new(1, float.NaN, 0, 0, 0), 1));
        Assert.Equal(default, sharing.ForTorque(new(1, -1, 0, 0, 0), float.PositiveInfinity));
        Assert.Equal(default, sharing.ForTorque(new(1e-30f, 0, 0, 0, 0), 1e30f));
        Assert.False(Five.TryShare(new(1, 1, 0, 0, 0), out sharing));
        Assert.Equal(default, sharing);
        Assert.Equal(default, sharing.ForTorque(new(1, -1, 0, 0, 0), 1));
    }

    [Fact]
    public void No_call_allocates() => Assert.Equal(0, Allocation.PerCall(() =>
    {
        Five.TryShare(new(1, 2, 3, 4, 5), out var sharing);
        sharing.ForTorque(Five.ToAbc(sharing.Reference(1, 0)), 1);
    }));

    [Theory]
    [InlineData("Phases = 6, Asymmetric = true", "VsdSharing", "VSD022")]
    [InlineData("Phases = 65", "VsdSharing", "VSD020")]
    [InlineData("Phases = 3, Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1]", "VsdSharing", "VSD006")]
    [InlineData("Phases = 5", "VsdOpenPhase, VsdSharing(Neutral = VsdNeutral.Independent)", "VSD006")]
    [InlineData("Phases = 5", "VsdSharing(Neutral = VsdNeutral.Common), VsdModulation(Neutral = VsdNeutral.PerSet)", "VSD006")]
    [InlineData("Phases = 6", "VsdSharing(Neutral = VsdNeutral.PerSet)", "VSD024")]
    [InlineData("Phases = 6, Asymmetric = true", "VsdSharing(Neutral = VsdNeutral.Common), VsdModulation", "")]
    [InlineData("Phases = 6, Asymmetric = true", "VsdSharing, VsdModulation(Neutral = VsdNeutral.Common)", "")]
    public void All_attributes_share_one_neutral(string winding, string attributes, string diagnostic)
    {
        var generated = Compiler.Default.Run($"[VsdTransform({winding}), {attributes}] static partial class W;");
        Assert.Equal(diagnostic, string.Concat(generated.Diagnostics.Select(found => found.Id)));
        Assert.Empty(generated.CompilerComplaints);
    }

    [Theory]
    [InlineData("c --name m")]
    [InlineData("python")]
    [InlineData("matlab --name m")]
    public void Beside_sharing_a_neutral_asks_for_no_tables(string verb)
    {
        Assert.DoesNotContain("post_fault", Vsd.Output($"{verb} --phases 5 --sharing --neutral common".Split(' ')));
        Assert.Contains("post_fault", Vsd.Output($"{verb} --phases 5 --neutral common".Split(' ')));
    }

    private static void AssertNear(double[] expected, IEnumerable<float> actual) =>
        Assert.Equal(expected, actual.Select(value => (double)value), (a, b) => Math.Abs(a - b) < 1e-6);

    [VsdTransform(Phases = 5), VsdSharing]
    private static partial class Five;

    [VsdTransform(Phases = 6, Asymmetric = true), VsdSharing(Neutral = VsdNeutral.PerSet)]
    private static partial class Six;

    [VsdTransform(Phases = 9, Asymmetric = true), VsdSharing(Neutral = VsdNeutral.PerSet)]
    private static partial class Nine;
}
