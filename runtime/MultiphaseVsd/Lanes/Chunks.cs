using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using static MultiphaseVsd.CompilerServices.Jit;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace MultiphaseVsd.Lanes;

/// <summary>
/// The 128-bit pieces in which spans of structs move, since every instruction set shuffles cheaply within 128 bits.
/// </summary>
internal static class Chunks
{
    public const int Bytes = 16;

    /// <summary>For x86's <c>vperm2f128</c>: the upper chunk of each operand.</summary>
    public const byte UpperHalves = 0x31;

    /// <summary>
    /// Swaps between consecutive samples and the order in which chunks are transposed. Four floats come out as samples 0, 2,
    /// 1, 3, which lets two shuffles a field serve odd field counts too.
    /// </summary>
    [MethodImpl(Inline)]
    public static TVector InSampleOrder<TLanes, TVector>(TVector values)
        where TLanes : struct, ILanes<TVector> =>
        typeof(TVector) != typeof(float) && default(TLanes).IsSingle
            ? default(TLanes).Shuffle(values, values, 0b11_01_10_00)
            : values;

#if NET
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
