/* Runs the recipes of docs/recipes.md, which recipes.h holds, against simulated machines. Each prints one figure.
   LEAD is theta less the angle of the magnets, and GAIN the length in d-q of a balanced set of amplitude 1. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "motor.h"
#include "four_legs.h"
#include "stepper.h"
#include "recipes.h"

#define PERIOD 50e-6
#define PARTS 20
#define OHMS 0.2
#define HENRIES 0.4e-3
#define PROPORTIONAL 1.2f
#define INTEGRATING 0.03f

static const motor_inverter_t inverter = { .dc = 48.0f, .lowest_duty = 0.02f, .highest_duty = 0.94f };

/* Three phases with an isolated neutral, whose duties act one period late. */
typedef struct
{
    double hertz, back_emf, dead_time_share;
    double theta, currents[3];
    motor_abc_t duty;
} machine_t;

static void advance(machine_t *m, motor_abc_t next_duty)
{
    const double duties[3] = { m->duty.a, m->duty.b, m->duty.c };
    for (int part = 0; part < PARTS; part++)
    {
        double legs[3];
        for (int p = 0; p < 3; p++)
        {
            legs[p] = inverter.dc * (duties[p] - (m->dead_time_share * tanh(m->currents[p] / 0.15)));
        }

        m->theta += M_PI * m->hertz * PERIOD / PARTS;
        for (int p = 0; p < 3; p++)
        {
            const double emf = -copysign(m->back_emf, m->hertz) * sin(m->theta - (2 * M_PI * p / 3));
            const double voltage = legs[p] - ((legs[0] + legs[1] + legs[2]) / 3) - emf - (OHMS * m->currents[p]);
            m->currents[p] += voltage * PERIOD / PARTS / HENRIES;
        }

        m->theta += M_PI * m->hertz * PERIOD / PARTS;
    }

    m->duty = next_duty;
}

static uint32_t encoder(double theta)
{
    return (uint32_t)llround((theta + LEAD) / (2 * M_PI) * 16384) << 18;
}

/* The largest amplitude of the phase voltages so far. */
static double asked;

/* Asks for q amps for so many steps. Returns the largest error of d, or of d and q, over the last 400. */
static double regulate(machine_t *m, motor_dq_t *integral, float q, int steps, bool only_d)
{
    double largest = 0;
    for (int step = 0; step < steps; step++)
    {
        const uint32_t turns = encoder(m->theta);
        const motor_rotation_t now = motor_rotation_from_turns(turns);
        const motor_rotation_t then =
            motor_rotation_from_turns(advanced(turns, encoder(m->theta - (2 * M_PI * m->hertz * PERIOD))));
        const motor_sensors_t measured = { (float)m->currents[0], (float)m->currents[1] };
        const motor_dq_t current = motor_sensors_to_dq_cos_sin(measured, now.cosine, now.sine);
        const motor_dq_t error = { .d = -current.d, .q = (float)(GAIN * q) - current.q };
        const motor_dq_t wanted = { .d = (PROPORTIONAL * error.d) + integral->d, .q = (PROPORTIONAL * error.q) + integral->q };
        const motor_dq_t made = within_circle(wanted, inverter);
        integral->d += INTEGRATING * (error.d + ((made.d - wanted.d) / PROPORTIONAL));
        integral->q += INTEGRATING * (error.q + ((made.q - wanted.q) / PROPORTIONAL));

        motor_abc_t duty, phases = motor_dq_to_abc_cos_sin(made, then.cosine, then.sine);
        const motor_abc_t reference = motor_dq_to_abc_cos_sin((motor_dq_t){ .q = (float)(GAIN * q) }, then.cosine, then.sine);
        phases.a += dead_time_voltage(reference.a, inverter.dc, (float)m->dead_time_share, 0.2f);
        phases.b += dead_time_voltage(reference.b, inverter.dc, (float)m->dead_time_share, 0.2f);
        phases.c += dead_time_voltage(reference.c, inverter.dc, (float)m->dead_time_share, 0.2f);
        if (motor_modulate_within(phases, inverter, MOTOR_INJECTION_MIN_MAX, &duty) < 0.9999f)
        {
            return INFINITY;
        }

        advance(m, duty);
        asked = fmax(asked, hypot(made.d, made.q) / GAIN);
        largest = (step < steps - 400) ? 0 : fmax(largest, hypot(error.d, only_d ? 0 : error.q) / GAIN);
    }

    return largest;
}

