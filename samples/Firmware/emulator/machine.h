/* A simulated machine behind board.h. */
#ifndef MACHINE_H
#define MACHINE_H

/* Lets one PWM period pass. */
void machine_advance(void);

/* Prints the currents that really flow in each set. */
void machine_report(void);

#endif
