#pragma once
#include "unrolling.h"
#include "bits.h"

/* Whether a number is finite. The shift drops the sign. */
MULTIPHASE_VSD_INLINE bool vsd_impl_is_finite(vsd_value_t value)
{
    const vsd_bits_t infinite_bits = VSD_BITS_OF_INFINITY;
    return (vsd_impl_bits(value) << 1U) < (infinite_bits << 1U);
}

/* 1 / sqrt(value), for a positive value. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_inverse_root(vsd_value_t value)
{
#if VSD_IS_SINGLE
    /* Halving the exponent gives a first guess within 4 %, and each step of Newton's method doubles its digits. */
    float root = vsd_impl_from_bits(0x5F376000U - (vsd_impl_bits(value) >> 1U));
    MULTIPHASE_VSD_UNROLL
    for (int step = 0; step < 3; step++)
    {
        root += root * (0.5f - (0.5f * value * root * root));
    }

    return root;
#else /* VSD */
    return 1.0 / sqrt(value);
#endif /* VSD */
}

MULTIPHASE_VSD_INLINE void vsd_impl_clear(vsd_value_t values[])
{
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        values[i] = VSD_ZERO;
    }
}

#if VSD_HAS_NEUTRAL
/*
 * Subtracts each group's weighted mean. It is measured from the heaviest phase, whose own small distance from the mean
 * would otherwise be lost in rounding. Equal values so give exactly 0.
 */
MULTIPHASE_VSD_INLINE void vsd_impl_subtract_means(const vsd_value_t weights[], vsd_value_t values[])
{
    MULTIPHASE_VSD_UNROLL
    for (int start = 0; start < VSD_IMPL_LEGS; start += VSD_IMPL_GROUP_SIZE)
    {
        vsd_value_t total = weights[start];
        vsd_value_t heaviest = weights[start];
        vsd_value_t origin = values[start];
        MULTIPHASE_VSD_UNROLL
        for (int i = 1; i < VSD_IMPL_GROUP_SIZE; i++)
        {
            total += weights[start + i];
            if (weights[start + i] > heaviest)
            {
                heaviest = weights[start + i];
                origin = values[start + i];
            }
        }

        vsd_value_t moment = VSD_ZERO;
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
        {
            values[start + i] -= origin;
            moment += weights[start + i] * values[start + i];
        }

        const vsd_value_t divisor = (total > VSD_ZERO) ? total : VSD_ONE;
        const vsd_value_t mean = moment / divisor;
        MULTIPHASE_VSD_UNROLL
        for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
        {
            values[start + i] -= mean;
        }
    }
}

#endif /* VSD */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_dot(const vsd_value_t weights[], const vsd_value_t left[], const vsd_value_t right[])
{
    vsd_value_t sum = VSD_ZERO;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        sum += weights[i] * left[i] * right[i];
    }

    return sum;
}

/* Scales the weights so that the largest is 1. Returns false if one is negative or not finite, or all are 0. */
MULTIPHASE_VSD_INLINE bool vsd_impl_normalise(vsd_value_t weights[])
{
    /* As bits, what is negative lies above infinity. Only -0 must be let through. */
    const vsd_bits_t infinite_bits = VSD_BITS_OF_INFINITY;
    vsd_bits_t largest = 0U;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        const vsd_bits_t bits = vsd_impl_bits(weights[i]);
        largest = ((bits > largest) && (bits != VSD_SIGN_BIT)) ? bits : largest;
    }

    const bool is_sound = (largest != 0U) && (largest < infinite_bits);
    const vsd_value_t divisor = is_sound ? vsd_impl_from_bits(largest) : VSD_ONE;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        weights[i] /= divisor;
    }

    return is_sound;
}

/*
 * Replaces the healthy currents for alpha = 1 and for beta = 1 with those that have the least sum of i^2 / w. All follows
 * from M x = w (x - its group's weighted mean). Where there are none, it returns false and leaves zeros.
 */
MULTIPHASE_VSD_INLINE bool vsd_impl_share(
    vsd_value_t weights[], vsd_value_t alpha[], vsd_value_t beta[], vsd_value_t *derating, vsd_value_t *loss_factor)
{
    /* Of a 2 x 2 matrix whose trace is 1, the determinant is about one over the condition number. */
    const vsd_value_t smallest_determinant = (vsd_value_t)1e-4;
    const vsd_value_t count = (vsd_value_t)VSD_IMPL_LEGS;
    const vsd_value_t healthy = (alpha[0] * alpha[0]) + (beta[0] * beta[0]);
    const bool is_sound = vsd_impl_normalise(weights);
#if VSD_HAS_NEUTRAL
    vsd_impl_subtract_means(weights, alpha);
    vsd_impl_subtract_means(weights, beta);
#endif /* VSD */

    /* A M A' over its trace, so that the determinant neither overflows nor vanishes. */
    const vsd_value_t of_alpha = vsd_impl_dot(weights, alpha, alpha);
    const vsd_value_t of_beta = vsd_impl_dot(weights, beta, beta);
    const vsd_value_t scale = VSD_ONE / (of_alpha + of_beta);
    const vsd_value_t aa = of_alpha * scale;
    const vsd_value_t bb = of_beta * scale;
    const vsd_value_t ab = vsd_impl_dot(weights, alpha, beta) * scale;
    const vsd_value_t determinant = (aa * bb) - (ab * ab);

    const vsd_value_t gain = VSD_HALF * count * healthy * scale / determinant;
    vsd_value_t peak = VSD_ZERO;
    vsd_value_t loss = VSD_ZERO;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        const vsd_value_t a = gain * weights[i] * ((bb * alpha[i]) - (ab * beta[i]));
        const vsd_value_t b = gain * weights[i] * ((aa * beta[i]) - (ab * alpha[i]));
        const vsd_value_t squared = (a * a) + (b * b);
        alpha[i] = a;
        beta[i] = b;
        peak = (squared > peak) ? squared : peak;
        loss += squared;
    }

    const bool found = is_sound && vsd_impl_is_finite(loss) && (determinant > smallest_determinant);
    *derating = found ? vsd_impl_inverse_root(peak / healthy) : VSD_ZERO;
    *loss_factor = found ? (loss / (count * healthy)) : VSD_ZERO;
    if (!found)
    {
        vsd_impl_clear(weights);
        vsd_impl_clear(alpha);
        vsd_impl_clear(beta);
    }

    return found;
}

/* Replaces each phase's torque per ampere, k, with torque M k / (k' M k), or all with 0 if that is not finite. */
MULTIPHASE_VSD_INLINE void vsd_impl_for_torque(const vsd_value_t weights[], vsd_value_t values[], vsd_value_t torque)
{
#if VSD_HAS_NEUTRAL
    vsd_impl_subtract_means(weights, values);
#endif /* VSD */
    const vsd_value_t gain = torque / vsd_impl_dot(weights, values, values);
    bool is_finite = true;
    MULTIPHASE_VSD_UNROLL
    for (int i = 0; i < VSD_IMPL_LEGS; i++)
    {
        values[i] = gain * (weights[i] * values[i]);
        is_finite = is_finite && vsd_impl_is_finite(values[i]);
    }

    if (!is_finite)
    {
        vsd_impl_clear(values);
    }
}
