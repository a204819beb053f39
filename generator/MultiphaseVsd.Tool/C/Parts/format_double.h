/* The placeholders of format_single.h, for double. */
#include <math.h>
#define vsd_value_t double
#define vsd_angle_t double
#define vsd_bits_t uint64_t
#define VSD_FUSED_STEP_IS_FAST __FP_FAST_FMA
#define VSD_FUSED_STEP __builtin_fma
