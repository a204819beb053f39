using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics.X86;
#endif

namespace MultiphaseVsd.Hardware;

/// <summary>
/// Non-temporal stores, as <c>memcpy</c> uses them. An ordinary store first reads its cache line from memory; a line that is
/// streamed whole is never read.
/// </summary>
internal static unsafe class Streaming
{
#if NET
    public static bool IsSupported => Sse2.IsSupported;
#else
    public static bool IsSupported => false;
#endif

    /// <summary>Copies the next piece of a row. A line that two pieces share is written with the second.</summary>
    /// <param name="from">The piece, which has a spare line before it. That holds the end of the piece before.</param>
    /// <param name="to">Where the piece belongs.</param>
    /// <param name="bytes">At least a line, except in the last piece.</param>
    /// <param name="isFirst">Whether the memory before <paramref name="to"/> is not the row's.</param>
    /// <param name="isLast">Whether no piece follows.</param>
    /// <param name="wanted">As many bytes are fetched from here meanwhile.</param>
    [MethodImpl(Jit.Inline)]
    public static void Write(nint from, nint to, nint bytes, bool isFirst, bool isLast, nint wanted)
    {
        nint line = to & -CacheLine.Bytes, end = to + bytes, back = from - to;
        if (isFirst && line < to)
        {
            line += CacheLine.Bytes;
            Copy(from, to, (line < end ? line : end) - to);
        }

        for (; line + CacheLine.Bytes <= end; line += CacheLine.Bytes, wanted += CacheLine.Bytes)
        {
            CacheLine.Fetch(wanted);
            WriteLine(line + back, line);
        }

        if (!isLast)
        {
            Copy(from + bytes - CacheLine.Bytes, from - CacheLine.Bytes, CacheLine.Bytes);
        }
        else if (line < end)
        {
            Copy(line + back, line, end - line);
        }
    }

    /// <summary>Lets other threads see the streamed lines before any later store.</summary>
    public static void Finish()
    {
#if NET
        Sse.StoreFence();
#endif
    }

    [MethodImpl(Jit.Inline)]
    private static void WriteLine(nint from, nint to)
    {
#if NET
        for (var offset = 0; offset < CacheLine.Bytes; offset += Vector<byte>.Count)
        {
            Vector.Load((byte*)(from + offset)).StoreAlignedNonTemporal((byte*)(to + offset));
        }
#else
        Copy(from, to, CacheLine.Bytes);
#endif
    }

    [MethodImpl(Jit.Inline)]
    private static void Copy(nint from, nint to, nint bytes) => Unsafe.CopyBlockUnaligned((void*)to, (void*)from, (uint)bytes);
}
