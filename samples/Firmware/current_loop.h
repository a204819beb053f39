/*
 * Field-oriented current control of a machine with two three-phase sets, 30 degrees apart, each with its own neutral.
 * It finds an open phase, and runs on without it.
 */
#ifndef CURRENT_LOOP_H
#define CURRENT_LOOP_H

/* Sets the q current, which makes the torque. */
void current_loop_request(float amps);

/* Call it once a PWM period, when the ADC has finished. */
void current_loop_interrupt(void);

#endif
