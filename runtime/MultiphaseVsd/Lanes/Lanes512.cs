#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MultiphaseVsd.CompilerServices;
using static MultiphaseVsd.CompilerServices.Jit;

namespace MultiphaseVsd.Lanes;

// Without AVX-512, the members fall back on two halves. No batch takes that way, but the tests do, on any processor.
/// <summary>16 <see cref="float"/> samples at once.</summary>
internal readonly unsafe struct Single512 : ILanes<Vector512<float>>
{
    public int Count => Vector512<float>.Count;

    public bool IsSingle => true;

    [MethodImpl(Inline)]
    public Vector512<float> Constant(double value) => Vector512.Create((float)value);

    [MethodImpl(Inline)]
    public Vector512<float> Add(Vector512<float> left, Vector512<float> right) => left + right;

    [MethodImpl(Inline)]
    public Vector512<float> Subtract(Vector512<float> left, Vector512<float> right) => left - right;

    [MethodImpl(Inline)]
    public Vector512<float> Multiply(Vector512<float> left, Vector512<float> right) => left * right;

    [MethodImpl(Inline)]
    public Vector512<float> Scale(double factor, Vector512<float> value) => value * (float)factor;

    [MethodImpl(Inline)]
    public Vector512<float> MultiplyAdd(Vector512<float> left, Vector512<float> right, Vector512<float> addend) =>
        Vector512.FusedMultiplyAdd(left, right, addend);

    [MethodImpl(Inline)]
    public Vector512<float> ScaleAdd(double factor, Vector512<float> value, Vector512<float> addend) =>
        Vector512.FusedMultiplyAdd(value, Vector512.Create((float)factor), addend);

    [MethodImpl(Inline)]
    public Vector512<float> FusedScaleAdd(double factor, Vector512<float> value, Vector512<float> addend) =>
        Vector512.FusedMultiplyAdd(value, Vector512.Create((float)factor), addend);

    [MethodImpl(Inline)]
    public Vector512<float> MultiplySubtract(Vector512<float> left, Vector512<float> right, Vector512<float> minuend) =>
        Avx512F.IsSupported
            ? Avx512F.FusedMultiplyAddNegated(left, right, minuend)
            : Vector512.FusedMultiplyAdd(-left, right, minuend);

    [MethodImpl(Inline)]
    public Vector512<float> Load(nint source) => Unsafe.ReadUnaligned<Vector512<float>>((void*)source);

    [MethodImpl(Inline)]
    public void Store(nint destination, Vector512<float> value) => Unsafe.WriteUnaligned((void*)destination, value);

    [MethodImpl(Inline)]
    public Vector512<float> LoadChunks(nint first, int index, int stride)
    {
        if (!Avx512F.IsSupported)
        {
            return Vector512.Create(
                default(Single256).LoadChunks(first, index, stride),
                default(Single256).LoadChunks(first, index + (2 * stride), stride));
        }

        var value = default(Single256).LoadChunks(first, index, stride).ToVector512Unsafe();
        value = Avx512F.InsertVector128(value, Vector128.Load((float*)(first + ((index + (2 * stride)) * Chunks.Bytes))), 2);
        return Avx512F.InsertVector128(value, Vector128.Load((float*)(first + ((index + (3 * stride)) * Chunks.Bytes))), 3);
    }

    [MethodImpl(Inline)]
    public void StoreChunks(nint first, int index, int stride, Vector512<float> value)
    {
        default(Single256).StoreChunks(first, index, stride, value.GetLower());
        if (Avx512F.IsSupported)
        {
            Avx512F.ExtractVector128(value, 2).Store((float*)(first + ((index + (2 * stride)) * Chunks.Bytes)));
            Avx512F.ExtractVector128(value, 3).Store((float*)(first + ((index + (3 * stride)) * Chunks.Bytes)));
        }
        else
        {
            default(Single256).StoreChunks(first, index + (2 * stride), stride, value.GetUpper());
        }
    }

    [MethodImpl(Inline)]
    public void LoadTwoChunks(nint first, int index, int stride, out Vector512<float> left, out Vector512<float> right)
    {
        default(Double512).LoadTwoChunks(first, index, stride, out var leftBits, out var rightBits);
        left = leftBits.AsSingle();
        right = rightBits.AsSingle();
    }

    [MethodImpl(Inline)]
    public void StoreTwoChunks(nint first, int index, int stride, Vector512<float> left, Vector512<float> right) =>
        default(Double512).StoreTwoChunks(first, index, stride, left.AsDouble(), right.AsDouble());

    [MethodImpl(Inline)]
    public Vector512<float> Shuffle(Vector512<float> left, Vector512<float> right, byte control) => Avx512F.IsSupported
        ? Avx512F.Shuffle(left, right, control)
        : Vector512.Create(
            default(Single256).Shuffle(left.GetLower(), right.GetLower(), control),
            default(Single256).Shuffle(left.GetUpper(), right.GetUpper(), control));

    [MethodImpl(Inline)]
    public Vector512<float> Peak(Vector512<float> peak, Vector512<float> value) =>
        Vector512.Max(peak.AsInt32(), Vector512.Abs(value).AsInt32()).AsSingle();

    [MethodImpl(Inline)]
    public bool AllAtMost(Vector512<float> value, double limit) => Vector512.LessThanOrEqualAll(value, Constant(limit));

    [MethodImpl(Inline)]
    public Vector512<float> NegateIfOdd(Vector512<float> turns, Vector512<float> value) =>
        value ^ (turns.AsInt32() << 31).AsSingle();

    [MethodImpl(Inline)]
    public void AddQuarterTurns(Vector512<float> turns, ref Vector512<float> cos, ref Vector512<float> sin)
    {
        var odd = turns.AsInt32() << 31;
        var half = (turns.AsInt32() >>> 1) << 31;
        var swap = (cos ^ sin) & (odd >> 31).AsSingle();
        cos ^= swap ^ (half ^ odd).AsSingle();
        sin ^= swap ^ half.AsSingle();
    }
}

