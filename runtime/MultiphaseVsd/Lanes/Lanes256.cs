#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MultiphaseVsd.CompilerServices;
using static MultiphaseVsd.CompilerServices.Jit;

namespace MultiphaseVsd.Lanes;

/// <summary>8 <see cref="float"/> samples at once.</summary>
internal readonly unsafe struct Single256 : ILanes<Vector256<float>>
{
    public int Count => Vector256<float>.Count;

    public bool IsSingle => true;

    [MethodImpl(Inline)]
    public Vector256<float> Constant(double value) => Vector256.Create((float)value);

    [MethodImpl(Inline)]
    public Vector256<float> Add(Vector256<float> left, Vector256<float> right) => left + right;

    [MethodImpl(Inline)]
    public Vector256<float> Subtract(Vector256<float> left, Vector256<float> right) => left - right;

    [MethodImpl(Inline)]
    public Vector256<float> Multiply(Vector256<float> left, Vector256<float> right) => left * right;

    [MethodImpl(Inline)]
    public Vector256<float> Scale(double factor, Vector256<float> value) => value * (float)factor;

    [MethodImpl(Inline)]
    public Vector256<float> MultiplyAdd(Vector256<float> left, Vector256<float> right, Vector256<float> addend) =>
        Vector256.FusedMultiplyAdd(left, right, addend);

    [MethodImpl(Inline)]
    public Vector256<float> ScaleAdd(double factor, Vector256<float> value, Vector256<float> addend) =>
        Vector256.FusedMultiplyAdd(value, Vector256.Create((float)factor), addend);

    [MethodImpl(Inline)]
    public Vector256<float> FusedScaleAdd(double factor, Vector256<float> value, Vector256<float> addend) =>
        Vector256.FusedMultiplyAdd(value, Vector256.Create((float)factor), addend);

    [MethodImpl(Inline)]
    public Vector256<float> MultiplySubtract(Vector256<float> left, Vector256<float> right, Vector256<float> minuend) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(left, right, minuend) : Vector256.FusedMultiplyAdd(-left, right, minuend);

    [MethodImpl(Inline)]
    public Vector256<float> Load(nint source) => Unsafe.ReadUnaligned<Vector256<float>>((void*)source);

    [MethodImpl(Inline)]
    public void Store(nint destination, Vector256<float> value) => Unsafe.WriteUnaligned((void*)destination, value);

    [MethodImpl(Inline)]
    public Vector256<float> LoadChunks(nint first, int index, int stride) =>
        Vector128.Load((float*)(first + (index * Chunks.Bytes))).ToVector256Unsafe()
            .WithUpper(Vector128.Load((float*)(first + ((index + stride) * Chunks.Bytes))));

    [MethodImpl(Inline)]
    public void StoreChunks(nint first, int index, int stride, Vector256<float> value)
    {
        value.GetLower().Store((float*)(first + (index * Chunks.Bytes)));
        value.GetUpper().Store((float*)(first + ((index + stride) * Chunks.Bytes)));
    }

    [MethodImpl(Inline)]
    public void LoadTwoChunks(nint first, int index, int stride, out Vector256<float> left, out Vector256<float> right)
    {
        // Each chunk is loaded into the half where it belongs. Blends run on more ports than moves between the halves.
        nint lower = first + (index * Chunks.Bytes), upper = lower + (stride * Chunks.Bytes);
        left = Halves(Load(lower), Load(upper - Chunks.Bytes));
        right = Halves(Load(lower + Chunks.Bytes), Load(upper));

        [MethodImpl(Inline)]
        static Vector256<float> Halves(Vector256<float> low, Vector256<float> high) =>
            Avx.IsSupported ? Avx.Blend(low, high, 0b1111_0000) : low.WithUpper(high.GetUpper());
    }

    [MethodImpl(Inline)]
    public void StoreTwoChunks(nint first, int index, int stride, Vector256<float> left, Vector256<float> right)
    {
        Store(first + (index * Chunks.Bytes), left.WithUpper(right.GetLower()));
        Store(
            first + ((index + stride) * Chunks.Bytes),
            Avx.IsSupported ? Avx.Permute2x128(left, right, Chunks.UpperHalves) : right.WithLower(left.GetUpper()));
    }

    [MethodImpl(Inline)]
    public Vector256<float> Shuffle(Vector256<float> left, Vector256<float> right, byte control) => Avx.IsSupported
        ? Avx.Shuffle(left, right, control)
        : Vector256.Create(
            default(Single128).Shuffle(left.GetLower(), right.GetLower(), control),
            default(Single128).Shuffle(left.GetUpper(), right.GetUpper(), control));

    [MethodImpl(Inline)]
    public Vector256<float> Peak(Vector256<float> peak, Vector256<float> value) =>
        Vector256.Max(peak.AsInt32(), Vector256.Abs(value).AsInt32()).AsSingle();

    [MethodImpl(Inline)]
    public bool AllAtMost(Vector256<float> value, double limit) => Vector256.LessThanOrEqualAll(value, Constant(limit));

    [MethodImpl(Inline)]
    public Vector256<float> NegateIfOdd(Vector256<float> turns, Vector256<float> value) =>
        value ^ (turns.AsInt32() << 31).AsSingle();

    [MethodImpl(Inline)]
    public void AddQuarterTurns(Vector256<float> turns, ref Vector256<float> cos, ref Vector256<float> sin)
    {
        var odd = turns.AsInt32() << 31;
        var half = (turns.AsInt32() >>> 1) << 31;
        var swap = (cos ^ sin) & (odd >> 31).AsSingle();
        cos ^= swap ^ (half ^ odd).AsSingle();
        sin ^= swap ^ half.AsSingle();
    }
}

