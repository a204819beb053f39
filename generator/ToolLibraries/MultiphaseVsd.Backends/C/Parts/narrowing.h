#pragma once
#include "compiler.h"

/* A value that fits 32 bits, as a factor. Where gcc can prove that it fits, it keeps all 64 and multiplies three times. */
MULTIPHASE_VSD_INLINE int32_t vsd_impl_narrow(int64_t value)
{
    int32_t result = (int32_t)value;
#if defined(__GNUC__) && defined(__arm__)
    __asm__("" : "+r"(result));
#endif
    return result;
}
