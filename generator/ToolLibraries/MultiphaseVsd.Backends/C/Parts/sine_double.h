#pragma once
#include "rotation.h"

/* The rotation by an angle in radians. */
MULTIPHASE_VSD_FUNCTION
static inline vsd_rotation_t vsd_rotation_from_radians(double theta)
{
    vsd_rotation_t rotation;
    rotation.cosine = cos(theta);
    rotation.sine = sin(theta);
    return rotation;
}

/* The rotation by an angle of which 2^32 is one turn, as an encoder or a timer counts it. */
MULTIPHASE_VSD_FUNCTION
static inline vsd_rotation_t vsd_rotation_from_turns(uint32_t turns)
{
    /* Only what lies beyond the nearest quarter turn becomes radians, which keeps its rounding small. */
    const uint32_t shifted = turns + 0x20000000U;
    const uint32_t within = shifted & 0x3FFFFFFFU;
    vsd_rotation_t rotation = vsd_rotation_from_radians(((double)within - 536870912.0) * 1.4629180792671596e-9);
    for (uint32_t quarter = 0U; quarter < (shifted >> 30U); quarter++)
    {
        const double sine = rotation.sine;
        rotation.sine = rotation.cosine;
        rotation.cosine = -sine;
    }

    return rotation;
}
