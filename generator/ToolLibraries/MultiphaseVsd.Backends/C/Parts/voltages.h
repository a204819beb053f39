#pragma once
#include "injection.h"
#if !VSD_IS_FLOATING
#include "rounding.h"
#include "saturation.h"
#endif /* VSD */

#if VSD_HAS_NEUTRAL
/* The duty that gives no voltage: the neutral settles at the group's mean. */
MULTIPHASE_VSD_INLINE vsd_wide_t vsd_impl_neutral(const vsd_value_t duties[])
{
    vsd_wide_t sum = duties[0];
    MULTIPHASE_VSD_UNROLL
    for (int i = 1; i < VSD_IMPL_GROUP_SIZE; i++)
    {
        sum += duties[i];
    }

#if VSD_IS_FLOATING
    return sum * (VSD_ONE / (vsd_wide_t)VSD_IMPL_GROUP_SIZE);
#else /* VSD */
    /* The reciprocal is a short constant, so what it misses is shared out in turn. */
    const vsd_wide_t reciprocal = ((vsd_wide_t)VSD_ONE + 1 + (VSD_IMPL_GROUP_SIZE / 2)) / VSD_IMPL_GROUP_SIZE;
    const vsd_wide_t estimate = vsd_impl_round(sum * reciprocal, VSD_FRACTION_BITS);
    return estimate + vsd_impl_round((sum - (estimate * VSD_IMPL_GROUP_SIZE)) * reciprocal, VSD_FRACTION_BITS);
#endif /* VSD */
}

#endif /* VSD */
/* Replaces the legs' duties with their voltages. */
MULTIPHASE_VSD_INLINE void vsd_impl_to_voltage(vsd_value_t legs[], vsd_value_t dc)
{
    MULTIPHASE_VSD_UNROLL
    for (int start = 0; start < VSD_IMPL_LEGS; start += VSD_IMPL_GROUP_SIZE)
    {
#if VSD_HAS_NEUTRAL
        const vsd_wide_t neutral = vsd_impl_neutral(&legs[start]);
#else /* VSD */
        const vsd_wide_t neutral = VSD_HALF;
#endif /* VSD */
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
        {
#if VSD_IS_FLOATING
            legs[start + i] = (legs[start + i] - neutral) * dc;
#else /* VSD */
            legs[start + i] = vsd_impl_saturate(vsd_impl_round((legs[start + i] - neutral) * dc, VSD_FRACTION_BITS));
#endif /* VSD */
        }
    }
}
