#pragma once
#include "injection.h"

/* A group's lowest and highest voltage. With no offset, the span must lie evenly about zero. */
MULTIPHASE_VSD_INLINE vsd_impl_span_t vsd_impl_span(const vsd_value_t group[], vsd_injection_t injection)
{
    vsd_value_t low = group[0];
    vsd_value_t high = group[0];
    MULTIPHASE_VSD_UNROLL
    for (int i = 1; i < VSD_IMPL_GROUP_SIZE; i++)
    {
        low = (group[i] < low) ? group[i] : low;
        high = (group[i] > high) ? group[i] : high;
    }

    vsd_impl_span_t span = { low, high };
    if (injection == VSD_INJECTION_NONE)
    {
        span.high = (span.high > -span.low) ? span.high : -span.low;
        span.low = -span.high;
    }

    return span;
}

/* With no offset, the duties must lie evenly about a half, so the nearer limit counts on both sides. */
MULTIPHASE_VSD_INLINE vsd_impl_span_t vsd_impl_even(vsd_impl_span_t limits)
{
    const vsd_wide_t mirrored = VSD_ONE - limits.high;
    vsd_impl_span_t even = limits;
    if (mirrored >= limits.low)
    {
        even.low = mirrored;
    }
    else
    {
        const vsd_wide_t high = VSD_ONE - limits.low;
        even.high = (high < limits.high) ? high : limits.high;
    }

    return even;
}

/* Replaces the legs' voltages, which are listed group by group, with their duties. Returns the scale. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_duties(
    vsd_value_t legs[], vsd_value_t dc, vsd_impl_span_t limits, vsd_injection_t injection)
{
    const vsd_impl_span_t range = (injection == VSD_INJECTION_NONE) ? vsd_impl_even(limits) : limits;
#if VSD_HAS_PARKED_LEGS
#if defined(MULTIPHASE_VSD_64_BITS)
    /* x86 has too few registers for so many legs and spans, and gcc would spill what it needs next. So the legs wait here. */
    volatile vsd_value_t parked[VSD_IMPL_LEGS];
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        parked[i] = legs[i];
    }
#endif
#endif /* VSD */
    vsd_impl_span_t spans[VSD_IMPL_GROUPS];
    spans[0] = vsd_impl_span(legs, injection);
    vsd_wide_t need = spans[0].high - spans[0].low;
#if VSD_HAS_GROUPS
    MULTIPHASE_VSD_UNROLL
    for (int g = 1; g < VSD_IMPL_GROUPS; g++)
    {
        spans[g] = vsd_impl_span(&legs[g * VSD_IMPL_GROUP_SIZE], injection);
        const vsd_wide_t own = spans[g].high - spans[g].low;
        need = (own > need) ? own : need;
    }
#endif /* VSD */

    /* One gain serves all groups, so that the voltage keeps its direction in every plane. */
    vsd_gain_t gain;
    const vsd_value_t scale = vsd_impl_fit(need, dc, range, &gain);
#if VSD_HAS_PARKED_LEGS
#if defined(MULTIPHASE_VSD_64_BITS)
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        legs[i] = parked[i];
    }
#endif
#endif /* VSD */
    MULTIPHASE_VSD_UNROLL
    for (int g = 0; g < VSD_IMPL_GROUPS; g++)
    {
        vsd_injection_t chosen = injection;
        if (injection == VSD_INJECTION_CLAMP_PEAK)
        {
            chosen = (spans[g].high >= -spans[g].low) ? VSD_INJECTION_CLAMP_HIGH : VSD_INJECTION_CLAMP_LOW;
        }

        vsd_impl_place(&legs[g * VSD_IMPL_GROUP_SIZE], spans[g], chosen, range, gain);
    }

    return scale;
}

/* The same for any input at all. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_modulate(
    vsd_value_t legs[], vsd_value_t dc, vsd_value_t lowest, vsd_value_t highest, vsd_injection_t injection)
{
    vsd_impl_span_t limits;
    limits.low = lowest;
    limits.high = highest;
    vsd_value_t scale = VSD_ZERO;
    vsd_value_t link = dc;
    bool is_sound = vsd_impl_admit_limits(&limits);
    if (is_sound)
    {
#if VSD_IS_FLOATING
        is_sound = vsd_impl_admit(legs, VSD_IMPL_LEGS, &link);
#else /* VSD */
        is_sound = link > 0;
#endif /* VSD */
    }

    if (is_sound && ((unsigned int)injection <= (unsigned int)VSD_INJECTION_CLAMP_PEAK))
    {
#if VSD_HAS_NEUTRAL
        scale = vsd_impl_duties(legs, link, limits, injection);
#else /* VSD */
        /* Each phase is fed against the DC link's midpoint, where an offset would drive a current. */
        scale = vsd_impl_duties(legs, link, limits, VSD_INJECTION_NONE);
#endif /* VSD */
    }
    else
    {
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_LEGS; i++)
        {
            legs[i] = VSD_HALF;
        }
    }

    return scale;
}
