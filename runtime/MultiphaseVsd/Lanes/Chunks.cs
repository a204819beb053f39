#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MultiphaseVsd.CompilerServices.Jit;
#endif

namespace MultiphaseVsd.Lanes;

/// <summary>The 128-bit pieces in which spans of structs move, since every instruction set shuffles cheaply within 128 bits.</summary>
internal static class Chunks
{
    public const int Bytes = 16;

    /// <summary>
    /// The sample that a lane holds after chunks are transposed. Four floats come out as samples 0, 2, 1, 3, which lets two
    /// shuffles a field serve odd field counts too. The order is its own inverse.
    /// </summary>
    public static int SampleInLane(int lane, bool single) => single && ((lane & 3) is 1 or 2) ? lane ^ 3 : lane;

#if NET
    [MethodImpl(Inline)]
    public static Vector128<T> Load<T>(ref byte first, int index) =>
        Unsafe.ReadUnaligned<Vector128<T>>(ref Unsafe.Add(ref first, index * Bytes));

    [MethodImpl(Inline)]
    public static void Store<T>(ref byte first, int index, Vector128<T> value) =>
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, index * Bytes), value);

    /// <summary>x86's <c>shufps</c> for other processors. An index past the end gives zero.</summary>
    [MethodImpl(Inline)]
    public static Vector128<float> Shuffle(Vector128<float> left, Vector128<float> right, int control) =>
        Vector128.Shuffle(left, Vector128.Create(control & 3, (control >> 2) & 3, 4, 4))
        | Vector128.Shuffle(right, Vector128.Create(4, 4, (control >> 4) & 3, control >> 6));

    /// <summary>x86's <c>shufpd</c> for other processors.</summary>
    [MethodImpl(Inline)]
    public static Vector128<double> Shuffle(Vector128<double> left, Vector128<double> right, int control) =>
        Vector128.Create(left.GetElement(control & 1), right.GetElement(control >> 1));
#endif
}
