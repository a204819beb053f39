/* The placeholders of format_single.h, for double. */
#include <math.h>
#define vsd_value_t double
#define vsd_angle_t double
#define vsd_bits_t uint64_t
#define VSD_FUSED_STEP_IS_FAST __FP_FAST_FMA
#define VSD_FUSED_STEP __builtin_fma
#define vsd_wide_t double
#define vsd_gain_t double
#define VSD_ZERO 0.0
#define VSD_SIXTEENTH 0.0625
#define VSD_HALF 0.5
#define VSD_ONE 1.0
#define VSD_BITS_OF_SMALLEST_NORMAL 0x0010000000000000U
#define VSD_BITS_OF_TINY 0x3C30000000000000U
#define VSD_BITS_OF_HALF 0x3FE0000000000000U
#define VSD_BITS_OF_ONE 0x3FF0000000000000U
#define VSD_BITS_OF_HUGE 0x43B0000000000000U
#define VSD_BITS_OF_INFINITY 0x7FF0000000000000U
#define VSD_SIGN_BIT 0x8000000000000000U
#define VSD_IS_FLOATING 1
#define VSD_IS_SINGLE 0
