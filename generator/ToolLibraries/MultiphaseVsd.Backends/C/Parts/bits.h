#pragma once
#include "compiler.h"

/* C++ reads a number's bits by copying them. Only the compiler's own copy is inlined under -fno-builtin. */
#if defined(__cplusplus) && !defined(MULTIPHASE_VSD_COPY)
#if defined(__GNUC__)
#define MULTIPHASE_VSD_COPY __builtin_memcpy
#else
#define MULTIPHASE_VSD_COPY memcpy
#endif
#endif

/* The bits of a number. A test on them sees a NaN even under -ffast-math, which lets the compiler assume there is none. */
MULTIPHASE_VSD_INLINE vsd_bits_t vsd_impl_bits(vsd_value_t value)
{
#if defined(__FINITE_MATH_ONLY__) && (__FINITE_MATH_ONLY__ != 0)
    volatile /* So that the assumption cannot follow the value into its bits. */
#endif
    vsd_bits_t bits;
#if defined(__cplusplus)
    vsd_bits_t copy;
    MULTIPHASE_VSD_COPY(&copy, &value, sizeof copy);
    bits = copy;
#else
    const union { vsd_value_t value; vsd_bits_t bits; } both = { value };
    bits = both.bits;
#endif
    return bits;
}

/* The number that has these bits. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_from_bits(vsd_bits_t bits)
{
#if defined(__cplusplus)
    vsd_value_t value;
    MULTIPHASE_VSD_COPY(&value, &bits, sizeof value);
    return value;
#else
    const union { vsd_bits_t bits; vsd_value_t value; } both = { bits };
    return both.value;
#endif
}
