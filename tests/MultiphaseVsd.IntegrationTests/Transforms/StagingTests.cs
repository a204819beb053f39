using System.Numerics;
using System.Runtime.Intrinsics;
using MultiphaseVsd.Batches;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Tests.Transforms;

/// <summary>Batches that take another way for the caches' sake: those beyond them, and rows that share cache sets.</summary>
public class StagingTests
{
    private const int CachedBytes = 16 << 20;

    private static readonly Dictionary<string, Spec> Specs = new()
    {
        ["three"] = new(3),
        ["a later plane turns"] = new(7) { FrameSpeeds = [0, 3], Precision = VsdPrecision.Double },
        ["nine"] = new(9, true),
        ["tiled"] = new(45, true),
        ["tabulated"] = new(47),
        ["too wide to stream"] = new(90, true),
    };

    public static TheoryData<string> Names { get; } = [.. Specs.Keys];

    /// <summary>An odd count starts each row at another place in a cache line, and ends in a part of a tile.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void Batches_beyond_the_caches_are_exact(string name)
    {
        var subject = new Subject(Specs[name]);
        var sampleBytes = subject.Spec.Phases * (subject.Spec.IsSingle ? sizeof(float) : sizeof(double));
        var count = ((CachedBytes / sampleBytes) + 70) | 1;
        foreach (var layout in new[] { Layout.Structs, Layout.Planar })
        {
            Check(subject, "Abc", "Dq", layout, count, bits: null);
            Check(subject, "Dq", "AlphaBeta", layout, count, bits: null);
        }
    }

    [Theory]
    [InlineData(512)]
    [InlineData(128)]
    public void Streaming_is_exact_at_every_width(int bits)
    {
        var subject = new Subject(Specs["nine"]);
        Check(subject, "Dq", "Abc", Layout.Structs, 470_001, bits);
        Check(subject, "Dq", "Abc", Layout.Planar, 1 << 19, bits);
    }

    /// <summary>Rows that fit the cache's eight or twelve ways are read where they are.</summary>
    [Theory]
    [InlineData("5")]
    [InlineData("8")]
    [InlineData("15a")]
    public void Crowded_rows_are_exact_at_every_width_and_distance(string winding)
    {
        var subject = new Subject(Spec.Parse(winding));
        var n = subject.Spec.Phases;
        var random = new Random(n);
        foreach (var bits in Widths.All)
        {
            foreach (var gap in new[] { 0, 5, 512 })
            {
                const int Count = 2048;
                float[] memory = [.. Enumerable.Range(0, (2 * n * Count) + gap).Select(_ => random.NextSingle())];
                Span<float> source = memory.AsSpan(0, n * Count), destination = memory.AsSpan(^(n * Count));
                Widths.At<float>(bits, subject, "Abc", "AlphaBeta", Layout.Planar)(source, new float[Count], destination);
                for (var index = 0; index < destination.Length; index += 7)
                {
                    var (row, sample) = Math.DivRem(index, Count);
                    var exact = subject.Oracle.Forward[row]
                        .Select((entry, field) => (double)entry * memory[(field * Count) + sample]);
                    Assert.Equal(exact.Sum(), destination[index], subject.Oracle.Bound("Abc", "AlphaBeta"));
                }
            }
        }
    }

    /// <summary>The distance decides the direction and the vectors at either end. .NET emulates AVX-512 if need be.</summary>
    [Theory]
    [InlineData(3, 333, true, 512)]
    [InlineData(3, 40, true, 512)]
    [InlineData(5, 32, true, 512)]
    [InlineData(3, 333, false, 512)]
    [InlineData(4, 32, false, 512)]
    [InlineData(5, 50, false, 512)]
    [InlineData(3, 333, true, 256)]
    [InlineData(5, 36, true, 256)]
    [InlineData(3, 333, false, 256)]
    [InlineData(4, 35, false, 256)]
    public unsafe void Short_batches_are_exact_at_every_distance_and_write_nothing_else(
        int phases, int count, bool planar, int bits)
    {
        const int Page = 1024;
        var (subject, random, length) = (new Subject(new(phases)), new Random(phases), phases * count);
        var kernel = subject.Kernel("AlphaBeta", "Abc", planar ? Layout.Planar : Layout.Structs);
        Type[] lanes = bits == 512
            ? [typeof(Single512), typeof(Vector512<float>)]
            : [typeof(Single256), typeof(Vector256<float>)];
        var convert = typeof(ShortBatch).GetMethod(nameof(ShortBatch.Convert))!.MakeGenericMethod([kernel.GetType(), .. lanes]);
        float[] source = [.. Enumerable.Range(0, length).Select(_ => random.NextSingle())];
        for (var start = Page; start < 2 * Page; start += 11)
        {
            float[] memory = [.. source, .. new float[3 * Page]];
            fixed (float* first = memory)
            {
                convert.Invoke(null, [kernel, (nint)first, (nint)(first + start), count, phases, planar]);
            }

            float[] rest = [.. memory[..start], .. memory[(start + length)..]];
            Assert.Equal([.. source, .. new float[(3 * Page) - length]], rest);
            for (var index = 0; index < length; index++)
            {
                var (row, sample) = Math.DivRem(index, count);
                int Place(int field) => planar ? (field * count) + sample : (sample * phases) + field;
                var exact = subject.Oracle.Inverse[row].Select((entry, field) => (double)entry * source[Place(field)]);
                Assert.Equal(exact.Sum(), memory[start + Place(row)], subject.Oracle.Bound("AlphaBeta", "Abc"));
            }
        }
    }

    private static void Check(Subject subject, string source, string target, Layout layout, int count, int? bits)
    {
        if (subject.Spec.IsSingle)
        {
            Check<float>(subject, source, target, layout, count, bits);
        }
        else
        {
            Check<double>(subject, source, target, layout, count, bits);
        }
    }

    private static void Check<T>(Subject subject, string source, string target, Layout layout, int count, int? bits)
        where T : IFloatingPointIeee754<T>
    {
        var call = bits is { } width
            ? Widths.At<T>(width, subject, source, target, layout)
            : subject.Method<T>(source, target, layout);
        new Samples(subject.Spec, subject.Oracle, source, target)
            .AssertBatch(call, layout, count, Samples.Ordinary, inPlace: false, $"{layout}");
    }
}
