#pragma once
#include "compiler.h"

/* value / 2^bits, rounded down. */
MULTIPHASE_VSD_INLINE vsd_wide_t vsd_impl_floor(vsd_wide_t value, unsigned int bits)
{
    return value >> bits;
}

/* value / 2^bits, rounded to the nearest. Where few bits go, ties are common, and go to the even result to leave no bias. */
MULTIPHASE_VSD_INLINE vsd_wide_t vsd_impl_round(vsd_wide_t value, unsigned int bits)
{
    const vsd_wide_t one = 1;
    vsd_wide_t half = one << (bits - 1U);
    if (bits < 8U)
    {
        half += (vsd_impl_floor(value, bits) & one) - one;
    }

    return vsd_impl_floor(value + half, bits);
}
