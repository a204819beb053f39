/*
 * A board for the firmware sample, with the machine of LatchCase.cs. With GUIDE defined, it runs the loop of the guide
 * instead. Prints the largest phase current over the last hundred steps. LEAD and GAIN are as in recipes.c.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include "board.h"
#include "current_loop.h"

/* 40 V of it lie between the limits. */
#define DC_VOLTS (40 / 0.92)
#define THETA ((2 * M_PI * turns) + LEAD)

static double currents[6], duties[6], turns;

uint16_t board_current(unsigned int channel)
{
    return (uint16_t)fmax(0, fmin(4095, BOARD_ZERO_AMPS_COUNTS + round(currents[channel] / BOARD_AMPS_PER_COUNT)));
}

uint16_t board_dc_voltage(void) { return (uint16_t)lround(DC_VOLTS / BOARD_VOLTS_PER_COUNT); }

uint16_t board_encoder(void) { return (uint16_t)(fmod(THETA / (2 * M_PI) / BOARD_POLE_PAIRS, 1) * (1U << BOARD_ENCODER_BITS)); }

void board_set_compare(unsigned int channel, uint16_t counts) { duties[channel] = (double)counts / BOARD_PERIOD_COUNTS; }

void board_trip(void) { abort(); }

/* No phase is open here, not even while the voltage is cut. */
void board_disable_leg(unsigned int channel) { abort(); }

#if defined(GUIDE)
#include "motor.h"
#include "guide.h"

static motor_dq_t wanted;

void current_loop_request(float amps) { wanted.q = amps; }

void current_loop_interrupt(void)
{
    const motor_abc_t measured = { currents[0], currents[1], currents[2], currents[3], currents[4], currents[5] };
    motor_abc_t duty;
    if (!control(measured, wanted, motor_rotation_from_radians(THETA), DC_VOLTS, &duty))
    {
        board_trip();
    }

    duties[0] = duty.a1, duties[1] = duty.b1, duties[2] = duty.c1, duties[3] = duty.a2, duties[4] = duty.b2, duties[5] = duty.c2;
}
#endif

int main(void)
{
    double largest = 0;
    for (int step = 0; step < 2000; step++)
    {
        turns = 400 * 50e-6 * step;
        current_loop_request((step < 1000) ? (float)(-10 * GAIN) : 0.0f);
        current_loop_interrupt();
        for (int phase = 0; phase < 6; phase++)
        {
            const double *const set = &duties[3 * (phase / 3)];
            const double voltage = DC_VOLTS * (duties[phase] - ((set[0] + set[1] + set[2]) / 3));
            const double back_emf = -20 * sin(2 * M_PI * (turns - ((phase / 3) / 12.0) - ((phase % 3) / 3.0)));
            currents[phase] += (voltage - back_emf - (0.2 * currents[phase])) * 50e-6 / 0.4e-3;
            largest = (step < 1900) ? 0 : fmax(largest, fabs(currents[phase]));
        }
    }

    printf("%g", largest);
    return 0;
}
