using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Lanes;

/// <summary>Copies rows of whole vectors. For a few kilobytes, the system's copy takes longer to start.</summary>
internal static class RowCopy
{
    [MethodImpl(Jit.Apart)]
    public static void Run<TLanes, TVector>(nint from, nint fromPitch, nint to, nint toPitch, int rows, nint bytes)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        nint size = Unsafe.SizeOf<TVector>();
        for (; rows > 0; rows--, from += fromPitch, to += toPitch)
        {
            // A loop of single vectors would take longer to count them than to move them.
            nint offset = 0;
            for (; offset + (4 * size) <= bytes; offset += 4 * size)
            {
                lanes.Store(to + offset, lanes.Load(from + offset));
                lanes.Store(to + offset + size, lanes.Load(from + offset + size));
                lanes.Store(to + offset + (2 * size), lanes.Load(from + offset + (2 * size)));
                lanes.Store(to + offset + (3 * size), lanes.Load(from + offset + (3 * size)));
            }

            for (; offset < bytes; offset += size)
            {
                lanes.Store(to + offset, lanes.Load(from + offset));
            }
        }
    }
}
