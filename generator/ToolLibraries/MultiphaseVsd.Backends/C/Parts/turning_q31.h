#pragma once
#include "compiler.h"

/* A cosine or sine as a factor that can be negated, and with which two products cannot overflow their sum. */
MULTIPHASE_VSD_INLINE int32_t vsd_impl_factor(int32_t value)
{
    return (value > -VSD_ONE) ? value : -VSD_ONE;
}

/* x * c + y * s with 31 more bits after the point than x and y. c and s are factors. */
MULTIPHASE_VSD_INLINE int64_t vsd_impl_turn(int32_t x, int32_t c, int32_t y, int32_t s)
{
    return ((int64_t)x * c) + ((int64_t)y * s);
}
