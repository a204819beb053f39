using System.ComponentModel;
using System.Runtime.CompilerServices;
using static MultiphaseVsd.Modulation.Branchless;

namespace MultiphaseVsd.CompilerServices;

// The generator writes no calls of this type. Compiled libraries, and files from vsd csharp, depend on it.

/// <summary>One period of an inverter: the scale at which the voltages fit the DC link, and from that the duties.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Modulator
{
    /// <summary>The smallest normal double. Its reciprocal is still finite.</summary>
    private const double SmallestDivisor = 2.2250738585072014e-308;

    private readonly VsdInjection injection;
    private readonly double dutyPerVolt;
    private readonly double lowestDuty;

    /// <summary>Does the one division.</summary>
    /// <param name="need">The DC voltage that would cut nothing; not finite if a voltage is not.</param>
    /// <param name="dcVoltage">The DC voltage that there is.</param>
    /// <param name="injection">The offset.</param>
    [MethodImpl(Jit.Inline)]
    public Modulator(double need, double dcVoltage, VsdInjection injection)
    {
        // The link is positive only if all is sound. Otherwise the duties' range shrinks to ½.
        var link = IsKnown(injection) ? NaNUnlessFinite(NaNUnlessFinite(dcVoltage, dcVoltage), need) : 0;
        var divisor = AtLeast(need, AtLeast(dcVoltage, SmallestDivisor));
        this.injection = injection;
        dutyPerVolt = 1 / divisor;
        lowestDuty = IfLess(0, link, 0, 0.5);

        // 0 means a fault, so the scale must outlast the caller's cast to float.
        var cutScale = AtLeast(dcVoltage * dutyPerVolt, float.Epsilon);
        Scale = IfLess(0, link, IfLess(dcVoltage, divisor, AtMost(cutScale, 1), 1), 0);
    }

    /// <summary>The factor on every voltage: 1 if nothing is cut, and 0 for a fault.</summary>
    public double Scale { get; }

    /// <summary>The injection for phases that share no neutral, on which any offset would drive a current.</summary>
    [MethodImpl(Jit.Inline)]
    public static VsdInjection WithoutNeutral(VsdInjection injection) => IsKnown(injection) ? VsdInjection.None : injection;

    /// <summary>The legs of the phases that share one neutral.</summary>
    [MethodImpl(Jit.Inline)]
    public Legs For(VoltageRange range)
    {
        var known = IsKnown(injection) ? injection : VsdInjection.None;
        DutyMath.Anchor(range.Lowest, range.Highest, 0, 1, known, out var voltage, out var duty);
        return new(voltage, duty, dutyPerVolt, lowestDuty);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsKnown(VsdInjection injection) => (uint)injection <= (uint)VsdInjection.ClampPeak;
}
