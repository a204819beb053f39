using MultiphaseVsd.Core.Kernels;
using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Transforms;

[VsdTransform(Phases = 3, PhaseDegrees = [0, 240, 120])]
internal static partial class MeasuresAC;

[VsdTransform(Phases = 3, PhaseDegrees = [120, 240, 0])]
internal static partial class MeasuresBC;

[VsdTransform(Phases = 6, Asymmetric = true, PhaseDegrees = [0, 30, 120, 150, 240, 270])]
internal static partial class Interleaved;

[VsdTransform(
    Phases = 12, Asymmetric = true, SetShiftDegrees = -15,
    PhaseDegrees = [0, 120, 240, -30, 90, 210, -15, 105, 225, -45, 75, 195])]
internal static partial class ModelicaTwelve;

[VsdTransform(Phases = 4, Asymmetric = true, PhaseDegrees = [0, 90, -45, 45])]
internal static partial class ModelicaFour;

[VsdTransform(Phases = 6, Asymmetric = true, Planes = VsdPlanes.PerSet)]
[VsdOpenPhase]
internal static partial class DoubleDq;

[VsdTransform(Phases = 6, Asymmetric = true, Planes = VsdPlanes.CommonDifferential)]
internal static partial class Decoupled;

[VsdTransform(Phases = 6, Asymmetric = true, Harmonics = [1, -5], FrameSpeeds = [1, 1])]
internal static partial class Mirrored;

/// <summary>The conventions of other tools and boards, as docs/conventions.md lists them.</summary>
public class WiringTests
{
    private const float Theta = 0.5f;

    private static readonly float[] Unbalanced = [3, -1, -2, 1, 0.5f, -1.5f];

    [Fact]
    public void ST_s_motor_library_has_the_q_axis_on_phase_A_and_negates_beta()
    {
        AssertFields(ThreeQ.ToDq(new ThreeQ.Sensors(1, 2), Theta), -2.05394, 2.26156, 0);

        // Its beta is −(a + 2b)/√3.
        AssertFields(ThreeQ.ToAlphaBeta(new ThreeQ.Sensors(1, 2)), 1, 5 / Math.Sqrt(3), 0);
    }

    /// <summary>The same currents 1, 2, −3 each time.</summary>
    [Fact]
    public void A_board_may_measure_any_two_phases()
    {
        AssertFields(MeasuresAC.ToDq(new MeasuresAC.Sensors(a: 1, c: -3), Theta), 2.26156, 2.05394, 0);
        AssertFields(MeasuresBC.ToDq(new MeasuresBC.Sensors(b: 2, c: -3), Theta), 2.26156, 2.05394, 0);
    }

    [Fact]
    public void The_sets_may_be_interleaved() => AssertFields(
        Interleaved.ToAlphaBeta(new Interleaved.Abc(1, 4, 2, 5, 3, 6)), -0.78868, -0.78868, -0.21132, -0.21132, 2, 5);

    [Fact]
    public void Modelica_has_its_own_order_for_twelve_phases() => AssertFields(
        ModelicaTwelve.ToDq(new ModelicaTwelve.Abc(Balanced(0, 120, 240, -30, 90, 210, -15, 105, 225, -45, 75, 195)), Theta),
        [1, .. new double[11]]);

    [Fact]
    public void Modelica_reverses_one_of_four_phases() =>
        AssertFields(ModelicaFour.ToDq(new ModelicaFour.Abc(Balanced(0, 90, -45, 45)), Theta), 1, 0, 0, 0);

    [Fact]
    public void Double_d_q_has_a_plane_for_each_set() =>
        AssertFields(DoubleDq.ToDq(new DoubleDq.Abc(Unbalanced), Theta), 2.90954, -0.93160, 0.97247, 1.17798, 0, 0);

    [Fact]
    public void Its_decoupled_form_has_their_mean_and_half_their_difference() =>
        AssertFields(Decoupled.ToDq(new Decoupled.Abc(Unbalanced), Theta), 1.94101, 0.12319, 0.96853, -1.05479, 0, 0);

    [Fact]
    public void A_mirrored_harmonic_plane_that_turns_with_the_rotor_is_that_difference() =>
        AssertFields(Mirrored.ToDq(new Mirrored.Abc(Unbalanced), Theta), 1.94101, 0.12319, 0.96853, -1.05479, 0, 0);

    /// <summary>With A1 open and least loss, the second set carries all of α, and the sets share β.</summary>
    [Fact]
    public void Post_fault_references_take_the_whole_machine_s_alpha_and_beta()
    {
        Assert.True(DoubleDq.TryGetPostFault(DoubleDq.Phase.None, VsdFaultStrategy.MinimumLoss, out var healthy));
        AssertFields(healthy.Reference(1, 3), 1, 3, 1, 3, 0, 0);
        Assert.True(DoubleDq.TryGetPostFault(DoubleDq.Phase.A1, VsdFaultStrategy.MinimumLoss, out var fault));
        AssertFields(fault.Reference(1, 3), 0, 3, 2, 3, 0, 0);
    }

