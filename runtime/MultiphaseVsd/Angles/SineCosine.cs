using System.Runtime.CompilerServices;
using MultiphaseVsd.CompilerServices;
using MultiphaseVsd.Lanes;
using static MultiphaseVsd.CompilerServices.Jit;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace MultiphaseVsd.Angles;

/// <summary>
/// Sine and cosine together: θ = k·π/2 + r by Cody and Waite's reduction, then minimax polynomials in r² for |r| ≤ 1.01·π/4.
/// Angles past <see cref="Limit"/> need the exact reduction of <see cref="Turns"/>. No host's sine is trusted.
/// </summary>
internal static class SineCosine
{
    // Adding 1.5 times 2^23 or 2^52 rounds to a whole number and leaves it in the lowest mantissa bits.
    private const float SingleShift = 12582912f;
    private const double DoubleShift = 6755399441055744d;

    private const float Sin3 = -0.166666493f, Sin5 = 0.00833192375f, Sin7 = -0.000194887471f;
    private const float Cos2 = -0.5f, Cos4 = 0.0416666195f, Cos6 = -0.00138866785f, Cos8 = 2.43822524e-05f;

    /// <summary>Whether the processor is certain to have a fused multiply-add, also for code compiled ahead of time.</summary>
    public static bool CanFuse
    {
        [MethodImpl(Inline)]
#if NET
        get => (Vector256.IsHardwareAccelerated && Fma.IsSupported) || AdvSimd.Arm64.IsSupported;
#else
        get => false;
#endif
    }

    /// <summary>The largest |θ| that <see cref="Evaluate"/> reduces without loss.</summary>
    [MethodImpl(Inline)]
    public static double Limit(bool single)
    {
        if (single)
        {
            return CanFuse ? 1 << 17 : 1 << 13;
        }

        return CanFuse ? 1L << 40 : 1 << 20;
    }

    /// <summary>Whether no angle in some vectors is past <see cref="Limit"/>. A NaN may count either way.</summary>
    [MethodImpl(Inline)]
    public static bool AreWithinLimit<TLanes, TVector>(nint theta, int vectors)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var size = Unsafe.SizeOf<TVector>();

        // From both ends at once, so that neither chain waits for the other.
        TVector first = lanes.Constant(0), second = first;
        for (var last = theta + ((vectors - 1) * size); theta <= last; theta += size, last -= size)
        {
            first = lanes.Peak(first, lanes.Load(theta));
            second = lanes.Peak(second, lanes.Load(last));
        }

