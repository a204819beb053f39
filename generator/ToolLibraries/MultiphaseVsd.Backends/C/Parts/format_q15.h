/* What the parts' placeholders stand for. vsd expands them itself; a compiler checks a part with -include of this file. */
#define vsd_value_t int16_t
#define vsd_angle_t uint16_t
#define vsd_wide_t int32_t
#define vsd_gain_t uint32_t
#define VSD_FRACTION_BITS 15U
#define VSD_ZERO 0
#define VSD_HALF 0x4000
#define VSD_ONE 0x7FFF
#define VSD_IS_FLOATING 0
#define VSD_IS_SINGLE 0
