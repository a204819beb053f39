/* What the current loop needs of a board. Channels are in the order A1, B1, C1, A2, B2, C2. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

#define BOARD_PERIOD_SECONDS 50e-6f
#define BOARD_PERIOD_COUNTS 4200U
#define BOARD_ZERO_AMPS_COUNTS 2048
#define BOARD_AMPS_PER_COUNT 0.0125f
#define BOARD_VOLTS_PER_COUNT 0.02f
#define BOARD_ENCODER_BITS 14U
#define BOARD_POLE_PAIRS 4U
#define BOARD_RATED_AMPS 24.0f

/* The shortest pulse of an upper switch, and the time that a lower one needs to charge its bootstrap supply. */
#define BOARD_LOWEST_DUTY 0.02f
#define BOARD_HIGHEST_DUTY 0.94f

/* The ADC's counts. The third phase of each set has no sensor. */
uint16_t board_current(unsigned int channel);

/* The ADC's counts for the DC link. */
uint16_t board_dc_voltage(void);

/* The rotor's mechanical position, from the d axis on phase A1. */
uint16_t board_encoder(void);

/* The counts of the next period for which the upper switch is on, from 0 to BOARD_PERIOD_COUNTS. */
void board_set_compare(unsigned int channel, uint16_t counts);

/* Puts the inverter into the state that is safe for your machine, such as all switches open. */
void board_trip(void);

/* Tells that the loop has found a phase open, and runs on without it. Switch both gates of its leg off. */
void board_disable_leg(unsigned int channel);

#endif
