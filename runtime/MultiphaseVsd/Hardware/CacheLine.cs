using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
#if NET
using System.Runtime.Intrinsics.X86;
#endif

namespace MultiphaseVsd.Hardware;

/// <summary>The unit in which memory moves. A vector that lies across two lines costs two accesses.</summary>
internal static unsafe class CacheLine
{
    public const int Bytes = 64;

    /// <summary>Where the first whole line starts, in a buffer that has one line to spare.</summary>
    [MethodImpl(Jit.Inline)]
    public static nint FirstIn(byte* buffer) => ((nint)buffer + Bytes - 1) & -Bytes;

    /// <summary>Prefetches a line that will be needed soon. It is only a hint: past the end of a span, it reads nothing.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Fetch(nint address)
    {
#if NET
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((void*)address);
        }
#endif
    }

    /// <summary>Prefetches all lines of a stretch.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Fetch(nint first, nint bytes)
    {
        for (nint offset = 0; offset < bytes; offset += Bytes)
        {
            Fetch(first + offset);
        }
    }
}
