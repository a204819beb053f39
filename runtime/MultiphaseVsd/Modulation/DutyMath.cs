using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif
using static MultiphaseVsd.Modulation.Branchless;

namespace MultiphaseVsd.CompilerServices;

/// <summary>The modulator's rule, and the steps of its usual case, which generated code takes in its own precision.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DutyMath
{
    /// <summary>Between the reciprocal of this and this, no quotient of two voltages leaves the range of a float.</summary>
    private const double Huge = 1e18;

    /// <summary>The smaller of two numbers, neither of which is NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Min(float left, float right) => AtMost(left, right);

    /// <summary>The smaller of two numbers, neither of which is NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Min(double left, double right) => AtMost(left, right);

    /// <summary>The larger of two numbers, neither of which is NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Max(float left, float right) => AtLeast(left, right);

    /// <summary>The larger of two numbers, neither of which is NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Max(double left, double right) => AtLeast(left, right);

    /// <summary>The larger of two spans, neither of which is negative or NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Wider(float left, float right)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            return Quad.Wider(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar();
        }
#endif
        return AtLeast(left, right);
    }

    /// <summary>The larger of two spans, neither of which is negative or NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Wider(double left, double right) => AtLeast(left, right);

    /// <summary>Holds a duty, which is not NaN, within limits that <see cref="AreLimits"/> accepts.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Clamp(float duty, float lowest, float highest)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            return Quad.Clamp(
                Vector128.CreateScalarUnsafe(duty), Vector128.CreateScalarUnsafe(lowest), Vector128.CreateScalarUnsafe(highest))
                .ToScalar();
        }
#endif
        return AtMost(AtLeast(duty, lowest), highest);
    }

    /// <summary>Holds a duty, which is not NaN, within limits that <see cref="AreLimits"/> accepts.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Clamp(double duty, double lowest, double highest) => AtMost(AtLeast(duty, lowest), highest);

    /// <summary>The range that the duties may use. With no offset they centre on ½, so the nearer limit counts twice.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Width(double lowest, double highest, VsdInjection injection) =>
        injection == VsdInjection.None ? 2 * AtMost(0.5 - lowest, highest - 0.5) : highest - lowest;

    /// <summary>
    /// For a group with a lowest and a highest voltage: the voltage that its legs are measured from, and that voltage's duty. A
    /// clamped leg thus lies exactly on its limit. <c>Quad.Anchor</c> is the same in SIMD.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void Anchor(
        double low, double high, double lowestDuty, double highestDuty, VsdInjection injection,
        out double anchor, out double level)
    {
        // Halves cannot overflow.
        (anchor, level) = injection switch
        {
            VsdInjection.None => (0, 0.5),
            VsdInjection.MinMax => ((0.5 * low) + (0.5 * high), 0.5 * (lowestDuty + highestDuty)),
            VsdInjection.ClampHigh => (high, highestDuty),
            VsdInjection.ClampPeak when high >= -low => (high, highestDuty),
            _ => (low, lowestDuty),
        };
    }

    /// <summary>The same for floats of an ordinary size.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Anchor(
        float low, float high, float lowestDuty, float highestDuty, VsdInjection injection, out float anchor, out float level)
    {
#if NET
        if (Vector128.IsHardwareAccelerated)
        {
            Vector128<float> lows = Vector128.CreateScalarUnsafe(low), highs = Vector128.CreateScalarUnsafe(high);
            Quad.Anchor(lows, highs, lowestDuty, highestDuty, injection, out var anchors, out var levels);
            (anchor, level) = (anchors.ToScalar(), levels.ToScalar());
            return;
        }
#endif
        Anchor(low, high, lowestDuty, highestDuty, injection, out double wideAnchor, out double wideLevel);
        (anchor, level) = ((float)wideAnchor, (float)wideLevel);
    }

    /// <summary>Whether 0 ≤ lowest &lt; ½ &lt; highest ≤ 1.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreLimits(double lowest, double highest) => lowest >= 0 && lowest < 0.5 && highest > 0.5 && highest <= 1;

    /// <summary>Whether all is finite, and of a size with which nothing overflows or underflows.</summary>
    /// <param name="total">The sum of all voltages, which keeps a NaN that the lowest and the highest would lose.</param>
    /// <param name="usable">The part of the DC voltage that lies between the limits.</param>
    /// <param name="need">The widest span of the voltages in any group.</param>
    [MethodImpl(Jit.Inline)]
    public static bool AreOrdinary(double total, double usable, double need) =>
        usable > 1 / Huge && usable + need + Math.Abs(total) < Huge;
}
