/*
 * Calls one piece of work on 100 different samples, as a Linux program without a C library for qemu-arm to trace.
 * m.h comes from vsd c --name m --modulation. WORK names the function, and FRACTION_BITS is 15, 31, or 0 for float.
 */
#include "m.h"

#if FRACTION_BITS == 15
typedef int16_t value_t;
#elif FRACTION_BITS == 31
typedef int32_t value_t;
#else
typedef float value_t;
#endif

typedef struct
{
    m_sensors_t current;
    m_dq_t voltage;
    m_abc_t phase_voltage;
    m_abc_t second;
} values_t;

typedef struct
{
    values_t values;
    uint32_t turns;
    float radians;
    value_t dc;
    m_dq_t current;
    m_abc_t duty;
    value_t scale;
    m_inverter_t inverter;
#if defined(MULTIPHASE_VSD_m_SHARING)
    m_abc_t weights;
    m_sharing_t sharing;
#endif
} sample_t;

static __attribute__((noipa, unused)) void nothing(sample_t *sample)
{
    (void)sample;
}

static __attribute__((noipa, unused)) void from_turns(sample_t *sample)
{
    const m_rotation_t rotation = m_rotation_from_turns(sample->turns);
    sample->current = m_sensors_to_dq_cos_sin(sample->values.current, rotation.cosine, rotation.sine);
}

#if FRACTION_BITS == 0
static __attribute__((noipa, unused)) void from_radians(sample_t *sample)
{
    sample->current = m_sensors_to_dq(sample->values.current, sample->radians);
}
#endif

static __attribute__((noipa, unused)) void modulate(sample_t *sample)
{
    sample->scale = m_modulate(sample->values.phase_voltage, sample->dc, M_INJECTION_MIN_MAX, &sample->duty);
}

static __attribute__((noipa, unused)) void modulate_within(sample_t *sample)
{
    sample->scale = m_modulate_within(sample->values.phase_voltage, sample->inverter, M_INJECTION_MIN_MAX, &sample->duty);
}

static __attribute__((noipa, unused)) void headroom(sample_t *sample)
{
    sample->scale = m_headroom(sample->values.phase_voltage, sample->values.second, sample->dc);
}

static __attribute__((noipa, unused)) void headroom_within(sample_t *sample)
{
    sample->scale = m_headroom_within(sample->values.phase_voltage, sample->values.second, sample->inverter);
}

#if defined(MULTIPHASE_VSD_m_SHARING)
static __attribute__((noipa, unused)) void try_share(sample_t *sample)
{
    m_try_share(sample->weights, &sample->sharing);
}

static __attribute__((noipa, unused)) void for_torque(sample_t *sample)
{
    sample->duty = m_sharing_for_torque(&sample->sharing, sample->values.phase_voltage, sample->dc);
}
#endif

/* All of a control step except its regulators. */
static __attribute__((noipa, unused)) void whole_step(sample_t *sample)
{
    const m_rotation_t rotation = m_rotation_from_turns(sample->turns);
    sample->current = m_sensors_to_dq_cos_sin(sample->values.current, rotation.cosine, rotation.sine);
    const m_abc_t voltage = m_dq_to_abc_cos_sin(sample->values.voltage, rotation.cosine, rotation.sine);
    sample->scale = m_modulate(voltage, sample->dc, M_INJECTION_MIN_MAX, &sample->duty);
}

/* The instructions of _start are not counted. It makes floats from their bits, so that it calls no library function. */
void _start(void)
{
    static union { sample_t sample; value_t values[sizeof(values_t) / sizeof(value_t)]; } memory;
    uint32_t random = 1;
    for (int call = 0; call < 100; call++)
    {
        /* Values of both signs up to a quarter of full scale, and angles of both signs from 1 to 65536 radians. */
        for (unsigned field = 0; field < sizeof memory.values / sizeof(value_t); field++)
        {
            random = (random * 1664525U) + 1013904223U;
#if FRACTION_BITS == 0
            const union { uint32_t bits; float value; } number = { (random & 0x80FFFFFFU) + 0x3D800000U };
            memory.values[field] = number.value;
#else
            memory.values[field] = (value_t)((int32_t)random >> (33 - FRACTION_BITS));
#endif
        }

        const union { uint32_t bits; float value; } angle = { (random & 0x87FFFFFFU) + 0x3F800000U };
        memory.sample.radians = angle.value;
        memory.sample.turns = (random >> 16) | (random << 16);

        /* With 3/8 to use, some of the voltages are cut. */
        memory.sample.dc = (value_t)(0.375 * (1LL << FRACTION_BITS));
        memory.sample.inverter.dc = (value_t)(0.375 / 0.92 * (1LL << FRACTION_BITS));
        memory.sample.inverter.lowest_duty = (value_t)(0.02 * (1LL << FRACTION_BITS));
        memory.sample.inverter.highest_duty = (value_t)(0.94 * (1LL << FRACTION_BITS));
#if defined(MULTIPHASE_VSD_m_SHARING)
        /* Weights from 1/2 to 1, where both functions read them. */
        for (unsigned leg = 0; leg < M_IMPL_LEGS; leg++)
        {
            random = (random * 1664525U) + 1013904223U;
            const union { uint32_t bits; float value; } weight = { (random >> 9) + 0x3F000000U };
            ((float *)&memory.sample.weights)[leg] = memory.sample.sharing.impl_weights[leg] = weight.value;
        }
#endif
        WORK(&memory.sample);
    }

    __asm__ volatile("movs r0, #0\n movs r7, #1\n svc 0");
}
