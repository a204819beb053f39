#pragma once
#include "rotation.h"
#include "rounding.h"

/* The rotation by an angle of which 2^16 is one turn. Both values lie within +-32767. */
MULTIPHASE_VSD_FUNCTION
static inline vsd_rotation_t vsd_rotation_from_turns(uint16_t turns)
{
    /*
     * sin(2 pi i / 128) in Q30. It runs on for a quarter turn, which gives the cosines. Its peaks are just low enough to
     * round to 32767, so that no result needs limiting.
     */
    MULTIPHASE_VSD_TABLE static const int32_t sines[160] MULTIPHASE_VSD_FLASH =
    {
                  0,    52686014,   105245103,   157550647,   209476638,   260897982,   311690799,   361732726,
          410903207,   459083786,   506158392,   552013618,   596538995,   639627258,   681174602,   721080937,
          759250125,   795590213,   830013654,   862437520,   892783698,   920979082,   946955747,   970651112,
          992008094,  1010975242,  1027506862,  1041563127,  1053110176,  1062120190,  1068571464,  1072448455,
         1073723824,  1072448455,  1068571464,  1062120190,  1053110176,  1041563127,  1027506862,  1010975242,
          992008094,   970651112,   946955747,   920979082,   892783698,   862437520,   830013654,   795590213,
          759250125,   721080937,   681174602,   639627258,   596538995,   552013618,   506158392,   459083786,
          410903207,   361732726,   311690799,   260897982,   209476638,   157550647,   105245103,    52686014,
                  0,   -52686014,  -105245103,  -157550647,  -209476638,  -260897982,  -311690799,  -361732726,
         -410903207,  -459083786,  -506158392,  -552013618,  -596538995,  -639627258,  -681174602,  -721080937,
         -759250125,  -795590213,  -830013654,  -862437520,  -892783698,  -920979082,  -946955747,  -970651112,
         -992008094, -1010975242, -1027506862, -1041563127, -1053110176, -1062120190, -1068571464, -1072448455,
        -1073723824, -1072448455, -1068571464, -1062120190, -1053110176, -1041563127, -1027506862, -1010975242,
         -992008094,  -970651112,  -946955747,  -920979082,  -892783698,  -862437520,  -830013654,  -795590213,
         -759250125,  -721080937,  -681174602,  -639627258,  -596538995,  -552013618,  -506158392,  -459083786,
         -410903207,  -361732726,  -311690799,  -260897982,  -209476638,  -157550647,  -105245103,   -52686014,
                  0,    52686014,   105245103,   157550647,   209476638,   260897982,   311690799,   361732726,
          410903207,   459083786,   506158392,   552013618,   596538995,   639627258,   681174602,   721080937,
          759250125,   795590213,   830013654,   862437520,   892783698,   920979082,   946955747,   970651112,
          992008094,  1010975242,  1027506862,  1041563127,  1053110176,  1062120190,  1068571464,  1072448455,
    };

    /* The angle is the nearest step plus a rest r, in radians in Q20: a count is 3217 / 32 of those. */
    const uint32_t shifted = (uint32_t)turns + 0x0100U;
    const uint32_t step = (shifted >> 9U) & 0x7FU;
    const uint32_t within = shifted & 0x01FFU;
    const int32_t rest = vsd_impl_floor(((int32_t)within - 0x0100) * 3217, 5U);
    const int32_t sine = MULTIPHASE_VSD_READ(sines[step]);
    const int32_t cosine = MULTIPHASE_VSD_READ(sines[step + 32U]);

    /* Each moves by r times its slope at r / 2, which is in Q15. */
    const int32_t rough_sine = vsd_impl_floor(sine, 15U);
    const int32_t rough_cosine = vsd_impl_floor(cosine, 15U);
    const int32_t rise = rough_cosine - vsd_impl_floor(rough_sine * rest, 21U);
    const int32_t fall = rough_sine + vsd_impl_floor(rough_cosine * rest, 21U);

    vsd_rotation_t rotation;
    rotation.cosine = (int16_t)vsd_impl_round(cosine - vsd_impl_floor(fall * rest, 5U), 15U);
    rotation.sine = (int16_t)vsd_impl_round(sine + vsd_impl_floor(rise * rest, 5U), 15U);
    return rotation;
}
