#if NET
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MultiphaseVsd.CompilerServices;

/// <summary>The generated modulator's steps on four legs, or four groups of legs, at once. None expects a NaN.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Quad
{
    /// <summary>A field and the three after it.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Load(in float first) => Unsafe.As<float, Vector128<float>>(ref Unsafe.AsRef(in first));

    /// <summary>Sets a field and the three after it.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Store(Vector128<float> values, ref float first) => Unsafe.As<float, Vector128<float>>(ref first) = values;

    /// <summary>Four lanes by their numbers, which are constants. A negative one gives zero.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Pick(Vector128<float> values, int a, int b, int c, int d) =>
        Vector128.Shuffle(values, Vector128.Create(a, b, c, d));

    /// <summary>The voltages of four legs, given what one volt of d and one of q would make.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Combine(float d, Vector128<float> ofD, float q, Vector128<float> ofQ) =>
        Vector128.MultiplyAddEstimate(Vector128.Create(q), ofQ, Vector128.Create(d) * ofD);

    /// <summary>The smaller in each lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Min(Vector128<float> left, Vector128<float> right) => Vector128.MinNative(left, right);

    /// <summary>The larger in each lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Max(Vector128<float> left, Vector128<float> right) => Vector128.MaxNative(left, right);

    /// <summary>The smallest of the four, in every lane. No shuffle waits for a comparison.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Lowest(Vector128<float> values) =>
        Min(Min(values, Pick(values, 1, 0, 3, 2)), Min(Pick(values, 2, 3, 0, 1), Pick(values, 3, 2, 1, 0)));

    /// <summary>The largest of the four, in every lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Highest(Vector128<float> values) =>
        Max(Max(values, Pick(values, 1, 0, 3, 2)), Max(Pick(values, 2, 3, 0, 1), Pick(values, 3, 2, 1, 0)));

    /// <summary>The larger in each lane, where at most one of the two is negative.</summary>
    /// <remarks>Their bits then have the same order, and many processors compare integers in a quarter of the time.</remarks>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Wider(Vector128<float> left, Vector128<float> right) =>
        Vector128.Max(left.AsInt32(), right.AsInt32()).AsSingle();

    /// <summary>The largest of four values that are not negative.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Widest(Vector128<float> values) =>
        Wider(Wider(values, Pick(values, 1, 0, 3, 2)), Wider(Pick(values, 2, 3, 0, 1), Pick(values, 3, 2, 1, 0))).ToScalar();

    /// <summary>For each group, the voltage that its legs are measured from, and that voltage's duty.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Anchor(
        Vector128<float> low, Vector128<float> high, float lowestDuty, float highestDuty, VsdInjection injection,
        out Vector128<float> anchor, out Vector128<float> level)
    {
        if (injection == VsdInjection.MinMax)
        {
            anchor = (low + high) * 0.5f;
            level = Vector128.Create(0.5f * (lowestDuty + highestDuty));
        }
        else if (injection == VsdInjection.None)
        {
            anchor = Vector128<float>.Zero;
            level = Vector128.Create(0.5f);
        }
        else
        {
            var isHigh = injection == VsdInjection.ClampPeak ? Vector128.GreaterThanOrEqual(high, -low)
                : injection == VsdInjection.ClampHigh ? Vector128<float>.AllBitsSet
                : Vector128<float>.Zero;
            anchor = Vector128.ConditionalSelect(isHigh, high, low);
            level = Vector128.ConditionalSelect(isHigh, Vector128.Create(highestDuty), Vector128.Create(lowestDuty));
        }
    }

    /// <summary>The duties of four legs, each measured from its group's anchor.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<float> Duty(
        Vector128<float> voltage, Vector128<float> anchor, Vector128<float> level,
        float gain, float lowestDuty, float highestDuty) =>
        Clamp(
            Vector128.MultiplyAddEstimate(voltage - anchor, Vector128.Create(gain), level),
            Vector128.Create(lowestDuty), Vector128.Create(highestDuty));

    /// <summary>Compares bits, as <see cref="Wider"/> does. The lower limit may be −0, and loses its sign first.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Vector128<float> Clamp(Vector128<float> duty, Vector128<float> lowest, Vector128<float> highest) =>
        Vector128.Min(Wider(duty, Vector128.Abs(lowest)).AsInt32(), highest.AsInt32()).AsSingle();
}
#endif
