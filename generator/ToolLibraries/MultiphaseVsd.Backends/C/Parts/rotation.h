#pragma once
#include "compiler.h"

/* The cosine and sine of an angle. Take them once a step, and give them to the functions whose names end in cos_sin. */
typedef struct vsd_rotation_t
{
    vsd_value_t cosine;
    vsd_value_t sine;
} vsd_rotation_t;