/// <summary>8 <see cref="double"/> samples at once.</summary>
internal readonly unsafe struct Double512 : ILanes<Vector512<double>>
{
    public int Count => Vector512<double>.Count;

    public bool IsSingle => false;

    [MethodImpl(Inline)]
    public Vector512<double> Constant(double value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public Vector512<double> Add(Vector512<double> left, Vector512<double> right) => left + right;

    [MethodImpl(Inline)]
    public Vector512<double> Subtract(Vector512<double> left, Vector512<double> right) => left - right;

    [MethodImpl(Inline)]
    public Vector512<double> Multiply(Vector512<double> left, Vector512<double> right) => left * right;

    [MethodImpl(Inline)]
    public Vector512<double> Scale(double factor, Vector512<double> value) => value * factor;

    [MethodImpl(Inline)]
    public Vector512<double> MultiplyAdd(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
        Vector512.FusedMultiplyAdd(left, right, addend);

    [MethodImpl(Inline)]
    public Vector512<double> ScaleAdd(double factor, Vector512<double> value, Vector512<double> addend) =>
        Vector512.FusedMultiplyAdd(value, Vector512.Create(factor), addend);

    [MethodImpl(Inline)]
    public Vector512<double> FusedScaleAdd(double factor, Vector512<double> value, Vector512<double> addend) =>
        Vector512.FusedMultiplyAdd(value, Vector512.Create(factor), addend);

    [MethodImpl(Inline)]
    public Vector512<double> MultiplySubtract(Vector512<double> left, Vector512<double> right, Vector512<double> minuend) =>
        Avx512F.IsSupported
            ? Avx512F.FusedMultiplyAddNegated(left, right, minuend)
            : Vector512.FusedMultiplyAdd(-left, right, minuend);

    [MethodImpl(Inline)]
    public Vector512<double> Load(nint source) => Unsafe.ReadUnaligned<Vector512<double>>((void*)source);

    [MethodImpl(Inline)]
    public void Store(nint destination, Vector512<double> value) => Unsafe.WriteUnaligned((void*)destination, value);

    [MethodImpl(Inline)]
    public Vector512<double> LoadChunks(nint first, int index, int stride)
    {
        if (!Avx512F.IsSupported)
        {
            return Vector512.Create(
                default(Double256).LoadChunks(first, index, stride),
                default(Double256).LoadChunks(first, index + (2 * stride), stride));
        }

        var value = default(Double256).LoadChunks(first, index, stride).ToVector512Unsafe();
        value = Avx512F.InsertVector128(value, Vector128.Load((double*)(first + ((index + (2 * stride)) * Chunks.Bytes))), 2);
        return Avx512F.InsertVector128(value, Vector128.Load((double*)(first + ((index + (3 * stride)) * Chunks.Bytes))), 3);
    }

    [MethodImpl(Inline)]
    public void StoreChunks(nint first, int index, int stride, Vector512<double> value)
    {
        default(Double256).StoreChunks(first, index, stride, value.GetLower());
        if (Avx512F.IsSupported)
        {
            Avx512F.ExtractVector128(value, 2).Store((double*)(first + ((index + (2 * stride)) * Chunks.Bytes)));
            Avx512F.ExtractVector128(value, 3).Store((double*)(first + ((index + (3 * stride)) * Chunks.Bytes)));
        }
        else
        {
            default(Double256).StoreChunks(first, index + (2 * stride), stride, value.GetUpper());
        }
    }

    [MethodImpl(Inline)]
    public void LoadTwoChunks(nint first, int index, int stride, out Vector512<double> left, out Vector512<double> right)
    {
        var lower = LoadHalves(first + (index * Chunks.Bytes), stride * Chunks.Bytes);
        var upper = LoadHalves(first + ((index + (2 * stride)) * Chunks.Bytes), stride * Chunks.Bytes);
        left = Permute(lower, upper, Vector512.Create(0, 1, 4, 5, 8, 9, 12, 13));
        right = Permute(lower, upper, Vector512.Create(2, 3, 6, 7, 10, 11, 14, 15));
    }

    [MethodImpl(Inline)]
    public void StoreTwoChunks(nint first, int index, int stride, Vector512<double> left, Vector512<double> right)
    {
        var lower = Permute(left, right, Vector512.Create(0, 1, 8, 9, 2, 3, 10, 11));
        var upper = Permute(left, right, Vector512.Create(4, 5, 12, 13, 6, 7, 14, 15));
        StoreHalves(first + (index * Chunks.Bytes), stride * Chunks.Bytes, lower);
        StoreHalves(first + ((index + (2 * stride)) * Chunks.Bytes), stride * Chunks.Bytes, upper);
    }

    [MethodImpl(Inline)]
    public Vector512<double> Shuffle(Vector512<double> left, Vector512<double> right, byte control) => Avx512F.IsSupported
        ? Avx512F.Shuffle(left, right, (byte)(control * 0b0101_0101))
        : Vector512.Create(
            default(Double256).Shuffle(left.GetLower(), right.GetLower(), control),
            default(Double256).Shuffle(left.GetUpper(), right.GetUpper(), control));

    [MethodImpl(Inline)]
    public Vector512<double> Peak(Vector512<double> peak, Vector512<double> value) =>
        Vector512.Max(peak.AsInt32(), Vector512.Abs(value).AsInt32()).AsDouble();

    [MethodImpl(Inline)]
    public bool AllAtMost(Vector512<double> value, double limit) => Vector512.LessThanOrEqualAll(value, Constant(limit));

    [MethodImpl(Inline)]
    public Vector512<double> NegateIfOdd(Vector512<double> turns, Vector512<double> value) =>
        value ^ (turns.AsInt64() << 63).AsDouble();

    [MethodImpl(Inline)]
    public void AddQuarterTurns(Vector512<double> turns, ref Vector512<double> cos, ref Vector512<double> sin)
    {
        var odd = turns.AsInt64() << 63;
        var half = (turns.AsInt64() >>> 1) << 63;
        var swap = (cos ^ sin) & (odd >> 63).AsDouble();
        cos ^= swap ^ (half ^ odd).AsDouble();
        sin ^= swap ^ half.AsDouble();
    }

    [MethodImpl(Inline)]
    private static Vector512<double> LoadHalves(nint lower, int apart) =>
        Vector256.Load((double*)lower).ToVector512Unsafe().WithUpper(Vector256.Load((double*)(lower + apart)));

    [MethodImpl(Inline)]
    private static void StoreHalves(nint lower, int apart, Vector512<double> value)
    {
        value.GetLower().Store((double*)lower);
        value.GetUpper().Store((double*)(lower + apart));
    }

    /// <summary>Picks from the lanes of both vectors, which are numbered from 0 and from 8.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> Permute(Vector512<double> first, Vector512<double> second, Vector512<long> lanes) =>
        Avx512F.IsSupported
            ? Avx512F.PermuteVar8x64x2(first, lanes, second)
            : Vector512.Shuffle(first, lanes) | Vector512.Shuffle(second, lanes - Vector512.Create(8L));
}
#endif
