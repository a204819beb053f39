#include "open_phase.h"
#include <math.h>

/* Less than this counts as noise. */
#define FLOOR_AMPS 1.0f

/* The steps in which a phase must be the one that lacks most, without conducting in between. */
#define PATIENCE 20

int find_open_phase(const float measured[PHASES], const float expected[PHASES])
{
    static int strikes[PHASES];
    int suspect = -1;
    float most_missing = FLOOR_AMPS;
    for (int phase = 0; phase < PHASES; phase++)
    {
        /* This is positive if the phase carries less than a third of its share. */
        const float missing = fabsf(expected[phase]) - (3.0f * fabsf(measured[phase]));
        if (missing > most_missing)
        {
            suspect = phase;
            most_missing = missing;
        }
        else if (missing < -FLOOR_AMPS)
        {
            strikes[phase] = 0;
        }
    }

    return ((suspect >= 0) && (++strikes[suspect] >= PATIENCE)) ? suspect : -1;
}
