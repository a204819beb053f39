#pragma once
#include "admission.h"
#include "mul_add.h"

/* Whether 0 <= low < 1/2 < high <= 1. It works on the bits, so that no compiler option gets a NaN past it. */
MULTIPHASE_VSD_INLINE bool vsd_impl_admit_limits(vsd_impl_span_t *limits)
{
    const vsd_bits_t half = VSD_BITS_OF_HALF;
    const vsd_bits_t one = VSD_BITS_OF_ONE;
    const vsd_bits_t low = vsd_impl_bits(limits->low);
    bool is_sound = (one - vsd_impl_bits(limits->high)) < (one - half);
    if (low >= half)
    {
        /* Minus zero is a sound limit, but its bits do not compare as those of zero do. */
        is_sound = is_sound && (low == VSD_SIGN_BIT);
        limits->low = vsd_impl_from_bits(low & ~VSD_SIGN_BIT);
    }

    return is_sound;
}

/* The nearest value within limits that are not negative. It works on the bits, so that no rounding gets past it. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_limit(vsd_value_t value, vsd_bits_t low, vsd_bits_t high)
{
    vsd_bits_t bits = vsd_impl_bits(value);
    if ((bits - low) > (high - low))
    {
        bits = ((bits - low) < (VSD_SIGN_BIT - low)) ? high : low;
    }

    return vsd_impl_from_bits(bits);
}

/* Finds the duty for each volt, and returns the scale. Where that would round to 0, which is a fault, it stays above. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_fit(vsd_wide_t need, vsd_value_t dc, vsd_impl_span_t limits, vsd_gain_t *gain)
{
    const vsd_value_t width = limits.high - limits.low;
    vsd_value_t scale = VSD_ONE;
    if (need > (dc * width))
    {
        *gain = width / need;
        scale = vsd_impl_limit(dc * *gain, 1U, VSD_BITS_OF_ONE);
    }
    else
    {
        *gain = VSD_ONE / dc;
    }

    return scale;
}

/* Turns a group's voltages into duties. They are measured from the clamped one, so that its duty is exact. */
MULTIPHASE_VSD_INLINE void vsd_impl_place(
    vsd_value_t group[], vsd_impl_span_t span, vsd_injection_t injection, vsd_impl_span_t limits, vsd_gain_t gain)
{
    const vsd_bits_t low = vsd_impl_bits(limits.low);
    const vsd_bits_t high = vsd_impl_bits(limits.high);
    vsd_value_t anchor_voltage = VSD_HALF * (span.low + span.high);
    vsd_value_t anchor_duty = vsd_mul_add(VSD_HALF, limits.high - limits.low, limits.low);
    if (injection == VSD_INJECTION_CLAMP_LOW)
    {
        anchor_voltage = span.low;
        anchor_duty = limits.low;
    }

    if (injection == VSD_INJECTION_CLAMP_HIGH)
    {
        anchor_voltage = span.high;
        anchor_duty = limits.high;
    }

    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
    {
        group[i] = vsd_impl_limit(vsd_mul_add(group[i] - anchor_voltage, gain, anchor_duty), low, high);
    }
}
