/* Finds the phase that keeps failing to carry its share of the alpha-beta current. */
#ifndef OPEN_PHASE_H
#define OPEN_PHASE_H

#define PHASES 6

/* Call it in every step. Returns the number of the open phase, from 0, or -1 while there is none. */
int find_open_phase(const float measured[PHASES], const float expected[PHASES]);

#endif
