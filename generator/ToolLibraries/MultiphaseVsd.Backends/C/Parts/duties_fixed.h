#pragma once
#include "injection.h"

/* Whether 0 <= low < 1/2 < high. */
MULTIPHASE_VSD_INLINE bool vsd_impl_admit_limits(const vsd_impl_span_t *limits)
{
    return ((vsd_gain_t)limits->low < (vsd_gain_t)VSD_HALF) && (limits->high >= VSD_HALF);
}

/* A duty with as many more bits after the point as fit. */
MULTIPHASE_VSD_INLINE vsd_gain_t vsd_impl_finely(vsd_wide_t duty)
{
    return (vsd_gain_t)duty << (VSD_FRACTION_BITS + 2U);
}

/* The way back, rounded down. Half a unit that is added first makes that the nearest. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_duty(vsd_gain_t fine)
{
    const vsd_gain_t duty = fine >> (VSD_FRACTION_BITS + 2U);
    return (vsd_value_t)duty;
}

/*
 * Finds the fine duty for each LSB of voltage, and returns the scale. The gain is rounded down, so no duty passes a limit.
 * Where the scale would round to 0, which is a fault, it stays above.
 */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_fit(vsd_wide_t need, vsd_value_t dc, vsd_impl_span_t limits, vsd_gain_t *gain)
{
    const vsd_wide_t width = limits.high - limits.low;
    const vsd_wide_t link = dc;
    vsd_value_t scale = VSD_ONE;
    if ((need * VSD_ONE) > (width * link))
    {
        *gain = vsd_impl_finely(width) / (vsd_gain_t)need;
        scale = vsd_impl_duty(((vsd_gain_t)link * *gain) + (vsd_impl_finely(1) >> 1U));
        scale = (scale > 0) ? scale : 1;
    }
    else
    {
        *gain = vsd_impl_finely(VSD_ONE) / (vsd_gain_t)link;
    }

    return scale;
}

/* Turns a group's voltages into duties. The injection decides how much of the unused range lies below the lowest. */
MULTIPHASE_VSD_INLINE void vsd_impl_place(
    vsd_value_t group[], vsd_impl_span_t span, vsd_injection_t injection, vsd_impl_span_t limits, vsd_gain_t gain)
{
    const vsd_wide_t need = span.high - span.low;
    vsd_gain_t below = vsd_impl_finely(limits.high - limits.low) - ((vsd_gain_t)need * gain);
    if (injection != VSD_INJECTION_CLAMP_HIGH)
    {
        below = (injection == VSD_INJECTION_CLAMP_LOW) ? 0U : (below >> 1U);
    }

    below += vsd_impl_finely(limits.low) + (vsd_impl_finely(1) >> 1U);
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
    {
        const vsd_wide_t height = group[i] - span.low;
        group[i] = vsd_impl_duty(below + ((vsd_gain_t)height * gain));
    }
}
