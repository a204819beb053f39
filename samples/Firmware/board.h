/* What the current loop needs of a board. Channels are in the order A1, B1, C1, A2, B2, C2. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

#define BOARD_PERIOD_SECONDS 50e-6f
#define BOARD_ZERO_AMPS_COUNTS 2048
#define BOARD_AMPS_PER_COUNT 0.0125f
#define BOARD_ENCODER_BITS 14U
#define BOARD_POLE_PAIRS 4U

/* The ADC's counts. The third phase of each set has no sensor. */
uint16_t board_current(unsigned int channel);

/* The rotor's mechanical position, from the d axis on phase A1. */
uint16_t board_encoder(void);

void board_set_voltage(unsigned int channel, float volts);

#endif
