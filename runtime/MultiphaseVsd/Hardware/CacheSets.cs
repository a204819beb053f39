using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
#if NET
using System.Runtime.Intrinsics.X86;
#endif

namespace MultiphaseVsd.Hardware;

/// <summary>
/// Rows whose length is a multiple of a large power of two fall into the same cache sets, and evict each other before their
/// lines are used up.
/// </summary>
internal static class CacheSets
{
    // The first-level data cache of most processors.
    private const int WayBytes = 4096;
    private const int UsualWays = 8;

    private static readonly int Ways = Math.Max(UsualWays, ReportedWays());

    /// <summary>Whether so many rows, <paramref name="pitch"/> bytes apart, evict each other.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreCrowded(int rows, nint pitch) =>
        Period(pitch) >= WayBytes / 4 && rows * Period(pitch) > Ways * WayBytes;

    /// <summary>Whether two groups of rows start within two lines of the same set, and so count as one.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreShared(nint first, nint second, nint pitch) =>
        first != second && ((second - first + (2 * CacheLine.Bytes)) & (Period(pitch) - 1)) < 4 * CacheLine.Bytes;

    /// <summary>
    /// Whether stores run up to 16 lines ahead of the loads within a way. Many processors compare only those bits of the
    /// addresses at first, and so let each load wait for a store that it has nothing to do with.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsJustAhead(nint stores, nint loads) => ((stores - loads - 1) & (WayBytes - 1)) < 16 * CacheLine.Bytes;

    /// <summary>Rows recur in the sets with the largest power of two that divides both the pitch and a way.</summary>
    [MethodImpl(Jit.Inline)]
    private static nint Period(nint pitch) => (pitch | WayBytes) & -(pitch | WayBytes);

    /// <summary>What an x86 processor says of its first-level data cache; otherwise 0.</summary>
    private static int ReportedWays()
    {
#if NET
        const int IntelLeaf = 4, AmdLeaf = unchecked((int)0x8000_0005);
        if (X86Base.IsSupported && X86Base.CpuId(0, 0).Eax >= IntelLeaf)
        {
            // Each maker leaves the other's leaf empty.
            var intel = (int)((uint)X86Base.CpuId(IntelLeaf, 0).Ebx >> 22) + 1;
            return Math.Max(intel, (X86Base.CpuId(AmdLeaf, 0).Ecx >> 16) & 0xFF);
        }
#endif
        return 0;
    }
}
