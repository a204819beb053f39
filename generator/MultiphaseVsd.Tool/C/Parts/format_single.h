/* What the parts' placeholders stand for. vsd expands them itself; a compiler checks a part with -include of this file. */
#define vsd_value_t float
#define vsd_angle_t float
#define vsd_bits_t uint32_t
#define VSD_FUSED_STEP_IS_FAST __FP_FAST_FMAF
#define VSD_FUSED_STEP __builtin_fmaf
