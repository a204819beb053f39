using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Hardware;

namespace MultiphaseVsd.Batches;

/// <summary>
/// Planar rows whose length is a multiple of a large power of two fall into the same cache sets, and evict each other before
/// their lines are used up. Such rows are converted in a copy on the stack, which is filled and emptied one row at a time.
/// </summary>
internal static unsafe class CrowdedRows
{
    // The first-level data cache of most processors.
    private const int WayBytes = 4096;
    private const int Ways = 8;

    private const int BufferBytes = 12 * 1024;

    [MethodImpl(Jit.Inline)]
    public static bool AreIn(in Block block, int fields)
    {
        // Rows recur in the sets with this period: the largest power of two that divides both the pitch and a way.
        var period = (block.Pitch | WayBytes) & -(block.Pitch | WayBytes);

        // Source and destination compete if they start within two lines of the same set.
        var apart = block.Destination - block.Source;
        var compete = apart != 0 && ((apart + (2 * CacheLine.Bytes)) & (period - 1)) < 4 * CacheLine.Bytes;
        var rows = compete ? 2 * fields : fields;
        return period >= WayBytes / 4 && rows * period > Ways * WayBytes;
    }

    [SkipLocalsInit]
    [MethodImpl(Jit.Apart)]
    public static void Convert<TKernel, TLanes, TVector, TAngles>(ref TKernel kernel, int fields, in Block start)
        where TKernel : struct, IKernel
        where TLanes : struct, ILanes<TVector>
        where TAngles : struct, IAngles
    {
        // An odd number of lines spreads the copy's rows over all sets.
        var size = Unsafe.SizeOf<TVector>();
        var pitch = (Math.Max(4, BufferBytes / fields / CacheLine.Bytes) | 1) * CacheLine.Bytes;
        var buffer = stackalloc byte[(fields * pitch) + CacheLine.Bytes];
        var copy = start;
        copy.Source = copy.Destination = CacheLine.FirstIn(buffer);
        (copy.Pitch, copy.PrefetchSpan) = (pitch, 0);
        for (nint done = 0; done < start.VectorsLeft; done += copy.VectorsLeft)
        {
            copy.VectorsLeft = Math.Min(pitch / size, (int)(start.VectorsLeft - done));
            copy.Angles = start.Angles + (done * start.AnglesStep);
            nint offset = done * size, bytes = copy.VectorsLeft * size;
            Copy<TLanes, TVector>(start.Source + offset, start.Pitch, copy.Source, pitch, fields, bytes);
            kernel.Rows<TLanes, TVector, TAngles>(copy);
            Copy<TLanes, TVector>(copy.Source, pitch, start.Destination + offset, start.Pitch, fields, bytes);
        }
    }

    [MethodImpl(Jit.Apart)]
    private static void Copy<TLanes, TVector>(nint from, nint fromPitch, nint to, nint toPitch, int rows, nint bytes)
        where TLanes : struct, ILanes<TVector>
    {
        for (; rows > 0; rows--, from += fromPitch, to += toPitch)
        {
            for (nint offset = 0; offset < bytes; offset += Unsafe.SizeOf<TVector>())
            {
                default(TLanes).Store(to + offset, default(TLanes).Load(from + offset));
            }
        }
    }
}
