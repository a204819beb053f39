#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Batches;

/// <summary>
/// A short batch of a few floats that are not rotated, with vectors as wide as a cache line. That is little more than a copy,
/// so the way through <see cref="Job{T}"/> would take as long as fifty samples do. Nothing here needs staging.
/// </summary>
internal static class ShortBatch
{
    /// <summary>More rows lie all over a page, so that neither direction keeps the loads clear of the stores.</summary>
    private const int MostFields = 5;

    /// <summary>Beyond this, the start no longer counts.</summary>
    private const int MostSamples = 4096;

    private const int Lanes = CacheLine.Bytes / sizeof(float);

    [MethodImpl(Jit.Inline)]
    public static bool Serves<T>(int fields, int samples) =>
        typeof(T) == typeof(float) && Vector512.IsHardwareAccelerated
        && fields <= MostFields && samples is >= 2 * Lanes and <= MostSamples;

    /// <summary>Declines spans that overlap, since the vectors at either end convert some samples twice.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe bool TryConvert<T, TKernel>(
        ref TKernel kernel, ReadOnlySpan<T> source, Span<T> destination, int samples, int fields, bool planar)
        where T : unmanaged
        where TKernel : struct, IKernel
    {
        fixed (T* from = source, to = destination)
        {
            var areApart = from + source.Length <= to || to + destination.Length <= from;
            if (areApart)
            {
                Convert(ref kernel, (nint)from, (nint)to, samples, fields, planar);
            }

            return areApart;
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Convert<TKernel>(ref TKernel kernel, nint source, nint destination, int samples, int fields, bool planar)
        where TKernel : struct, IKernel
    {
        nint stride = planar ? 1 : fields, size = stride * sizeof(float), pitch = (planar ? samples : 1) * sizeof(float);
        var block = new Block(pitch, step: Lanes * size);

        // No start aligns rows better than their length does.
        var isAligned = planar && (destination & ((pitch & -pitch) - 1)) == 0;
        var first = isAligned ? 0 : Spans<float>.ToBoundary(destination, stride, CacheLine.Bytes);
        if (first > 0)
        {
            Run(ref kernel, ref block, source, destination, vectors: 1, planar);
        }

        var vectors = (samples - first) / Lanes;
        var end = first + (vectors * Lanes);
        if (CacheSets.IsJustAhead(destination, source))
        {
            (first, block.Step) = (end - Lanes, -block.Step);
        }

        Run(ref kernel, ref block, source + (first * size), destination + (first * size), vectors, planar);
        if (end < samples)
        {
            var last = (samples - Lanes) * size;
            Run(ref kernel, ref block, source + last, destination + last, vectors: 1, planar);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Run<TKernel>(ref TKernel kernel, ref Block block, nint source, nint destination, int vectors, bool planar)
        where TKernel : struct, IKernel
    {
        (block.Source, block.Destination, block.VectorsLeft) = (source, destination, vectors);
        if (planar)
        {
            kernel.Rows<Single512, Vector512<float>, NoAngles>(block);
        }
        else
        {
            kernel.Structs<Single512, Vector512<float>, NoAngles>(block);
        }
    }
}
#endif
