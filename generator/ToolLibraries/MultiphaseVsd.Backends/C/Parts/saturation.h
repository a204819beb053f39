#pragma once
#include "compiler.h"

/* The nearest value that the format holds. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_saturate(vsd_wide_t value)
{
    const vsd_value_t lowest = -VSD_ONE - 1;
    const vsd_value_t highest = VSD_ONE;
    vsd_value_t result = (vsd_value_t)value;
    if (result != value)
    {
        result = (value < 0) ? lowest : highest;
    }

    return result;
}
