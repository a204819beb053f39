using System.ComponentModel;
using System.Runtime.CompilerServices;
using static MultiphaseVsd.Modulation.Branchless;

namespace MultiphaseVsd.CompilerServices;

/// <summary>
/// An inverter's legs by their neutrals, and the modulator for any input at all. It works in place on the fields of a struct,
/// given by the first, and in double for both precisions.
/// </summary>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct LegGroups<T>
    where T : unmanaged
{
    /// <summary>The smallest normal double. Its reciprocal is still finite.</summary>
    private const double SmallestDivisor = 2.2250738585072014e-308;

    private readonly ReadOnlySpan<byte> phases;
    private readonly int size;

    /// <summary>Takes the wiring.</summary>
    /// <param name="phases">The fields' numbers, group by group.</param>
    /// <param name="size">The legs that share each neutral; 1 if each is fed against the DC link's midpoint.</param>
    public LegGroups(ReadOnlySpan<byte> phases, int size)
    {
        this.phases = phases;
        this.size = size;
    }

    /// <summary>Replaces voltages with duties, and returns the factor by which they were cut; 0 for a fault.</summary>
    public T Modulate(ref T legs, double dcVoltage, double lowest, double highest, long open, VsdInjection injection)
    {
        var isKnown = (uint)injection <= (uint)VsdInjection.ClampPeak;
        injection = size == 1 ? VsdInjection.None : injection;
        HideOpen(ref legs, open);

        // Halves cannot overflow.
        double halfNeed = 0, zeroIfFinite = dcVoltage * 0;
        var step = injection == VsdInjection.None ? phases.Length : size;
        for (var start = 0; start < phases.Length; start += step)
        {
            var (low, high) = Extent(ref legs, phases.Slice(start, step), ref zeroIfFinite);
            halfNeed = AtLeast(injection == VsdInjection.None ? AtLeast(high, -low) : (0.5 * high) - (0.5 * low), halfNeed);
        }

        if (!(isKnown && zeroIfFinite == 0 && dcVoltage > 0 && DutyMath.AreLimits(lowest, highest)))
        {
            Fill(ref legs, phases, 0.5);
            return default;
        }

        var halfWidth = 0.5 * DutyMath.Width(lowest, highest, injection);
        var halfUsable = dcVoltage * halfWidth;
        var gain = halfWidth / AtLeast(halfNeed, AtLeast(halfUsable, SmallestDivisor));
        for (var start = 0; start < phases.Length; start += step)
        {
            Place(ref legs, phases.Slice(start, step), gain, lowest, highest, injection);
        }

        CentreOpen(ref legs, open);
        var leastPositive = typeof(T) == typeof(float) ? float.Epsilon : double.Epsilon;
        return Narrow(halfNeed > halfUsable ? AtLeast(halfUsable / halfNeed, leastPositive) : 1);
    }

    /// <summary>The part of the DC voltage that <see cref="VsdInjection.MinMax"/> can use; NaN if the limits are wrong.</summary>
    public T Usable(double dcVoltage, double lowest, double highest) => Narrow(DutyMath.AreLimits(lowest, highest)
        ? dcVoltage * DutyMath.Width(lowest, highest, size == 1 ? VsdInjection.None : VsdInjection.MinMax)
        : double.NaN);

    /// <summary>
    /// Gives each open leg the voltage of a connected one of its group, or else 0, so that it takes no room. A voltage that is
    /// not finite becomes NaN, and so remains a fault.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public void HideOpen(ref T voltages, long open)
    {
        for (var start = 0; open != 0 && start < phases.Length; start += size)
        {
            HideOpen(ref voltages, phases.Slice(start, size), open);
        }
    }

    /// <summary>In each group, replaces the current of the leg with the highest duty by minus the sum of the others.</summary>
    public void RebuildUnseen(ref T currents, ref T duties)
    {
        for (var start = 0; start < phases.Length; start += size)
        {
            var group = phases.Slice(start, size);
            var unseen = group[0];
            foreach (var phase in group)
            {
                unseen = Read(ref duties, phase) > Read(ref duties, unseen) ? phase : unseen;
            }

            var rest = 0d;
            foreach (var phase in group)
            {
                rest -= phase == unseen ? 0 : Read(ref currents, phase);
            }

            Unsafe.Add(ref currents, unseen) = Narrow(rest);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static (double Low, double High) Extent(ref T voltages, ReadOnlySpan<byte> group, ref double zeroIfFinite)
    {
        double low = double.MaxValue, high = double.MinValue;
        foreach (var phase in group)
        {
            var voltage = Read(ref voltages, phase);
            (low, high) = (AtMost(low, voltage), AtLeast(high, voltage));
            zeroIfFinite += voltage * 0;
        }

        return (low, high);
    }

    [MethodImpl(Jit.Inline)]
    private static void Place(
        ref T legs, ReadOnlySpan<byte> group, double gain, double lowest, double highest, VsdInjection injection)
    {
        var unused = 0d;
        var (low, high) = injection == VsdInjection.None ? default : Extent(ref legs, group, ref unused);
        DutyMath.Anchor(low, high, lowest, highest, injection, out var anchorVoltage, out var anchorDuty);
        foreach (var phase in group)
        {
            var duty = Scalar.MultiplyAdd(Read(ref legs, phase) - anchorVoltage, gain, anchorDuty);
            Unsafe.Add(ref legs, phase) = Narrow(AtMost(AtLeast(duty, lowest), highest));
        }
    }

    private static void HideOpen(ref T voltages, ReadOnlySpan<byte> group, long open)
    {
        var connected = 0d;
        foreach (var phase in group)
        {
            connected = IsOpen(phase, open) ? connected : Read(ref voltages, phase);
        }

        foreach (var phase in group)
        {
            if (IsOpen(phase, open))
            {
                Unsafe.Add(ref voltages, phase) = Narrow(NaNUnlessFinite(connected, Read(ref voltages, phase)));
            }
        }
    }

    private static void Fill(ref T legs, ReadOnlySpan<byte> group, double duty)
    {
        foreach (var phase in group)
        {
            Unsafe.Add(ref legs, phase) = Narrow(duty);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsOpen(int phase, long open) => phase < 64 && ((open >> phase) & 1) != 0;

    [MethodImpl(Jit.Inline)]
    private static double Read(ref T first, int field) => typeof(T) == typeof(float)
        ? Unsafe.Add(ref Unsafe.As<T, float>(ref first), field)
        : Unsafe.Add(ref Unsafe.As<T, double>(ref first), field);

    [MethodImpl(Jit.Inline)]
    private static T Narrow(double value) => typeof(T) == typeof(float) ? (T)(object)(float)value : (T)(object)value;

    [MethodImpl(Jit.Inline)]
    private void CentreOpen(ref T duties, long open)
    {
        for (var phase = 0; open != 0 && phase < phases.Length; phase++)
        {
            if (IsOpen(phase, open))
            {
                Unsafe.Add(ref duties, phase) = Narrow(0.5);
            }
        }
    }
}
