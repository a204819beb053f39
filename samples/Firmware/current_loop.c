#include "current_loop.h"
#include "board.h"
#include "six.h"

/* The machine's inductance and resistance, times a bandwidth of 3000 rad/s. */
#define PROPORTIONAL_GAIN (0.4e-3f * 3000.0f)
#define INTEGRAL_GAIN (0.2f * 3000.0f * BOARD_PERIOD_SECONDS)

static volatile float requested_amps;

void current_loop_request(float amps)
{
    requested_amps = amps;
}

static float amps(unsigned int channel)
{
    return (float)((int32_t)board_current(channel) - BOARD_ZERO_AMPS_COUNTS) * BOARD_AMPS_PER_COUNT;
}

static float regulate(float error, float *integral)
{
    *integral += INTEGRAL_GAIN * error;
    return (PROPORTIONAL_GAIN * error) + *integral;
}

/* A duty is never outside 0 to 1, so the counts need no limit. */
static uint16_t counts(float duty)
{
    return (uint16_t)((duty * (float)BOARD_PERIOD_COUNTS) + 0.5f);
}

void current_loop_interrupt(void)
{
    static six_dq_t integral;

    /* 2^32 is one turn, so the product wraps to the electrical angle by itself. */
    const uint32_t turns = ((uint32_t)board_encoder() << (32U - BOARD_ENCODER_BITS)) * BOARD_POLE_PAIRS;
    const six_rotation_t rotation = six_rotation_from_turns(turns);

    const six_sensors_t measured = { .a1 = amps(0U), .b1 = amps(1U), .a2 = amps(3U), .b2 = amps(4U) };
    const six_dq_t current = six_sensors_to_dq_cos_sin(measured, rotation.cosine, rotation.sine);

    /* x-y turns backwards, where a difference between the sets stands still, so that its integrators remove it. */
    six_dq_t next = integral;
    const six_dq_t voltage =
    {
        .d = regulate(-current.d, &next.d),
        .q = regulate(requested_amps - current.q, &next.q),
        .x = regulate(-current.x, &next.x),
        .y = regulate(-current.y, &next.y),
    };

    const six_abc_t phases = six_dq_to_abc_cos_sin(voltage, rotation.cosine, rotation.sine);
    const float dc = (float)board_dc_voltage() * BOARD_VOLTS_PER_COUNT;
    six_abc_t duty;
    const float scale = six_modulate(phases, dc, SIX_INJECTION_MIN_MAX, &duty);
    if (scale <= 0.0f)
    {
        board_trip();
        return;
    }

    /* While the voltage is cut to fit the DC link, the integrators hold. */
    if (scale >= 1.0f)
    {
        integral = next;
    }

    board_set_compare(0U, counts(duty.a1));
    board_set_compare(1U, counts(duty.b1));
    board_set_compare(2U, counts(duty.c1));
    board_set_compare(3U, counts(duty.a2));
    board_set_compare(4U, counts(duty.b2));
    board_set_compare(5U, counts(duty.c2));
}
