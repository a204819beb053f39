#pragma once
#include <stdint.h>

/* The header needs no C library. Where there is one, its headers are included for the files that rely on them. */
#if defined(__has_include)
#if __has_include(<string.h>)
#define MULTIPHASE_VSD_HAS_LIBRARY
#endif
#elif !defined(__STDC_HOSTED__) || (__STDC_HOSTED__ != 0)
#define MULTIPHASE_VSD_HAS_LIBRARY
#endif
#if VSD_IS_SINGLE
#if defined(MULTIPHASE_VSD_HAS_LIBRARY)
#include <math.h>
#endif
#endif /* VSD */
#if defined(__cplusplus) && defined(MULTIPHASE_VSD_HAS_LIBRARY)
#include <string.h>
#endif

/* Define these first to give an attribute, such as a section in RAM, to every function and to every table. */
#if !defined(MULTIPHASE_VSD_FUNCTION)
#define MULTIPHASE_VSD_FUNCTION
#endif
#if !defined(MULTIPHASE_VSD_TABLE)
#define MULTIPHASE_VSD_TABLE
#endif

/* A helper folds to a few instructions once its constants are known, so it is inlined even in a build for size. */
#if !defined(MULTIPHASE_VSD_INLINE)
#if defined(__GNUC__)
#define MULTIPHASE_VSD_INLINE static inline __attribute__((__always_inline__))
#else
#define MULTIPHASE_VSD_INLINE MULTIPHASE_VSD_FUNCTION static inline
#endif
#endif

#if VSD_IS_FLOATING
/* A processor of 64 bits overlaps many instructions and has room for code, so it takes some short cuts that others do not. */
#if defined(__SIZEOF_POINTER__) && (__SIZEOF_POINTER__ == 8)
#define MULTIPHASE_VSD_64_BITS
#endif

#endif /* VSD */
/* An AVR copies constant tables to RAM, unless they are placed in flash and read from there. clang cannot place them. */
#if defined(__AVR__) && defined(MULTIPHASE_VSD_HAS_LIBRARY)
#include <avr/pgmspace.h>
#endif
#if !defined(MULTIPHASE_VSD_FLASH)
#if defined(__AVR__) && defined(MULTIPHASE_VSD_HAS_LIBRARY) && !defined(__clang__)
#define MULTIPHASE_VSD_FLASH PROGMEM
#define MULTIPHASE_VSD_READ(entry) \
    __extension__({ __typeof__((entry) + 0) copy; memcpy_P(&copy, &(entry), sizeof copy); copy; })
#else
#define MULTIPHASE_VSD_FLASH
#define MULTIPHASE_VSD_READ(entry) (entry)
#endif
#endif