    [Fact]
    public void Names_follow_their_phases()
    {
        var names = new Spec(6, true) { PhaseDegrees = [270, 0, 30, 240, 150, 120] }.ToTransform().Names;
        Assert.Equal("C2 A1 A2 C1 B2 B1", string.Join(' ', names[Shape.Abc]));
        Assert.Equal("C2 A1 A2 C1", string.Join(' ', names[Shape.Sensors]));
        Assert.Equal("A1C1 C1B1 C2A2 A2B2", string.Join(' ', names[Shape.LineToLine]));
    }

    [Theory]
    [InlineData(VsdPlanes.PerSet, "Alpha1 Beta1 Alpha2 Beta2 X1 Y1 X2 Y2 Z1 Z2", "D1 Q1 D2 Q2 X1 Y1 X2 Y2 Z1 Z2")]
    [InlineData(VsdPlanes.CommonDifferential, "Alpha Beta X1 Y1 X2 Y2 X3 Y3 Z1 Z2", "D Q X1 Y1 X2 Y2 X3 Y3 Z1 Z2")]
    public void The_planes_of_sets_have_names_of_their_own(VsdPlanes planes, string stationary, string rotating)
    {
        var names = new Spec(10, true) { Planes = planes }.ToTransform().Names;
        Assert.Equal((stationary, rotating), (string.Join(' ', names[Shape.AlphaBeta]), string.Join(' ', names[Shape.Dq])));
    }

    [Fact]
    public void Of_phases_at_one_angle_the_first_is_taken() => Assert.Equal(
        ["B1", "B2", "A1", "C1", "C2", "A2"],
        new Spec(6, true) { SetShiftDegrees = 0, PhaseDegrees = [120.05, 119.95, 360, -120, 240, 0] }.ToTransform().Names[Shape.Abc]);

    [Fact]
    public void An_order_costs_no_operation_and_a_reversed_phase_at_most_its_sign()
    {
        foreach (var spec in Spec.Any(mostPhases: 30).Take(120, seed: 8))
        {
            var transform = spec.ToTransform();
            var (wired, plain) = (new Programs(transform), new Programs((spec with { PhaseDegrees = null }).ToTransform()));
            var signs = Enumerable.Range(0, spec.Phases).Count(column => transform.Winding.TerminalOf(column).Reversed);
            Assert.InRange(wired.Forward.Operations - plain.Forward.Operations, -signs, signs);
            Assert.InRange(wired.Inverse.Operations - plain.Inverse.Operations, -signs, signs);
        }
    }

    /// <summary>Three phases take 7 operations, a turn of their plane 2 more, and a contrast of two planes 4.</summary>
    [Theory]
    [InlineData(6, VsdPlanes.PerSet, 2 * 7)]
    [InlineData(6, VsdPlanes.CommonDifferential, (2 * 7) + 4)]
    [InlineData(15, VsdPlanes.PerSet, (5 * 7) + (4 * 2))]
    [InlineData(15, VsdPlanes.CommonDifferential, (5 * 7) + (4 * 2) + (4 * 4))]
    public void The_planes_of_sets_cost_a_small_transform_for_each(int phases, VsdPlanes planes, int most)
    {
        var programs = new Programs(new Spec(phases, true) { Planes = planes }.ToTransform());
        Assert.InRange(Math.Max(programs.Forward.Operations, programs.Inverse.Operations), phases, most);
    }

    [Fact]
    public void Documentation_says_what_a_plane_of_sets_means()
    {
        static string Field(VsdPlanes planes, int row) =>
            new Explanation(new Spec(9, true) { Planes = planes }.ToTransform()).Field(Shape.AlphaBeta, row);
        Assert.Equal(
            "The first axis of the plane h = 1 of set 2. Odd harmonics that land here: 1, 7, 13, 19, 25, ... turning forwards; "
            + "5, 11, 17, 23, ... turning backwards.",
            Field(VsdPlanes.PerSet, 2));
        Assert.Contains(
            "of the mean of all sets. Odd harmonics that land here: 1, 19, ...", Field(VsdPlanes.CommonDifferential, 0));
        Assert.Contains("of set 1 less the mean of sets 2 to 3.", Field(VsdPlanes.CommonDifferential, 2));
        Assert.Contains("of set 2 less set 3. Odd harmonics that land here: 7 (in part)", Field(VsdPlanes.CommonDifferential, 5));
    }

    [Fact]
    public void Describe_has_the_user_s_order_and_the_planes_of_sets()
    {
        Assert.Matches(
            @"\nD +4 +315 +reversed\n",
            Vsd.Output("describe", "--phases", "4", "--asymmetric", "--phase-degrees", "0,90,-45,45"));
        Assert.Matches(
            @"\nX Y +h = 1 of set 1 less set 2 +theta +7, 19, ... +5, 17, ...\n",
            Vsd.Output("describe", "--phases", "6", "--asymmetric", "--planes", "common-differential"));
    }

    private static float[] Balanced(params float[] degrees) =>
        [.. degrees.Select(angle => MathF.Cos(Theta - float.DegreesToRadians(angle)))];

    private static void AssertFields<T>(T actual, params double[] expected)
        where T : struct => Known.AssertFields(actual, expected, tolerance: 1e-5);
}
