using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif
using static MultiphaseVsd.Modulation.Branchless;

namespace MultiphaseVsd.CompilerServices;

/// <summary>What the generated modulator needs for its usual case, which it works out in the winding's own precision.</summary>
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
