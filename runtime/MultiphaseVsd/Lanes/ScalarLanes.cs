using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using static MultiphaseVsd.CompilerServices.Jit;

namespace MultiphaseVsd.Lanes;

/// <summary>One <see cref="float"/> sample: the plain path, and the samples that fill no vector.</summary>
internal readonly unsafe struct SingleScalar : ILanes<float>
{
    public int Count => 1;

    public bool IsSingle => true;

    [MethodImpl(Inline)]
    public float Constant(double value) => (float)value;

    [MethodImpl(Inline)]
    public float Add(float left, float right) => left + right;

    [MethodImpl(Inline)]
    public float Subtract(float left, float right) => left - right;

    [MethodImpl(Inline)]
    public float Multiply(float left, float right) => left * right;

    [MethodImpl(Inline)]
    public float Scale(double factor, float value) => value * (float)factor;

    [MethodImpl(Inline)]
    public float MultiplyAdd(float left, float right, float addend) => Scalar.MultiplyAdd(left, right, addend);

    [MethodImpl(Inline)]
    public float ScaleAdd(double factor, float value, float addend) => Scalar.MultiplyAdd((float)factor, value, addend);

#if NET
    [MethodImpl(Inline)]
    public float FusedScaleAdd(double factor, float value, float addend) => MathF.FusedMultiplyAdd((float)factor, value, addend);
#endif

    [MethodImpl(Inline)]
    public float MultiplySubtract(float left, float right, float minuend) => Scalar.MultiplyAdd(-left, right, minuend);

    [MethodImpl(Inline)]
    public float Load(nint source) => *(float*)source;

    [MethodImpl(Inline)]
    public void Store(nint destination, float value) => *(float*)destination = value;

    public float LoadChunks(nint first, int index, int stride) => throw new NotSupportedException();

    public void StoreChunks(nint first, int index, int stride, float value) => throw new NotSupportedException();

    public void LoadTwoChunks(nint first, int index, int stride, out float left, out float right) =>
        throw new NotSupportedException();

    public void StoreTwoChunks(nint first, int index, int stride, float left, float right) => throw new NotSupportedException();

    public float Shuffle(float left, float right, byte control) => throw new NotSupportedException();

    [MethodImpl(Inline)]
    public float Peak(float peak, float value) => Math.Abs(value) > peak ? Math.Abs(value) : peak;

    [MethodImpl(Inline)]
    public bool AllAtMost(float value, double limit) => value <= limit;

    [MethodImpl(Inline)]
    public float NegateIfOdd(float turns, float value) => (1 - (2 * (Unsafe.As<float, int>(ref turns) & 1))) * value;

    [MethodImpl(Inline)]
    public void AddQuarterTurns(float turns, ref float cos, ref float sin)
    {
        var (x, y) = QuarterTurns.Of(Unsafe.As<float, int>(ref turns));
        (cos, sin) = (MultiplySubtract(y, sin, x * cos), MultiplyAdd(y, cos, x * sin));
    }
}

/// <summary>One <see cref="double"/> sample: the plain path, and the samples that fill no vector.</summary>
internal readonly unsafe struct DoubleScalar : ILanes<double>
{
    public int Count => 1;

    public bool IsSingle => false;

    [MethodImpl(Inline)]
    public double Constant(double value) => value;

    [MethodImpl(Inline)]
    public double Add(double left, double right) => left + right;

    [MethodImpl(Inline)]
    public double Subtract(double left, double right) => left - right;

    [MethodImpl(Inline)]
    public double Multiply(double left, double right) => left * right;

    [MethodImpl(Inline)]
    public double Scale(double factor, double value) => value * factor;

    [MethodImpl(Inline)]
    public double MultiplyAdd(double left, double right, double addend) => Scalar.MultiplyAdd(left, right, addend);

    [MethodImpl(Inline)]
    public double ScaleAdd(double factor, double value, double addend) => Scalar.MultiplyAdd(factor, value, addend);

#if NET
    [MethodImpl(Inline)]
    public double FusedScaleAdd(double factor, double value, double addend) => Math.FusedMultiplyAdd(factor, value, addend);
#endif

    [MethodImpl(Inline)]
    public double MultiplySubtract(double left, double right, double minuend) => Scalar.MultiplyAdd(-left, right, minuend);

    [MethodImpl(Inline)]
    public double Load(nint source) => *(double*)source;

    [MethodImpl(Inline)]
    public void Store(nint destination, double value) => *(double*)destination = value;

    public double LoadChunks(nint first, int index, int stride) => throw new NotSupportedException();

    public void StoreChunks(nint first, int index, int stride, double value) => throw new NotSupportedException();

    public void LoadTwoChunks(nint first, int index, int stride, out double left, out double right) =>
        throw new NotSupportedException();

    public void StoreTwoChunks(nint first, int index, int stride, double left, double right) => throw new NotSupportedException();

    public double Shuffle(double left, double right, byte control) => throw new NotSupportedException();

    [MethodImpl(Inline)]
    public double Peak(double peak, double value) => Math.Abs(value) > peak ? Math.Abs(value) : peak;

    [MethodImpl(Inline)]
    public bool AllAtMost(double value, double limit) => value <= limit;

    [MethodImpl(Inline)]
    public double NegateIfOdd(double turns, double value) => (1 - (2 * (BitConverter.DoubleToInt64Bits(turns) & 1))) * value;

    [MethodImpl(Inline)]
    public void AddQuarterTurns(double turns, ref double cos, ref double sin)
    {
        var (x, y) = QuarterTurns.Of((int)BitConverter.DoubleToInt64Bits(turns));
        (cos, sin) = (MultiplySubtract(y, sin, x * cos), MultiplyAdd(y, cos, x * sin));
    }
}

/// <summary>The cosine and sine of whole quarter turns, without a branch that random angles would mispredict.</summary>
file static class QuarterTurns
{
    [MethodImpl(Inline)]
    public static (int Cos, int Sin) Of(int count)
    {
        var sign = 1 - (count & 2);
        var odd = -(count & 1);
        return (sign & ~odd, sign & odd);
    }
}
