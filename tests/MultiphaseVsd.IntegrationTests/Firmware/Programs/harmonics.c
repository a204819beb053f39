/*
 * The machine of HarmonicRecipeTests.cs, under the recipe in recipe.h. The argument is the speed in Hz. Prints the largest phase
 * current over the last 1,000 steps.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include "pair.h"
#include "six.h"
#include "recipe.h"

int main(int count, char **arguments)
{
    const double hertz = atof(arguments[1]);
    const int32_t per_step = (int32_t)lround(hertz * 50e-6 * 4294967296.0);
    union { six_abc_t fields; float list[6]; } currents = { 0 }, acting = { 0 };
    pair_dq_t fifth = { 0 }, seventh = { 0 };
    double largest = 0;
    for (uint32_t step = 0; step < 12000; step++)
    {
        const uint32_t turns = (step * (uint32_t)per_step) + (uint32_t)llround(LEAD / (2 * M_PI) * 4294967296.0);
        const uint32_t later = advanced(turns, turns - (uint32_t)per_step);
        const six_alphabeta_t planes = six_abc_to_alphabeta(currents.fields);
        const pair_alphabeta_t error = { -planes.x, -planes.y };
        const pair_alphabeta_t a = suppress(&fifth, 5, error, turns, later, 1), b = suppress(&seventh, -7, error, turns, later, 1);
        for (int phase = 0; phase < 6; phase++)
        {
            const double angle = 2 * M_PI * (((step + 0.5) * per_step / 4294967296.0) - (phase / 3 / 12.0) - (phase % 3 / 3.0));
            const double emf = hertz / 200 * ((4 * sin(5 * angle)) + (3 * sin(7 * angle)));
            currents.list[phase] += (acting.list[phase] - emf - (0.2 * currents.list[phase])) * 50e-6 / 0.4e-3;
            largest = (step < 11000) ? 0 : fmax(largest, fabs(currents.list[phase]));
        }

        const six_alphabeta_t voltage = { .x = (1.2f * error.alpha) + a.alpha + b.alpha, .y = (1.2f * error.beta) + a.beta + b.beta };
        acting.fields = six_alphabeta_to_abc(voltage);
    }

    printf("%g", largest);
    return 0;
}