/* Two or three coils that end on one more leg, fed with sine waves. Returns the largest relative error of a current. */
static double feed(const double volts[3], bool is_stepper)
{
    const double speed = 2 * M_PI * 50, shift = is_stepper ? (M_PI / 2) : (2 * M_PI / 3);
    const four_legs_inverter_t four = { inverter.dc, inverter.lowest_duty, inverter.highest_duty, 0U };
    double currents[3] = { 0 }, largest = 0;
    for (int step = 0; step < 1200; step++)
    {
        const double theta = speed * PERIOD * (step + 0.5);
        double across[3] = { 0 };
        if (is_stepper)
        {
            motor_abc_t duty;
            modulate_stepper(stepper_dq_to_abc((stepper_dq_t){ .d = (float)volts[0] }, (float)(theta + LEAD)), inverter, &duty);
            across[0] = duty.a - duty.c, across[1] = duty.b - duty.c;
        }
        else
        {
            four_legs_abc_t duty;
            const motor_abc_t wanted = { volts[0] * cos(theta), volts[1] * cos(theta - shift), volts[2] * cos(theta + shift) };
            modulate_four_legs(wanted, four, &duty);
            across[0] = duty.a - duty.d, across[1] = duty.b - duty.d, across[2] = duty.c - duty.d;
        }

        for (int p = 0; p < (is_stepper ? 2 : 3); p++)
        {
            const double kept = exp(-PERIOD * OHMS / HENRIES), ohms = hypot(OHMS, speed * HENRIES);
            currents[p] = (kept * currents[p]) + ((1 - kept) * inverter.dc * across[p] / OHMS);
            const double exact =
                volts[p] / ohms * cos((speed * PERIOD * (step + 1)) - (p * shift) - atan2(speed * HENRIES, OHMS));
            largest = (step < 800) ? 0 : fmax(largest, fabs(currents[p] - exact) * ohms / volts[0]);
        }
    }

    return largest;
}

int main(int count, char **words)
{
    double x[3] = { 0 };
    for (int word = 2; word < count; word++)
    {
        x[word - 2] = atof(words[word]);
    }

    machine_t m = { .hertz = x[0], .duty = { 0.5f, 0.5f, 0.5f } };
    motor_dq_t integral = { 0 };
    double figure;
    if ((strcmp(words[1], "four-legs") == 0) || (strcmp(words[1], "stepper") == 0))
    {
        figure = feed(x, words[1][0] == 's');
    }
    else if (strcmp(words[1], "reach") == 0)
    {
        /* How far the circle falls short of all that the link can make. */
        m.back_emf = 22;
        regulate(&m, &integral, (float)x[1], 1000, false);
        figure = fabs(1 - (asked / (48 * 0.92 / sqrt(3))));
    }
    else if (strcmp(words[1], "recover") == 0)
    {
        m.back_emf = 22;
        regulate(&m, &integral, (float)x[1], 3000, false);
        figure = regulate(&m, &integral, 0.0f, 3000, false);
    }
    else
    {
        /* "follow" and "field" take the frequency, q and the dead time. Beyond 400 Hz, the machine has weaker magnets. */
        m.back_emf = (fabs(m.hertz) > 400) ? 10 : (fabs(m.hertz) * 22 / 400);
        m.dead_time_share = x[2];
        figure = regulate(&m, &integral, (float)x[1], 6000, strcmp(words[1], "field") == 0);
    }

    printf("%g", figure);
    return 0;
}
