using MultiphaseVsd.Core.Windings;

namespace MultiphaseVsd.Tests.Transforms;

public class ConventionTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Options_combine_freely_on_every_vector_width(ulong seed)
    {
        foreach (var spec in Spec.Some(mostPhases: 24, count: 6, seed))
        {
            Accuracy.AssertAll(new(spec), Widths.All);
        }
    }

    [Theory]
    [InlineData(VsdPrecision.Single)]
    [InlineData(VsdPrecision.Double)]
    public void The_fastest_frames_stay_within_the_bound(VsdPrecision precision) =>
        Accuracy.AssertAll(new(new(9) { FrameSpeeds = [99, 0, -99, 64], Precision = precision }), Widths.All);

    [Theory]
    [InlineData(9, 3, true, VsdPlanes.PerSet)]
    [InlineData(12, 3, false, VsdPlanes.CommonDifferential)]
    [InlineData(15, 5, true, VsdPlanes.CommonDifferential)]
    [InlineData(150, 3, true, VsdPlanes.PerSet)]
    public void Planes_may_go_by_set_in_any_order_of_phases(int n, int k, bool asymmetric, VsdPlanes planes)
    {
        var spec = new Spec(n, asymmetric) { PhasesPerSet = k, Planes = planes };
        double[] degrees = [.. Enumerable.Range(0, n).Select(field => Oracle.CoilDegrees(spec, ((7 * field) + 2) % n))];
        Accuracy.AssertAll(new(spec with { PhaseDegrees = degrees }), Widths.All);
    }

    [Fact]
    public void A_frame_may_stand_still() => Accuracy.AssertAll(new(new(5) { FrameSpeeds = [0] }));

    [Fact]
    public void Two_sets_have_a_last_plane_that_can_be_named_and_turned() =>
        Accuracy.AssertAll(new(new(6, true) { Harmonics = [1, 5, 3], FrameSpeeds = [1, -1, 3] }));

    [Theory]
    [InlineData(3, VsdPrecision.Single)]
    [InlineData(6, VsdPrecision.Double)]
    [InlineData(40, VsdPrecision.Single)]
    public void A_given_matrix_is_scaled_and_inverted(int n, VsdPrecision precision)
    {
        var random = new Random(n);
        double[] matrix =
            [.. Enumerable.Range(0, n * n).Select(index => (index % (n + 1) == 0 ? n / 2d : 0) + (random.Next(-4, 5) / 8d))];
        Accuracy.AssertAll(
            new(new(n) { Matrix = matrix, Precision = precision, FrameSpeeds = n > 3 ? [1, 2, -3] : null }), Widths.All);
    }

    [Theory]
    [InlineData("3", "A B C", "Alpha Beta Gamma")]
    [InlineData("5", "A B C D E", "Alpha Beta X Y Zero")]
    [InlineData("6", "A B C D E F", "Alpha Beta X Y ZeroPlus ZeroMinus")]
    [InlineData("4a", "A B C D", "Alpha Beta X Y")]
    [InlineData("6a", "A1 B1 C1 A2 B2 C2", "Alpha Beta X Y Z1 Z2")]
    [InlineData("9a", "A1 B1 C1 A2 B2 C2 A3 B3 C3", "Alpha Beta O1 O2 X1 Y1 X2 Y2 Zero")]
    [InlineData("12a", "A1 B1 C1 A2 B2 C2 A3 B3 C3 A4 B4 C4", "Alpha Beta O1 O2 X1 Y1 X2 Y2 O3 O4 X3 Y3")]
    public void Fields_have_their_usual_names(string winding, string phases, string components)
    {
        var names = Spec.Parse(winding).ToTransform().Names;
        Assert.Equal((phases, components), (string.Join(' ', names[Shape.Abc]), string.Join(' ', names[Shape.AlphaBeta])));
    }

    [Fact]
    public void Derived_structs_take_their_names_from_the_phases_and_components()
    {
        var names = new Spec(9, true) { ZeroSequence = VsdZeroSequence.PerSet }.ToTransform().Names;
        Assert.Equal("D Q X1 Y1 X2 Y2 Z1 Z2 Z3", string.Join(' ', names[Shape.Dq]));
        Assert.Equal("A1 B1 A2 B2 A3 B3", string.Join(' ', names[Shape.Sensors]));
        Assert.Equal("A1B1 B1C1 A2B2 B2C2 A3B3 B3C3", string.Join(' ', names[Shape.LineToLine]));
        Assert.Equal(["D", "Q", "Zero"], new Spec(3).ToTransform().Names[Shape.Dq]);
        Assert.Equal(
            ("Z", "P27"), (new Spec(26).ToTransform().Names[Shape.Abc][^1], new Spec(27).ToTransform().Names[Shape.Abc][^1]));
    }

    [Fact]
    public void Documentation_says_where_harmonics_land_by_the_real_angles()
    {
        static string X(double? shift) =>
            new Explanation(new Spec(6, true) { SetShiftDegrees = shift }.ToTransform()).Field(Shape.AlphaBeta, 2);
        Assert.EndsWith("5, 17, ... turning forwards; 7, 19, ... turning backwards.", X(null));
        Assert.EndsWith("none.", X(0));
        Assert.Contains("5 (in part)", X(17.5));
    }
}
