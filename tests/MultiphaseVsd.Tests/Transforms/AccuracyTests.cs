namespace MultiphaseVsd.Tests.Transforms;

public class AccuracyTests
{
    public static TheoryData<int> PhaseCounts { get; } = [.. Enumerable.Range(2, 31)];

    [Theory]
    [MemberData(nameof(PhaseCounts))]
    public void Every_phase_count_is_exact_on_every_vector_width(int n)
    {
        // Each count gets both kinds of winding, and both precisions between them.
        var precision = (VsdPrecision)(n / 2 % 2);
        var prime = n > 2 && Enumerable.Range(2, n - 2).All(factor => n % factor != 0);
        Accuracy.AssertAll(new(new(n, Asymmetric: true) { PhasesPerSet = prime ? 1 : null, Precision = precision }), Widths.All);
        if (n > 2)
        {
            Accuracy.AssertAll(new(new(n) { Precision = 1 - precision }), Widths.All);
        }
    }

    /// <summary>The smallest rotate in kernels of their own, and the larger turn their columns instead of d and q.</summary>
    [Theory]
    [InlineData(4, VsdAlignment.QAxis, -1)]
    [InlineData(5, VsdAlignment.DAxis, 0, 3)]
    [InlineData(13, VsdAlignment.QAxis, 1)]
    [InlineData(14, VsdAlignment.DAxis, -1, 5)]
    [InlineData(15, VsdAlignment.QAxis, -3, 0, 2)]
    public void Every_way_of_turning_follows_the_frame(int n, VsdAlignment alignment, params int[] speeds) =>
        Accuracy.AssertAll(new(new(n) { Alignment = alignment, FrameSpeeds = speeds }), Widths.All);
}
