/* The step of ControlStep.cs in C, twice: as a textbook has it, and from vsd c. Each runs many steps, one feeding the next. */
#include <math.h>

#include "winding.h"
#include "drive.h"

#define DC_VOLTAGE 2.0f
#define REGULATE(current) (1.0f - 0.1f * (current))

/* fminf and fmaxf would be calls, since they must look out for NaN. */
#define LOWER(a, b) ((a) < (b) ? (a) : (b))
#define HIGHER(a, b) ((a) > (b) ? (a) : (b))

enum { SETS = N / 3 };

__attribute__((noipa)) static void textbook_step(float duty[N])
{
    const float x = duty[0], cosine = cosf(x), sine = sinf(x);
    float alpha = 0, beta = 0;
    for (int phase = 0; phase < N; phase++)
    {
        alpha += T[0][phase] * (x + phase);
        beta += T[1][phase] * (x + phase);
    }

    const float d = REGULATE(alpha * cosine + beta * sine), q = REGULATE(beta * cosine - alpha * sine);
    const float wanted_alpha = d * cosine - q * sine, wanted_beta = d * sine + q * cosine;

    /* The inverse is the transpose, times N / 2. */
    float voltage[N], offset[SETS], reach = DC_VOLTAGE;
    for (int phase = 0; phase < N; phase++)
    {
        voltage[phase] = (N / 2.0f * T[0][phase]) * wanted_alpha + (N / 2.0f * T[1][phase]) * wanted_beta;
    }

    for (int set = 0; set < SETS; set++)
    {
        const float a = voltage[3 * set], b = voltage[3 * set + 1], c = voltage[3 * set + 2];
        const float lowest = LOWER(a, LOWER(b, c)), highest = HIGHER(a, HIGHER(b, c));
        offset[set] = (lowest + highest) / 2;
        reach = HIGHER(reach, highest - lowest);
    }

    const float gain = 1 / reach;
    for (int phase = 0; phase < N; phase++)
    {
        const float raw = 0.5f + (voltage[phase] - offset[phase / 3]) * gain, positive = HIGHER(raw, 0.0f);
        duty[phase] = LOWER(positive, 1.0f);
    }
}

/* The header's phases have names, which differ between windings. */
typedef union { drive_abc_t named; float numbered[N]; } phases_t;

__attribute__((noipa)) static void header_step(phases_t *duty)
{
    const float x = duty->numbered[0];
    phases_t measured;
    for (int phase = 0; phase < N; phase++) measured.numbered[phase] = x + phase;

    const drive_rotation_t rotor = drive_rotation_from_radians(x);
    const drive_dq_t current = drive_abc_to_dq_cos_sin(measured.named, rotor.cosine, rotor.sine);
    const drive_dq_t voltage = { .d = REGULATE(current.d), .q = REGULATE(current.q) };
    const drive_abc_t wanted = drive_dq_to_abc_cos_sin(voltage, rotor.cosine, rotor.sine);
    drive_modulate(wanted, DC_VOLTAGE, DRIVE_INJECTION_MIN_MAX, &duty->named);
}

float textbook(int steps)
{
    float duty[N] = { 1 };
    for (int done = 0; done < steps; done++) textbook_step(duty);
    return duty[0];
}

float header(int steps)
{
    phases_t duty = { .numbered = { 1 } };
    for (int done = 0; done < steps; done++) header_step(&duty);
    return duty.numbered[0];
}
