#pragma once
#include "compiler.h"
#include <stdbool.h>

/* Unrolled, the arrays of legs become registers. clang does that unasked. */
#if !defined(MULTIPHASE_VSD_UNROLL)
#if defined(__GNUC__) && (__GNUC__ >= 8) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define MULTIPHASE_VSD_UNROLL _Pragma("GCC unroll 16")
#else
#define MULTIPHASE_VSD_UNROLL
#endif
#endif
