/* A permanent-magnet machine at constant speed, phase by phase. It uses nothing of the generated header. */
#include "machine.h"
#include "board.h"
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define TURN 6.2831853f
#define TURNS_PER_SECOND 25.0f
#define HENRIES 0.4e-3f
#define DC_VOLTS 43.0f
#define BACK_EMF_VOLTS 18.0f

/* The second set's resistance is higher, so equal voltages would not give equal currents. */
static const float ohms[2] = { 0.2f, 0.3f };

static float currents[6];
static float voltages[6];
static float position;

/* The phase whose wire has broken, or -1, and the periods since. */
static int broken = -1;
static int periods_broken;

/* The angle from a phase to the rotor's d axis. */
static float angle_to(int phase)
{
    const float degrees = (30.0f * (phase / 3)) + (120.0f * (phase % 3));
    return TURN * ((position * BOARD_POLE_PAIRS) - (degrees / 360.0f));
}

uint16_t board_current(unsigned int channel)
{
    return (uint16_t)(BOARD_ZERO_AMPS_COUNTS + lroundf(currents[channel] / BOARD_AMPS_PER_COUNT));
}

uint16_t board_encoder(void)
{
    return (uint16_t)(position * (1U << BOARD_ENCODER_BITS));
}

uint16_t board_dc_voltage(void)
{
    return (uint16_t)lroundf(DC_VOLTS / BOARD_VOLTS_PER_COUNT);
}

void board_set_compare(unsigned int channel, uint16_t counts)
{
    voltages[channel] = DC_VOLTS * counts / BOARD_PERIOD_COUNTS;
}

void board_trip(void)
{
    puts("The inverter tripped.");
    exit(EXIT_FAILURE);
}

void board_disable_leg(unsigned int channel)
{
    printf("The loop found phase %c%u open after %d periods.\n", 'A' + (channel % 3U), 1U + (channel / 3U), periods_broken);
}

void machine_break(int phase)
{
    broken = phase;
}

/* The neutral takes whatever voltage holds the sum of a set's connected currents at zero. */
static void advance_set(int set)
{
    float sum = 0.0f;
    for (int phase = 3 * set; phase < 3 * (set + 1); phase++)
    {
        const float back_emf = -BACK_EMF_VOLTS * sinf(angle_to(phase));
        const float change = (voltages[phase] - back_emf - (ohms[set] * currents[phase])) * BOARD_PERIOD_SECONDS / HENRIES;
        currents[phase] = (phase == broken) ? 0.0f : (currents[phase] + change);
        sum += currents[phase];
    }

    const float connected = ((broken >= 0) && ((broken / 3) == set)) ? 2.0f : 3.0f;
    for (int phase = 3 * set; phase < 3 * (set + 1); phase++)
    {
        currents[phase] -= (phase == broken) ? 0.0f : (sum / connected);
    }
}

void machine_advance(void)
{
    advance_set(0);
    advance_set(1);
    periods_broken += (broken >= 0) ? 1 : 0;
    position = fmodf(position + (TURNS_PER_SECOND * BOARD_PERIOD_SECONDS), 1.0f);
}

/* The d current of some phases, or with a quarter turn their q current. */
static float project(int first, int count, float turns)
{
    float sum = 0.0f;
    for (int phase = first; phase < first + count; phase++)
    {
        sum += currents[phase] * cosf(angle_to(phase) + (turns * TURN));
    }

    return 2.0f * sum / count;
}

void machine_report(void)
{
    if (broken >= 0)
    {
        printf("  both sets: d = %5.2f A, q = %5.2f A\n", project(0, 6, 0.0f), project(0, 6, 0.25f));
        return;
    }

    for (int set = 0; set < 2; set++)
    {
        printf("  set %d: d = %5.2f A, q = %5.2f A\n", set + 1, project(3 * set, 3, 0.0f), project(3 * set, 3, 0.25f));
    }
}