        return lanes.AllAtMost(lanes.Peak(first, second), Limit(lanes.IsSingle));
    }

    [MethodImpl(Inline)]
    public static RotationD Of(double theta)
    {
        if (Math.Abs(theta) <= Limit(single: false))
        {
            Evaluate<DoubleScalar, double>(theta, out var cos, out var sin);
            return new RotationD(cos, sin);
        }

        return OfHuge(theta);
    }

    public static RotationD OfTurnFraction(uint fraction)
    {
        var quarters = (fraction + (1u << 29)) >> 30;
        return OfQuarterTurns(quarters, (int)(fraction - (quarters << 30)) * (Math.PI / (1u << 31)));
    }

    /// <summary>Evaluates every lane. One past <see cref="Limit"/> holds no useful value; NaN and infinity give NaN.</summary>
    [MethodImpl(Inline)]
    public static void Evaluate<TLanes, TVector>(TVector theta, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector>
    {
        var rest = Reduce<TLanes, TVector>(theta, quarters: 1, out var turns);
        if (default(TLanes).IsSingle)
        {
            SinglePolynomials<TLanes, TVector>(rest, out cos, out sin);
        }
        else
        {
            DoublePolynomials<TLanes, TVector>(rest, out cos, out sin);
        }

        default(TLanes).AddQuarterTurns(turns, ref cos, ref sin);
    }

    /// <summary>
    /// As <see cref="Evaluate"/>. Floats are reduced by half turns, which saves swapping sine and cosine and a third of the
    /// operations. Their error of up to 4u is fine for a rotation by θ, but too much to be multiplied by a frame speed.
    /// </summary>
    [MethodImpl(Inline)]
    public static void EvaluateQuickly<TLanes, TVector>(TVector theta, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        if (!lanes.IsSingle)
        {
            Evaluate<TLanes, TVector>(theta, out cos, out sin);
            return;
        }

        var r = Reduce<TLanes, TVector>(theta, quarters: 2, out var turns);
        var z = lanes.Multiply(r, r);
        r = lanes.NegateIfOdd(turns, r);

        // With the leading coefficient taken out, each chain starts on the adder, which has less to do than the multiplier.
        var s = lanes.Add(z, lanes.Constant(-76.2194824f));
        var c = lanes.Add(z, lanes.Constant(-59.775692f));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(3206.80786f));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(1797.50305f));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(-64138.625f));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(-21571.4316f));
        sin = lanes.MultiplyAdd(s, lanes.Multiply(z, lanes.Scale(2.59853664e-06f, r)), r);
        cos = lanes.NegateIfOdd(turns, lanes.MultiplyAdd(c, lanes.Scale(2.31787726e-05f, z), lanes.Constant(1)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static RotationD OfHuge(double theta)
    {
        var turns = Turns.Of(theta);
        var quarters = (turns + (1UL << 61)) >> 62;
        var rest = (long)(turns - (quarters << 62));

        // The rest's upper 30 bits times π's upper 22 are exact, so the angle is in effect rounded once.
        const double PiHigh = 3294198d / (1 << 20), PiLow = 6.278329573009626e-07;
        var high = (rest >> 32) * (1d / (1L << 31));
        var low = (rest & uint.MaxValue) * (1d / (1UL << 63));
        var radians = (high * PiHigh) + ((high * PiLow) + (low * Math.PI));

        // Adding θ − θ makes NaN of NaN and infinity.
        return OfQuarterTurns((uint)quarters, radians + (theta - theta));
    }

    /// <summary>Evaluates so many quarter turns, plus a rest in radians of at most an eighth of a turn.</summary>
    [MethodImpl(Inline)]
    private static RotationD OfQuarterTurns(uint quarters, double rest)
    {
        DoublePolynomials<DoubleScalar, double>(rest, out var cos, out var sin);
        default(DoubleScalar).AddQuarterTurns(DoubleShift + quarters, ref cos, ref sin);
        return new RotationD(cos, sin);
    }

    /// <summary>
    /// Takes the nearest multiple of one or two quarter turns from θ, and counts them in the lowest bits of
    /// <paramref name="turns"/>.
    /// </summary>
    [MethodImpl(Inline)]
    private static TVector Reduce<TLanes, TVector>(TVector theta, int quarters, out TVector turns)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var shift = lanes.Constant(lanes.IsSingle ? SingleShift : DoubleShift);
        TVector k;
#if NET
        if (CanFuse)
        {
            // π/2 in two parts, whose products with k must not be rounded.
            turns = lanes.FusedScaleAdd(2 / Math.PI / quarters, theta, shift);
            k = lanes.Subtract(turns, shift);
            theta = lanes.FusedScaleAdd(quarters * (-Math.PI / 2), k, theta);
            return lanes.FusedScaleAdd(quarters * (lanes.IsSingle ? 4.37113883e-08f : -6.123233995736766e-17), k, theta);
        }
#endif

        // π/2 in three parts, of which the first two are short enough for exact products with k.
        turns = lanes.ScaleAdd(2 / Math.PI / quarters, theta, shift);
        k = lanes.Subtract(turns, shift);
        theta = lanes.ScaleAdd(quarters * (lanes.IsSingle ? -1.5703125f : -1.5707963267341256), k, theta);
        theta = lanes.ScaleAdd(quarters * (lanes.IsSingle ? -0.000483751297f : -6.077100506303966e-11), k, theta);
        return lanes.ScaleAdd(quarters * (lanes.IsSingle ? -7.54979013e-08f : -2.0222662487959506e-21), k, theta);
    }

    [MethodImpl(Inline)]
    private static void SinglePolynomials<TLanes, TVector>(TVector r, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var z = lanes.Multiply(r, r);
        var s = lanes.ScaleAdd(Sin7, z, lanes.Constant(Sin5));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(Sin3));
        sin = lanes.MultiplyAdd(s, lanes.Multiply(z, r), r);
        var c = lanes.ScaleAdd(Cos8, z, lanes.Constant(Cos6));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(Cos4));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(Cos2));
        cos = lanes.MultiplyAdd(c, z, lanes.Constant(1));
    }

    [MethodImpl(Inline)]
    private static void DoublePolynomials<TLanes, TVector>(TVector r, out TVector cos, out TVector sin)
        where TLanes : struct, ILanes<TVector>
    {
        TLanes lanes = default;
        var z = lanes.Multiply(r, r);
        var s = lanes.ScaleAdd(1.588517736744413e-10, z, lanes.Constant(-2.505053921517254e-08));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(2.7557312134958977e-06));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(-0.00019841269824666193));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(0.008333333333314721));
        s = lanes.MultiplyAdd(s, z, lanes.Constant(-0.1666666666666659));
        sin = lanes.MultiplyAdd(s, lanes.Multiply(z, r), r);
        var c = lanes.ScaleAdd(-1.1352196479264417e-11, z, lanes.Constant(2.087556219120454e-09));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(-2.7557312978414773e-07));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(2.4801587283640296e-05));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(-0.0013888888888861305));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(0.04166666666666646));
        c = lanes.MultiplyAdd(c, z, lanes.Constant(-0.5));
        cos = lanes.MultiplyAdd(c, z, lanes.Constant(1));
    }
}
