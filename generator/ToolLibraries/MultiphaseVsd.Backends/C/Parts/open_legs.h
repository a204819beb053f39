#pragma once
#include "injection.h"
#if VSD_IS_FLOATING
#include "bits.h"
#endif /* VSD */

/* Whether a leg is open. In the mask, the legs are listed group by group. */
MULTIPHASE_VSD_INLINE bool vsd_impl_is_open(vsd_mask_t mask, int leg)
{
    return ((mask >> (unsigned int)leg) & 1U) != 0U;
}

/* Gives each open leg a voltage that takes no room. */
MULTIPHASE_VSD_INLINE void vsd_impl_hide_open(vsd_value_t legs[], vsd_mask_t mask)
{
    MULTIPHASE_VSD_UNROLL
    for (int start = 0; start < VSD_IMPL_LEGS; start += VSD_IMPL_GROUP_SIZE)
    {
        vsd_value_t stand_in = VSD_ZERO;
#if VSD_HAS_NEUTRAL
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
        {
            stand_in = vsd_impl_is_open(mask, start + i) ? stand_in : legs[start + i];
        }

#endif /* VSD */
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
        {
#if VSD_IS_FLOATING
            /* A voltage that is not finite stays, since it is a fault. */
            const bool is_finite = (vsd_impl_bits(legs[start + i]) & ~VSD_SIGN_BIT) < VSD_BITS_OF_INFINITY;
            legs[start + i] = (is_finite && vsd_impl_is_open(mask, start + i)) ? stand_in : legs[start + i];
#else /* VSD */
            legs[start + i] = vsd_impl_is_open(mask, start + i) ? stand_in : legs[start + i];
#endif /* VSD */
        }
    }
}

/* Gives each open leg a duty of a half. */
MULTIPHASE_VSD_INLINE void vsd_impl_centre_open(vsd_value_t legs[], vsd_mask_t mask)
{
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        legs[i] = vsd_impl_is_open(mask, i) ? VSD_HALF : legs[i];
    }
}
