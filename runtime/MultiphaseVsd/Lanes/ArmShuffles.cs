#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Arm.AdvSimd;
using static MultiphaseVsd.CompilerServices.Jit;

namespace MultiphaseVsd.Lanes;

/// <summary>
/// Arm64's own instructions for the shuffles that transpositions use. The control is a constant, so one branch remains.
/// </summary>
internal static class ArmShuffles
{
    [MethodImpl(Inline)]
    public static Vector128<float> Of(Vector128<float> left, Vector128<float> right, byte control) => control switch
    {
        0b01_00_01_00 => Arm64.ZipLow(left.AsDouble(), right.AsDouble()).AsSingle(),
        0b11_10_11_10 => Arm64.ZipHigh(left.AsDouble(), right.AsDouble()).AsSingle(),
        0b01_00_11_10 => ExtractVector128(left, right, 2),
        0b11_10_01_00 => Arm64.InsertSelectedScalar(left.AsDouble(), 1, right.AsDouble(), 1).AsSingle(),
        0b10_00_10_00 => Arm64.UnzipEven(left, right),
        0b11_01_11_01 => Arm64.UnzipOdd(left, right),
        0b11_01_10_00 => Arm64.UnzipEven(left, ReverseElement32(right.AsInt64()).AsSingle()),
        0b10_00_11_01 => Arm64.UnzipOdd(left, ReverseElement32(right.AsInt64()).AsSingle()),
        _ => Chunks.Shuffle(left, right, control),
    };

    [MethodImpl(Inline)]
    public static Vector128<double> Of(Vector128<double> left, Vector128<double> right, byte control) => control switch
    {
        0b0_0 => Arm64.ZipLow(left, right),
        0b1_1 => Arm64.ZipHigh(left, right),
        0b0_1 => ExtractVector128(left, right, 1),
        _ => Arm64.InsertSelectedScalar(left, 1, right, 1),
    };
}
#endif
