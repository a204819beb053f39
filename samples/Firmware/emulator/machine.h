/* A simulated machine behind board.h. */
#ifndef MACHINE_H
#define MACHINE_H

/* Lets one PWM period pass. */
void machine_advance(void);

/* Breaks the wire of a phase. The loop is not told. */
void machine_break(int phase);

/* Prints the currents that really flow: in each set, or after a break in the whole machine. */
void machine_report(void);

#endif
