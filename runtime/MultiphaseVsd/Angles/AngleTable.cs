using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MultiphaseVsd.CompilerServices;

namespace MultiphaseVsd.Angles;

/// <summary>
/// One float angle at a time: the nearest of 1,024 tabulated angles, turned on by the rest to second order. That is half the
/// wait of a polynomial. No path makes a call, which would cost the caller's loop its registers.
/// </summary>
internal static unsafe class AngleTable
{
    private const int StepBits = 10;
    private const int Steps = 1 << StepBits;
    private const double StepRadians = 2 * Math.PI / Steps;

    /// <summary>The cosine and the sine of each step.</summary>
    private static readonly float* Entries = Tabulate();

    [MethodImpl(Jit.Inline)]
    public static Rotation Of(float theta)
    {
#if NET
        const float Shift = 12582912f, High = (float)(1 / StepRadians), Low = (float)((1 / StepRadians) - High);
        if (SineCosine.CanFuse)
        {
            // Adding 1.5·2^23 leaves the nearest step in the lowest mantissa bits. Up to 2^20 steps, High alone finds it.
            var shifted = MathF.FusedMultiplyAdd(theta, High, Shift);
            var step = BitConverter.SingleToInt32Bits(shifted);
            var rest = MathF.FusedMultiplyAdd(theta, High, Shift - shifted);
            var lowRadians = theta * (float)(Low * StepRadians);
            if ((uint)(step - BitConverter.SingleToInt32Bits(Shift) + (1 << 20)) >= 1 << 21)
            {
                rest = SplitHuge(theta, out step);
                lowRadians = 0;
            }

            // Neither waits for the other, so both are ready when the entry has been loaded.
            return TurnOn(
                step,
                MathF.FusedMultiplyAdd(rest, (float)StepRadians, lowRadians),
                MathF.FusedMultiplyAdd(rest, (float)(-StepRadians / 2), -0.5f * lowRadians));
        }
#endif

        // In double, the product keeps enough digits up to 2^24 steps, and small angles keep theirs.
        var steps = theta * (1 / StepRadians);
        if (Math.Abs(steps) < 1 << 24)
        {
            var nearest = (int)(steps + (steps < 0 ? -0.5 : 0.5));
            return Near(nearest, (float)(steps - nearest));
        }

        var remainder = SplitHuge(theta, out var whole);
        return Near(whole, remainder);
    }

    [MethodImpl(Jit.Inline)]
    public static Rotation OfTurnFraction(uint fraction)
    {
        var rest = Split((ulong)fraction << 32, out var step);
        return Near(step, rest);
    }

    [MethodImpl(Jit.Inline)]
    private static Rotation Near(int step, float rest) =>
        TurnOn(step, rest * (float)StepRadians, rest * (float)(-StepRadians / 2));

    [MethodImpl(Jit.Inline)]
    private static Rotation TurnOn(int step, float radians, float minusHalf)
    {
        var entry = Entries + (2 * (nuint)(uint)(step & (Steps - 1)));
        float cos = entry[0], sin = entry[1];
        return new Rotation(
            Scalar.MultiplyAdd(radians, Scalar.MultiplyAdd(minusHalf, cos, -sin), cos),
            Scalar.MultiplyAdd(radians, Scalar.MultiplyAdd(minusHalf, sin, cos), sin));
    }

    /// <summary>Parts a fraction of a turn into the nearest step and the rest, in steps.</summary>
    [MethodImpl(Jit.Inline)]
    private static float Split(ulong turns, out int step)
    {
        step = (int)((turns + (1UL << (63 - StepBits))) >> (64 - StepBits));
        return (int)(turns >> (32 - StepBits)) * (1f / (1L << 32));
    }

    /// <summary>Parts a huge angle. Adding θ − θ makes NaN of NaN and infinity.</summary>
    [MethodImpl(Jit.Inline)]
    private static float SplitHuge(float theta, out int step) => Split(Turns.Of(theta), out step) + (theta - theta);

    /// <summary>
    /// Outside the managed heap, the table's address is a constant to the JIT. It lives as long as the process.
    /// </summary>
    private static float* Tabulate()
    {
        var entries = (float*)Marshal.AllocHGlobal(2 * Steps * sizeof(float));
        for (var step = 0; step < Steps; step++)
        {
            var exact = RotationD.FromTurnFraction((uint)step << (32 - StepBits));
            (entries[2 * step], entries[(2 * step) + 1]) = ((float)exact.Cos, (float)exact.Sin);
        }

        return entries;
    }
}
