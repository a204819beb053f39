#pragma once
#include "rounding.h"

/* A cosine or sine as a factor that can be negated. */
MULTIPHASE_VSD_INLINE int32_t vsd_impl_factor(int16_t value)
{
    return value;
}

/* x * c + y * s with 14 more bits after the point than x and y, which may have 17 bits. c and s are factors. */
MULTIPHASE_VSD_INLINE int32_t vsd_impl_turn(int32_t x, int32_t c, int32_t y, int32_t s)
{
    return vsd_impl_floor(x * c, 1U) + vsd_impl_floor(y * s, 1U);
}
