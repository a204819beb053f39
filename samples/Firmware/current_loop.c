#include "current_loop.h"
#include "board.h"
#include "open_phase.h"
#include "six.h"
#include <math.h>

#define HENRIES 0.4e-3f
#define OHMS 0.2f

/* The machine's inductance and resistance, times a bandwidth of 3000 rad/s. */
#define PROPORTIONAL_GAIN (HENRIES * 3000.0f)
#define INTEGRAL_GAIN (OHMS * 3000.0f * BOARD_PERIOD_SECONDS)

static volatile float requested_amps;

/* One bit for each phase that was found open. */
static uint32_t open_phases;

void current_loop_request(float amps)
{
    requested_amps = amps;
}

static float amps(unsigned int channel)
{
    return (float)((int32_t)board_current(channel) - BOARD_ZERO_AMPS_COUNTS) * BOARD_AMPS_PER_COUNT;
}

/* Back-calculation: an integrator sees the error that would have asked for just the voltage that was made. */
static float increment(float error, float voltage, float scale)
{
    return INTEGRAL_GAIN * (error + ((scale - 1.0f) * voltage * (1.0f / PROPORTIONAL_GAIN)));
}

/* A duty is never outside the inverter's limits, so the counts need none. */
static uint16_t counts(float duty)
{
    return (uint16_t)((duty * (float)BOARD_PERIOD_COUNTS) + 0.5f);
}

/* The voltage that an x-y current needs to follow its reference, which alternates after a fault. */
static float feed_forward(float wanted, float wanted_before)
{
    return (OHMS * wanted) + ((HENRIES / BOARD_PERIOD_SECONDS) * (wanted - wanted_before));
}

/* The currents of every plane for the requested q current, within what the phases that are left can carry. */
static six_alphabeta_t reference(six_post_fault_t fault, six_rotation_t rotation)
{
    /* The phases' amplitude for a unit of d-q: 1, or less with --scaling power. The compiler folds it. */
    const float amplitude = six_alphabeta_to_abc((six_alphabeta_t){ .alpha = 1.0f }).a1;
    const float limit = fault.derating * BOARD_RATED_AMPS / amplitude;
    const six_dq_t wanted = { .q = fmaxf(-limit, fminf(limit, requested_amps)) };
    const six_alphabeta_t stationary = six_dq_to_alphabeta_cos_sin(wanted, rotation.cosine, rotation.sine);
    return six_post_fault_reference(fault, stationary.alpha, stationary.beta);
}

/* Compares each phase with its share of the alpha-beta current that really flows. */
static void watch_phases(six_abc_t measured, six_post_fault_t fault)
{
    const six_alphabeta_t planes = six_abc_to_alphabeta(measured);
    const six_abc_t share = six_alphabeta_to_abc(six_post_fault_reference(fault, planes.alpha, planes.beta));
    const int open = find_open_phase(
        (const float[]){ measured.a1, measured.b1, measured.c1, measured.a2, measured.b2, measured.c2 },
        (const float[]){ share.a1, share.b1, share.c1, share.a2, share.b2, share.c2 });
    if (open >= 0)
    {
        open_phases |= 1U << (unsigned int)open;
        board_disable_leg((unsigned int)open);
    }
}

void current_loop_interrupt(void)
{
    static six_dq_t integral;
    static six_alphabeta_t wanted_before;

    /* With no phase open, these are the healthy references. With two, there are none. */
    six_post_fault_t fault;
    if (six_try_get_post_fault(open_phases, SIX_MAXIMUM_TORQUE, &fault) == 0)
    {
        board_trip();
        return;
    }

    /* 2^32 is one turn, so the product wraps to the electrical angle by itself. */
    const uint32_t turns = ((uint32_t)board_encoder() << (32U - BOARD_ENCODER_BITS)) * BOARD_POLE_PAIRS;
    const six_rotation_t rotation = six_rotation_from_turns(turns);

    const six_sensors_t measured = { .a1 = amps(0U), .b1 = amps(1U), .a2 = amps(3U), .b2 = amps(4U) };
    const six_dq_t current = six_sensors_to_dq_cos_sin(measured, rotation.cosine, rotation.sine);
    const six_alphabeta_t wanted = reference(fault, rotation);
    watch_phases(six_sensors_to_abc(measured), fault);

    const six_alphabeta_t needed =
    {
        .x = feed_forward(wanted.x, wanted_before.x),
        .y = feed_forward(wanted.y, wanted_before.y),
    };
    wanted_before = wanted;

    /* x-y turns backwards, where a difference between the sets stands still, so that its integrators remove it. */
    const six_dq_t target = six_alphabeta_to_dq_cos_sin(wanted, rotation.cosine, rotation.sine);
    const six_dq_t forward = six_alphabeta_to_dq_cos_sin(needed, rotation.cosine, rotation.sine);
    const six_dq_t error =
    {
        .d = target.d - current.d,
        .q = target.q - current.q,
        .x = target.x - current.x,
        .y = target.y - current.y,
    };
    const six_dq_t voltage =
    {
        .d = (PROPORTIONAL_GAIN * error.d) + integral.d,
        .q = (PROPORTIONAL_GAIN * error.q) + integral.q,
        .x = (PROPORTIONAL_GAIN * error.x) + integral.x + forward.x,
        .y = (PROPORTIONAL_GAIN * error.y) + integral.y + forward.y,
    };

    const six_abc_t phases = six_dq_to_abc_cos_sin(voltage, rotation.cosine, rotation.sine);
    const six_inverter_t inverter =
    {
        .dc = (float)board_dc_voltage() * BOARD_VOLTS_PER_COUNT,
        .lowest_duty = BOARD_LOWEST_DUTY,
        .highest_duty = BOARD_HIGHEST_DUTY,
        .open_legs = open_phases,
    };
    six_abc_t duty;
    const float scale = six_modulate_within(phases, inverter, SIX_INJECTION_MIN_MAX, &duty);
    if (scale <= 0.0f)
    {
        board_trip();
        return;
    }

    integral.d += increment(error.d, voltage.d, scale);
    integral.q += increment(error.q, voltage.q, scale);
    integral.x += increment(error.x, voltage.x, scale);
    integral.y += increment(error.y, voltage.y, scale);

    board_set_compare(0U, counts(duty.a1));
    board_set_compare(1U, counts(duty.b1));
    board_set_compare(2U, counts(duty.c1));
    board_set_compare(3U, counts(duty.a2));
    board_set_compare(4U, counts(duty.b2));
    board_set_compare(5U, counts(duty.c2));
}
