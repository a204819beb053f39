#pragma once
#include "injection.h"
#include "bits.h"

/* The way of vsd_impl_admit for rare input. Scaling all by a power of two changes no duty, and leaves room to compute. */
MULTIPHASE_VSD_INLINE bool vsd_impl_rescale(vsd_value_t voltages[], int count, vsd_value_t *dc)
{
    const vsd_bits_t smallest_normal = VSD_BITS_OF_SMALLEST_NORMAL;
    const vsd_bits_t huge_bits = VSD_BITS_OF_HUGE; /* 2^60 */
    const vsd_bits_t infinite_bits = VSD_BITS_OF_INFINITY;
    const vsd_bits_t dc_bits = vsd_impl_bits(*dc);
    vsd_bits_t largest = dc_bits;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < count; i++)
    {
        const vsd_bits_t magnitude = vsd_impl_bits(voltages[i]) & ~VSD_SIGN_BIT;
        largest = (magnitude > largest) ? magnitude : largest;
    }

    const vsd_value_t factor = (largest < huge_bits) ? vsd_impl_from_bits(huge_bits) : VSD_SIXTEENTH;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < count; i++)
    {
        voltages[i] *= factor;
    }

    /* What is still not normal, or was flushed to zero, would have no reciprocal. */
    const vsd_bits_t scaled = vsd_impl_bits(*dc * factor);
    *dc = vsd_impl_from_bits((scaled > smallest_normal) ? scaled : smallest_normal);

    /* The sign bit of a negative dc puts it above infinity too. */
    return (dc_bits != 0U) && (largest < infinite_bits);
}

/* Whether all is finite and dc is positive. If so, they are left at a size with which nothing overflows. */
MULTIPHASE_VSD_INLINE bool vsd_impl_admit(vsd_value_t voltages[], int count, vsd_value_t *dc)
{
    const vsd_bits_t tiny_bits = VSD_BITS_OF_TINY; /* 2^-60 */
    const vsd_bits_t huge_bits = VSD_BITS_OF_HUGE; /* 2^60 */
    bool is_sound = (vsd_impl_bits(*dc) - tiny_bits) < (huge_bits - tiny_bits);
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < count; i++)
    {
        /* The shift drops the sign. */
        is_sound = is_sound && ((vsd_impl_bits(voltages[i]) << 1U) < (huge_bits << 1U));
    }

    if (!is_sound)
    {
        is_sound = vsd_impl_rescale(voltages, count, dc);
    }

    return is_sound;
}
