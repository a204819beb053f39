using System.Runtime.InteropServices;

namespace MultiphaseVsd.Tests.Transforms;

public class SpanTests
{
    [Theory]
    [InlineData(false, 30, 10, 60, 27, "destination", "at least as long")]
    [InlineData(false, 30, 9, 60, 30, "theta", "exactly one angle")]
    [InlineData(false, 30, 11, 60, 30, "theta", "exactly one angle")]
    [InlineData(false, 30, 10, 3, 30, "destination", "overlaps the source")]
    [InlineData(false, 30, 10, 171, 30, "destination", "overlaps the angles")]
    [InlineData(true, 31, 10, 60, 31, "source", "rows of equal length")]
    [InlineData(true, 30, 10, 60, 33, "destination", "same length")]
    [InlineData(true, 30, 9, 60, 30, "theta", "exactly one angle")]
    [InlineData(true, 30, 10, 29, 30, "destination", "overlaps the source")]
    [InlineData(true, 30, 10, 200, 30, "destination", "overlaps the angles")]
    public void Wrong_spans_are_refused_before_anything_is_written(
        bool planar, int source, int angles, int start, int length, string parameter, string cause)
    {
        float[] memory = [.. Enumerable.Range(0, 240).Select(index => (float)index)];
        var error = Assert.Throws<ArgumentException>(parameter, () =>
        {
            Span<float> from = memory.AsSpan(0, source), theta = memory.AsSpan(200, angles), to = memory.AsSpan(start, length);
            if (planar)
            {
                Three.Planar.AbcToDq(from, theta, to);
            }
            else
            {
                Three.ToDq(MemoryMarshal.Cast<float, Three.Abc>(from), theta, MemoryMarshal.Cast<float, Three.Dq>(to));
            }
        });
        Assert.Contains(cause, error.Message);
        Assert.Equal(Enumerable.Range(0, 240).Select(index => (float)index), memory);
    }

    [Fact]
    public void A_longer_destination_keeps_its_excess()
    {
        var mark = new Three.AlphaBeta(7, 8, 9);
        var destination = Enumerable.Repeat(mark, 60).ToArray();
        Three.ToAlphaBeta(new Three.Abc[37], destination);
        Assert.Equal([.. new Three.AlphaBeta[37], .. Enumerable.Repeat(mark, 23)], destination);
    }

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(float.NegativeInfinity)]
    public void An_angle_that_is_not_finite_spoils_only_what_turns(float theta)
    {
        var phases = new Nine.Abc(1, 2, 3, 4, 5, 6, 7, 8, 9);
        var batch = new Nine.Dq[20];
        Nine.ToDq(Enumerable.Repeat(phases, 20).ToArray(), Enumerable.Repeat(theta, 20).ToArray(), batch);
        Assert.All(batch.Append(Nine.ToDq(phases, theta)), rotating =>
        {
            Assert.True(float.IsNaN(rotating.D) && float.IsNaN(rotating.Q));
            Assert.Equal(5 / 3d, rotating.Zero, 1e-5);
        });
    }

    [Theory]
    [InlineData("3", 5000)]
    [InlineData("9a", 4096)]
    [InlineData("64", 2100)]
    [InlineData("90a", 1024)]
    public void Long_batches_are_exact_and_allocate_nothing(string winding, int count)
    {
        var subject = new Subject(Spec.Parse(winding));
        foreach (var (source, target) in subject.Conversions)
        {
            var samples = new Samples(subject.Spec, subject.Oracle, source, target);
            foreach (var layout in Subject.Layouts((source, target)))
            {
                var call = subject.Method<float>(source, target, layout);
                samples.AssertBatch(call, layout, count, Samples.Ordinary, inPlace: false, $"{layout}");
                samples.AssertBatch(call, layout, count, samples.All.Count, inPlace: layout == Layout.Planar, $"{layout}");

                float[] from = new float[count * subject.Oracle.Width(source)], theta =
                    new float[count], to = new float[count * subject.Spec.Phases];
                theta[^1] = 1e30f;
                Assert.Equal(0, Allocation.PerCall(() => call(from, theta, to)));
            }
        }
    }
}