/// <summary>4 <see cref="double"/> samples at once.</summary>
internal readonly unsafe struct Double256 : ILanes<Vector256<double>>
{
    public int Count => Vector256<double>.Count;

    public bool IsSingle => false;

    [MethodImpl(Inline)]
    public Vector256<double> Constant(double value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public Vector256<double> Add(Vector256<double> left, Vector256<double> right) => left + right;

    [MethodImpl(Inline)]
    public Vector256<double> Subtract(Vector256<double> left, Vector256<double> right) => left - right;

    [MethodImpl(Inline)]
    public Vector256<double> Multiply(Vector256<double> left, Vector256<double> right) => left * right;

    [MethodImpl(Inline)]
    public Vector256<double> Scale(double factor, Vector256<double> value) => value * factor;

    [MethodImpl(Inline)]
    public Vector256<double> MultiplyAdd(Vector256<double> left, Vector256<double> right, Vector256<double> addend) =>
        Vector256.FusedMultiplyAdd(left, right, addend);

    [MethodImpl(Inline)]
    public Vector256<double> ScaleAdd(double factor, Vector256<double> value, Vector256<double> addend) =>
        Vector256.FusedMultiplyAdd(value, Vector256.Create(factor), addend);

    [MethodImpl(Inline)]
    public Vector256<double> FusedScaleAdd(double factor, Vector256<double> value, Vector256<double> addend) =>
        Vector256.FusedMultiplyAdd(value, Vector256.Create(factor), addend);

    [MethodImpl(Inline)]
    public Vector256<double> MultiplySubtract(Vector256<double> left, Vector256<double> right, Vector256<double> minuend) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(left, right, minuend) : Vector256.FusedMultiplyAdd(-left, right, minuend);

    [MethodImpl(Inline)]
    public Vector256<double> Load(nint source) => Unsafe.ReadUnaligned<Vector256<double>>((void*)source);

    [MethodImpl(Inline)]
    public void Store(nint destination, Vector256<double> value) => Unsafe.WriteUnaligned((void*)destination, value);

    [MethodImpl(Inline)]
    public Vector256<double> LoadChunks(nint first, int index, int stride) =>
        Vector128.Load((double*)(first + (index * Chunks.Bytes))).ToVector256Unsafe()
            .WithUpper(Vector128.Load((double*)(first + ((index + stride) * Chunks.Bytes))));

    [MethodImpl(Inline)]
    public void StoreChunks(nint first, int index, int stride, Vector256<double> value)
    {
        value.GetLower().Store((double*)(first + (index * Chunks.Bytes)));
        value.GetUpper().Store((double*)(first + ((index + stride) * Chunks.Bytes)));
    }

    [MethodImpl(Inline)]
    public void LoadTwoChunks(nint first, int index, int stride, out Vector256<double> left, out Vector256<double> right)
    {
        var lower = Load(first + (index * Chunks.Bytes));
        var upper = Load(first + ((index + stride) * Chunks.Bytes));
        left = lower.WithUpper(upper.GetLower());
        right = Avx.IsSupported ? Avx.Permute2x128(lower, upper, Chunks.UpperHalves) : upper.WithLower(lower.GetUpper());
    }

    [MethodImpl(Inline)]
    public void StoreTwoChunks(nint first, int index, int stride, Vector256<double> left, Vector256<double> right)
    {
        Store(first + (index * Chunks.Bytes), left.WithUpper(right.GetLower()));
        Store(
            first + ((index + stride) * Chunks.Bytes),
            Avx.IsSupported ? Avx.Permute2x128(left, right, Chunks.UpperHalves) : right.WithLower(left.GetUpper()));
    }

    [MethodImpl(Inline)]
    public Vector256<double> Shuffle(Vector256<double> left, Vector256<double> right, byte control) => Avx.IsSupported
        ? Avx.Shuffle(left, right, (byte)(control * 0b0101))
        : Vector256.Create(
            default(Double128).Shuffle(left.GetLower(), right.GetLower(), control),
            default(Double128).Shuffle(left.GetUpper(), right.GetUpper(), control));

    [MethodImpl(Inline)]
    public Vector256<double> Peak(Vector256<double> peak, Vector256<double> value) =>
        Vector256.Max(peak.AsInt32(), Vector256.Abs(value).AsInt32()).AsDouble();

    [MethodImpl(Inline)]
    public bool AllAtMost(Vector256<double> value, double limit) => Vector256.LessThanOrEqualAll(value, Constant(limit));

    [MethodImpl(Inline)]
    public Vector256<double> NegateIfOdd(Vector256<double> turns, Vector256<double> value) =>
        value ^ (turns.AsInt64() << 63).AsDouble();

    [MethodImpl(Inline)]
    public void AddQuarterTurns(Vector256<double> turns, ref Vector256<double> cos, ref Vector256<double> sin)
    {
        var odd = turns.AsInt64() << 63;
        var half = (turns.AsInt64() >>> 1) << 63;
        var swap = (cos ^ sin) & (odd >> 63).AsDouble();
        cos ^= swap ^ (half ^ odd).AsDouble();
        sin ^= swap ^ half.AsDouble();
    }
}
#endif
