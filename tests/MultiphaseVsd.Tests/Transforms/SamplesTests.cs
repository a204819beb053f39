using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Xunit.Sdk;

namespace MultiphaseVsd.Tests.Transforms;

/// <summary>The accuracy tests are only as good as the faults that their samples expose.</summary>
public class SamplesTests
{
    private static readonly Spec Doubles = new(64) { Precision = VsdPrecision.Double, Scaling = VsdScaling.Power };

    private readonly Samples samples = new(Doubles, new(Doubles), "Abc", "Dq");

    [Fact]
    public void A_NaN_written_past_the_end_is_seen() => AssertSeen("written outside", (source, theta, destination) =>
    {
        SixtyFour.Planar.AbcToDq(source, theta, destination);
        Unsafe.Add(ref MemoryMarshal.GetReference(destination), destination.Length) = double.NaN;
    });

    [Fact]
    public void A_value_that_went_through_float_is_seen() =>
        AssertSeen("within", (source, theta, destination) => SixtyFour.Planar.AbcToDq(Narrowed(source), theta, destination));

    [Fact]
    public void An_angle_that_went_through_float_is_seen() =>
        AssertSeen("within", (source, theta, destination) => SixtyFour.Planar.AbcToDq(source, Narrowed(theta), destination));

    private static double[] Narrowed(ReadOnlySpan<double> values) =>
        Array.ConvertAll(values.ToArray(), value => (double)(float)value);

    private void AssertSeen(string complaint, Call<double> faulty)
    {
        void Run(Call<double> call) => samples.AssertBatch(call, Layout.Planar, 20, Samples.Ordinary, inPlace: false, "planar");

        Run(SixtyFour.Planar.AbcToDq);
        Assert.Contains(complaint, Assert.ThrowsAny<XunitException>(() => Run(faulty)).Message);
    }
}
