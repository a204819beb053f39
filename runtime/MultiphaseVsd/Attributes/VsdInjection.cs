namespace MultiphaseVsd;

/// <summary>The offset on the duties of the phases that share a neutral. It moves the neutral and drives no current.</summary>
public enum VsdInjection
{
    /// <summary>Centres the highest and the lowest duty on ½. For three phases this is space-vector PWM.</summary>
    MinMax,

    /// <summary>No offset: sine PWM, which reaches only half the DC voltage.</summary>
    None,

    /// <summary>The lowest duty is exactly 0, so that its leg does not switch.</summary>
    ClampLow,

    /// <summary>The highest duty is exactly 1, so that its leg does not switch.</summary>
    ClampHigh,

    /// <summary>Clamps the phase whose voltage is furthest from zero (DPWM1).</summary>
    ClampPeak,
}
