namespace MultiphaseVsd.Tests.Transforms;

public class LargeWindingTests
{
    [Theory]
    [InlineData("45a", VsdPrecision.Single)]
    [InlineData("47", VsdPrecision.Single)]
    [InlineData("61", VsdPrecision.Single)]
    [InlineData("63a", VsdPrecision.Double)]
    [InlineData("90a", VsdPrecision.Double)]
    [InlineData("251", VsdPrecision.Double)]
    [InlineData("256", VsdPrecision.Single)]
    public void Are_exact_on_every_vector_width(string winding, VsdPrecision precision) =>
        Accuracy.AssertAll(new(Spec.Parse(winding) with { Precision = precision }), Widths.All);

    [Fact]
    public void Turn_every_plane() =>
        Accuracy.AssertAll(
            new(new(130, true) { FrameSpeeds = [.. Enumerable.Range(-30, 65)], Alignment = VsdAlignment.QAxis }), Widths.All);
}
