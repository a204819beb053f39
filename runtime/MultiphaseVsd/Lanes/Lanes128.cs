#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using MultiphaseVsd.CompilerServices;
using static MultiphaseVsd.CompilerServices.Jit;

namespace MultiphaseVsd.Lanes;

/// <summary>4 <see cref="float"/> samples at once.</summary>
internal readonly unsafe struct Single128 : ILanes<Vector128<float>>
{
    public int Count => Vector128<float>.Count;

    public bool IsSingle => true;

    [MethodImpl(Inline)]
    public Vector128<float> Constant(double value) => Vector128.Create((float)value);

    [MethodImpl(Inline)]
    public Vector128<float> Add(Vector128<float> left, Vector128<float> right) => left + right;

    [MethodImpl(Inline)]
    public Vector128<float> Subtract(Vector128<float> left, Vector128<float> right) => left - right;

    [MethodImpl(Inline)]
    public Vector128<float> Multiply(Vector128<float> left, Vector128<float> right) => left * right;

    [MethodImpl(Inline)]
    public Vector128<float> Scale(double factor, Vector128<float> value) => value * (float)factor;

    [MethodImpl(Inline)]
    public Vector128<float> MultiplyAdd(Vector128<float> left, Vector128<float> right, Vector128<float> addend) =>
        Vector128.MultiplyAddEstimate(left, right, addend);

    [MethodImpl(Inline)]
    public Vector128<float> ScaleAdd(double factor, Vector128<float> value, Vector128<float> addend) =>
        Vector128.MultiplyAddEstimate(value, Vector128.Create((float)factor), addend);

    [MethodImpl(Inline)]
    public Vector128<float> FusedScaleAdd(double factor, Vector128<float> value, Vector128<float> addend) =>
        Vector128.FusedMultiplyAdd(value, Vector128.Create((float)factor), addend);

    [MethodImpl(Inline)]
    public Vector128<float> MultiplySubtract(Vector128<float> left, Vector128<float> right, Vector128<float> minuend) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(left, right, minuend) : Vector128.MultiplyAddEstimate(-left, right, minuend);

    [MethodImpl(Inline)]
    public Vector128<float> Load(nint source) => Unsafe.ReadUnaligned<Vector128<float>>((void*)source);

    [MethodImpl(Inline)]
    public void Store(nint destination, Vector128<float> value) => Unsafe.WriteUnaligned((void*)destination, value);

    [MethodImpl(Inline)]
    public Vector128<float> LoadChunks(nint first, int index, int stride) =>
        Vector128.Load((float*)(first + (index * Chunks.Bytes)));

    [MethodImpl(Inline)]
    public void StoreChunks(nint first, int index, int stride, Vector128<float> value) =>
        value.Store((float*)(first + (index * Chunks.Bytes)));

    [MethodImpl(Inline)]
    public void LoadTwoChunks(nint first, int index, int stride, out Vector128<float> left, out Vector128<float> right)
    {
        left = Load(first + (index * Chunks.Bytes));
        right = Load(first + ((index + 1) * Chunks.Bytes));
    }

    [MethodImpl(Inline)]
    public void StoreTwoChunks(nint first, int index, int stride, Vector128<float> left, Vector128<float> right)
    {
        Store(first + (index * Chunks.Bytes), left);
        Store(first + ((index + 1) * Chunks.Bytes), right);
    }

    [MethodImpl(Inline)]
    public Vector128<float> Shuffle(Vector128<float> left, Vector128<float> right, byte control) => Sse.IsSupported
        ? Sse.Shuffle(left, right, control)
        : AdvSimd.Arm64.IsSupported ? ArmShuffles.Of(left, right, control) : Chunks.Shuffle(left, right, control);

    [MethodImpl(Inline)]
    public Vector128<float> Peak(Vector128<float> peak, Vector128<float> value) =>
        Vector128.Max(peak.AsInt32(), Vector128.Abs(value).AsInt32()).AsSingle();

    [MethodImpl(Inline)]
    public bool AllAtMost(Vector128<float> value, double limit) => Vector128.LessThanOrEqualAll(value, Constant(limit));

    [MethodImpl(Inline)]
    public Vector128<float> NegateIfOdd(Vector128<float> turns, Vector128<float> value) =>
        value ^ (turns.AsInt32() << 31).AsSingle();

    [MethodImpl(Inline)]
    public void AddQuarterTurns(Vector128<float> turns, ref Vector128<float> cos, ref Vector128<float> sin)
    {
        var odd = turns.AsInt32() << 31;
        var half = (turns.AsInt32() >>> 1) << 31;
        var swap = (cos ^ sin) & (odd >> 31).AsSingle();
        cos ^= swap ^ (half ^ odd).AsSingle();
        sin ^= swap ^ half.AsSingle();
    }
}

