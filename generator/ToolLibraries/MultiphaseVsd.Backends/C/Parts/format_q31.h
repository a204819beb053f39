/* The placeholders of format_q15.h, for Q31. */
#define vsd_value_t int32_t
#define vsd_angle_t uint32_t
#define vsd_wide_t int64_t
#define vsd_gain_t uint64_t
#define VSD_FRACTION_BITS 31U
#define VSD_ZERO 0
#define VSD_HALF 0x40000000
#define VSD_ONE 0x7FFFFFFF
#define VSD_IS_FLOATING 0
#define VSD_IS_SINGLE 0
