#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Hardware;
using MultiphaseVsd.Lanes;

namespace MultiphaseVsd.Batches;

/// <summary>
/// A short batch of a few floats that are not rotated, with AVX2 or AVX-512. That is little more than a copy, so the way
/// through <see cref="Job{T}"/> would take as long as fifty to a hundred samples do.
/// </summary>
internal static class ShortBatch
{
    /// <summary>More rows lie all over a page, so that neither direction keeps the loads clear of the stores.</summary>
    private const int MostFields = 5;

    /// <summary>Beyond this, the start no longer counts.</summary>
    private const int MostSamples = 4096;

    /// <summary>Two of the widest vectors.</summary>
    private const int FewestSamples = 32;

    [MethodImpl(Jit.Inline)]
    public static bool Serves<T>(int fields, int samples) =>
        typeof(T) == typeof(float) && Vector256.IsHardwareAccelerated && Fma.IsSupported
        && fields <= MostFields && samples is >= FewestSamples and <= MostSamples;

    /// <summary>
    /// Declines spans that overlap, since the vectors at either end convert some samples twice, and rows that may need staging.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe bool TryConvert<T, TKernel>(
        ref TKernel kernel, ReadOnlySpan<T> source, Span<T> destination, int samples, int fields, bool planar)
        where T : unmanaged
        where TKernel : struct, IKernel
    {
        if (planar && !Vector512.IsHardwareAccelerated && CacheSets.AreCrowded(2 * fields, samples * sizeof(float)))
        {
            return false;
        }

        fixed (T* from = source, to = destination)
        {
            if (SpanChecks.Overlap(from, (long)source.Length * sizeof(T), to, (long)destination.Length * sizeof(T)))
            {
                return false;
            }

            if (Vector512.IsHardwareAccelerated)
            {
                Convert<TKernel, Single512, Vector512<float>>(ref kernel, (nint)from, (nint)to, samples, fields, planar);
            }
            else
            {
                Convert<TKernel, Single256, Vector256<float>>(ref kernel, (nint)from, (nint)to, samples, fields, planar);
            }

            return true;
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Convert<TKernel, TLanes, TVector>(
        ref TKernel kernel, nint source, nint destination, int samples, int fields, bool planar)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        var lanes = default(TLanes).Count;
        nint stride = planar ? 1 : fields, size = stride * sizeof(float), pitch = (planar ? samples : 1) * sizeof(float);
        var block = new Block(pitch, step: lanes * size);

        // No start aligns rows better than their length does.
        var isAligned = planar && (destination & ((pitch & -pitch) - 1)) == 0;
        var first = isAligned ? 0 : Spans<float>.ToBoundary(destination, stride, Unsafe.SizeOf<TVector>());
        if (first > 0)
        {
            Run<TKernel, TLanes, TVector>(ref kernel, ref block, source, destination, vectors: 1, planar);
        }

        var vectors = (samples - first) / lanes;
        var end = first + (vectors * lanes);

        // Narrower vectors lose as often as they gain by running backwards.
        if (Unsafe.SizeOf<TVector>() == CacheLine.Bytes && CacheSets.IsJustAhead(destination, source))
        {
            (first, block.Step) = (end - lanes, -block.Step);
        }

        var start = first * size;
        Run<TKernel, TLanes, TVector>(ref kernel, ref block, source + start, destination + start, vectors, planar);
        if (end < samples)
        {
            var last = (samples - lanes) * size;
            Run<TKernel, TLanes, TVector>(ref kernel, ref block, source + last, destination + last, vectors: 1, planar);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Run<TKernel, TLanes, TVector>(
        ref TKernel kernel, ref Block block, nint source, nint destination, int vectors, bool planar)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
    {
        (block.Source, block.Destination, block.VectorsLeft) = (source, destination, vectors);
        if (planar)
        {
            kernel.Rows<TLanes, TVector, NoAngles>(block);
        }
        else
        {
            kernel.Structs<TLanes, TVector, NoAngles>(block);
        }
    }
}
#endif
