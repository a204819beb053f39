#pragma once
#include "compiler.h"

/* a * b + c. In strict ISO mode, gcc fuses the two only when asked to. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_mul_add(vsd_value_t a, vsd_value_t b, vsd_value_t c)
{
#if defined(VSD_FUSED_STEP_IS_FAST)
    return VSD_FUSED_STEP(a, b, c);
#else
    return (a * b) + c;
#endif
}