/// <summary>2 <see cref="double"/> samples at once.</summary>
internal readonly unsafe struct Double128 : ILanes<Vector128<double>>
{
    public int Count => Vector128<double>.Count;

    public bool IsSingle => false;

    [MethodImpl(Inline)]
    public Vector128<double> Constant(double value) => Vector128.Create(value);

    [MethodImpl(Inline)]
    public Vector128<double> Add(Vector128<double> left, Vector128<double> right) => left + right;

    [MethodImpl(Inline)]
    public Vector128<double> Subtract(Vector128<double> left, Vector128<double> right) => left - right;

    [MethodImpl(Inline)]
    public Vector128<double> Multiply(Vector128<double> left, Vector128<double> right) => left * right;

    [MethodImpl(Inline)]
    public Vector128<double> Scale(double factor, Vector128<double> value) => value * factor;

    [MethodImpl(Inline)]
    public Vector128<double> MultiplyAdd(Vector128<double> left, Vector128<double> right, Vector128<double> addend) =>
        Vector128.MultiplyAddEstimate(left, right, addend);

    [MethodImpl(Inline)]
    public Vector128<double> ScaleAdd(double factor, Vector128<double> value, Vector128<double> addend) =>
        Vector128.MultiplyAddEstimate(value, Vector128.Create(factor), addend);

    [MethodImpl(Inline)]
    public Vector128<double> FusedScaleAdd(double factor, Vector128<double> value, Vector128<double> addend) =>
        Vector128.FusedMultiplyAdd(value, Vector128.Create(factor), addend);

    [MethodImpl(Inline)]
    public Vector128<double> MultiplySubtract(Vector128<double> left, Vector128<double> right, Vector128<double> minuend) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(left, right, minuend) : Vector128.MultiplyAddEstimate(-left, right, minuend);

    [MethodImpl(Inline)]
    public Vector128<double> Load(nint source) => Unsafe.ReadUnaligned<Vector128<double>>((void*)source);

    [MethodImpl(Inline)]
    public void Store(nint destination, Vector128<double> value) => Unsafe.WriteUnaligned((void*)destination, value);

    [MethodImpl(Inline)]
    public Vector128<double> LoadChunks(nint first, int index, int stride) =>
        Vector128.Load((double*)(first + (index * Chunks.Bytes)));

    [MethodImpl(Inline)]
    public void StoreChunks(nint first, int index, int stride, Vector128<double> value) =>
        value.Store((double*)(first + (index * Chunks.Bytes)));

    [MethodImpl(Inline)]
    public void LoadTwoChunks(nint first, int index, int stride, out Vector128<double> left, out Vector128<double> right)
    {
        left = Load(first + (index * Chunks.Bytes));
        right = Load(first + ((index + 1) * Chunks.Bytes));
    }

    [MethodImpl(Inline)]
    public void StoreTwoChunks(nint first, int index, int stride, Vector128<double> left, Vector128<double> right)
    {
        Store(first + (index * Chunks.Bytes), left);
        Store(first + ((index + 1) * Chunks.Bytes), right);
    }

    [MethodImpl(Inline)]
    public Vector128<double> Shuffle(Vector128<double> left, Vector128<double> right, byte control) => Sse2.IsSupported
        ? Sse2.Shuffle(left, right, control)
        : AdvSimd.Arm64.IsSupported ? ArmShuffles.Of(left, right, control) : Chunks.Shuffle(left, right, control);

    [MethodImpl(Inline)]
    public Vector128<double> Peak(Vector128<double> peak, Vector128<double> value) =>
        Vector128.Max(peak.AsInt32(), Vector128.Abs(value).AsInt32()).AsDouble();

    [MethodImpl(Inline)]
    public bool AllAtMost(Vector128<double> value, double limit) => Vector128.LessThanOrEqualAll(value, Constant(limit));

    [MethodImpl(Inline)]
    public Vector128<double> NegateIfOdd(Vector128<double> turns, Vector128<double> value) =>
        value ^ (turns.AsInt64() << 63).AsDouble();

    [MethodImpl(Inline)]
    public void AddQuarterTurns(Vector128<double> turns, ref Vector128<double> cos, ref Vector128<double> sin)
    {
        var odd = turns.AsInt64() << 63;
        var half = (turns.AsInt64() >>> 1) << 63;
        var swap = (cos ^ sin) & (odd >> 63).AsDouble();
        cos ^= swap ^ (half ^ odd).AsDouble();
        sin ^= swap ^ half.AsDouble();
    }
}
#endif
