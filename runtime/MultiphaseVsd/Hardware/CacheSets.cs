using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Hardware;

/// <summary>
/// Rows whose length is a multiple of a large power of two fall into the same cache sets, and evict each other before their
/// lines are used up.
/// </summary>
internal static class CacheSets
{
    // The first-level data cache of most processors.
    private const int WayBytes = 4096;
    private const int Ways = 8;

    /// <summary>Whether so many rows, <paramref name="pitch"/> bytes apart, evict each other.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreCrowded(int rows, nint pitch) =>
        Period(pitch) >= WayBytes / 4 && rows * Period(pitch) > Ways * WayBytes;

    /// <summary>Whether two groups of rows start within two lines of the same set, and so count as one.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreShared(nint first, nint second, nint pitch) =>
        first != second && ((second - first + (2 * CacheLine.Bytes)) & (Period(pitch) - 1)) < 4 * CacheLine.Bytes;

    /// <summary>Rows recur in the sets with the largest power of two that divides both the pitch and a way.</summary>
    [MethodImpl(Jit.Inline)]
    private static nint Period(nint pitch) => (pitch | WayBytes) & -(pitch | WayBytes);
}
