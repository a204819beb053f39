using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Hardware;

/// <summary>The unit in which memory moves. A vector that lies across two lines costs two accesses.</summary>
internal static unsafe class CacheLine
{
    public const int Bytes = 64;

    /// <summary>Where the first whole line starts, in a buffer that has one line to spare.</summary>
    [MethodImpl(Jit.Inline)]
    public static nint FirstIn(byte* buffer) => ((nint)buffer + Bytes - 1) & -Bytes;
}
