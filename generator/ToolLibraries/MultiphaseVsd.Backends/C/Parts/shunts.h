#pragma once
#include "injection.h"
#if !VSD_IS_FLOATING
#include "saturation.h"
#endif /* VSD */

/* Takes the currents of all legs, and then their duties. Rebuilds the current of each group's highest duty. */
MULTIPHASE_VSD_INLINE void vsd_impl_rebuild(vsd_value_t legs[])
{
    MULTIPHASE_VSD_UNROLL
    for (int start = 0; start < VSD_IMPL_LEGS; start += VSD_IMPL_GROUP_SIZE)
    {
        const vsd_value_t *const duties = &legs[VSD_IMPL_LEGS + start];
        int unseen = 0;
        MULTIPHASE_VSD_UNROLL
        for (int i = 1; i < VSD_IMPL_GROUP_SIZE; i++)
        {
            unseen = (duties[i] > duties[unseen]) ? i : unseen;
        }

        /* What it measured may be anything, so it is cleared and not subtracted. */
        vsd_wide_t rest = VSD_ZERO;
        legs[start + unseen] = VSD_ZERO;
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
        {
            rest -= legs[start + i];
        }

#if VSD_IS_FLOATING
        legs[start + unseen] = rest;
#else /* VSD */
        legs[start + unseen] = vsd_impl_saturate(rest);
#endif /* VSD */
    }
}
