#pragma once
#include "rotation.h"
#include "mul_add.h"
#include "bits.h"

/* The rotation by a number of steps, of which a turn has 128. */
MULTIPHASE_VSD_INLINE vsd_rotation_t vsd_impl_steps(uint32_t step)
{
    /* sin(2 pi i / 128). It runs on for a quarter turn, which gives the cosines. */
    MULTIPHASE_VSD_TABLE static const float sines[160] MULTIPHASE_VSD_FLASH =
    {
                 0.0f,  0.049067676f,   0.09801714f,   0.14673047f,   0.19509032f,   0.24298018f,   0.29028466f,   0.33688986f,
          0.38268343f,   0.42755508f,   0.47139674f,   0.51410276f,   0.55557024f,    0.5956993f,    0.6343933f,     0.671559f,
          0.70710677f,    0.7409511f,   0.77301043f,    0.8032075f,    0.8314696f,    0.8577286f,    0.8819213f,    0.9039893f,
           0.9238795f,   0.94154406f,   0.95694035f,   0.97003126f,   0.98078525f,    0.9891765f,    0.9951847f,   0.99879545f,
                 1.0f,   0.99879545f,    0.9951847f,    0.9891765f,   0.98078525f,   0.97003126f,   0.95694035f,   0.94154406f,
           0.9238795f,    0.9039893f,    0.8819213f,    0.8577286f,    0.8314696f,    0.8032075f,   0.77301043f,    0.7409511f,
          0.70710677f,     0.671559f,    0.6343933f,    0.5956993f,   0.55557024f,   0.51410276f,   0.47139674f,   0.42755508f,
          0.38268343f,   0.33688986f,   0.29028466f,   0.24298018f,   0.19509032f,   0.14673047f,   0.09801714f,  0.049067676f,
                 0.0f, -0.049067676f,  -0.09801714f,  -0.14673047f,  -0.19509032f,  -0.24298018f,  -0.29028466f,  -0.33688986f,
         -0.38268343f,  -0.42755508f,  -0.47139674f,  -0.51410276f,  -0.55557024f,   -0.5956993f,   -0.6343933f,    -0.671559f,
         -0.70710677f,   -0.7409511f,  -0.77301043f,   -0.8032075f,   -0.8314696f,   -0.8577286f,   -0.8819213f,   -0.9039893f,
          -0.9238795f,  -0.94154406f,  -0.95694035f,  -0.97003126f,  -0.98078525f,   -0.9891765f,   -0.9951847f,  -0.99879545f,
                -1.0f,  -0.99879545f,   -0.9951847f,   -0.9891765f,  -0.98078525f,  -0.97003126f,  -0.95694035f,  -0.94154406f,
          -0.9238795f,   -0.9039893f,   -0.8819213f,   -0.8577286f,   -0.8314696f,   -0.8032075f,  -0.77301043f,   -0.7409511f,
         -0.70710677f,    -0.671559f,   -0.6343933f,   -0.5956993f,  -0.55557024f,  -0.51410276f,  -0.47139674f,  -0.42755508f,
         -0.38268343f,  -0.33688986f,  -0.29028466f,  -0.24298018f,  -0.19509032f,  -0.14673047f,  -0.09801714f, -0.049067676f,
                 0.0f,  0.049067676f,   0.09801714f,   0.14673047f,   0.19509032f,   0.24298018f,   0.29028466f,   0.33688986f,
          0.38268343f,   0.42755508f,   0.47139674f,   0.51410276f,   0.55557024f,    0.5956993f,    0.6343933f,     0.671559f,
          0.70710677f,    0.7409511f,   0.77301043f,    0.8032075f,    0.8314696f,    0.8577286f,    0.8819213f,    0.9039893f,
           0.9238795f,   0.94154406f,   0.95694035f,   0.97003126f,   0.98078525f,    0.9891765f,    0.9951847f,   0.99879545f,
    };

    vsd_rotation_t entry;
    entry.sine = MULTIPHASE_VSD_READ(sines[step]);
    entry.cosine = MULTIPHASE_VSD_READ(sines[step + 32U]);
    return entry;
}

/* Turns an entry on by a small angle r, of which sin r = rest * across and 1 - cos r = rest * inward. */
MULTIPHASE_VSD_INLINE vsd_rotation_t vsd_impl_turn_on(vsd_rotation_t entry, float rest, float across, float inward)
{
    /* The entry is added last, so that the roundings of the small terms do not count. */
    vsd_rotation_t rotation;
    rotation.cosine = vsd_mul_add(-rest, vsd_mul_add(entry.sine, across, entry.cosine * inward), entry.cosine);
    rotation.sine = vsd_mul_add(rest, vsd_mul_add(entry.cosine, across, -(entry.sine * inward)), entry.sine);
    return rotation;
}

/* The rotation by an angle of which 2^32 is one turn, as an encoder or a timer counts it. */
MULTIPHASE_VSD_FUNCTION
static inline vsd_rotation_t vsd_rotation_from_turns(uint32_t turns)
{
    /* The angle is the nearest step plus a rest r. */
    const uint32_t shifted = turns + 0x01000000U;
    const uint32_t step = shifted >> 25U;
    const uint32_t within = shifted & 0x01FFFFFFU;
    const int32_t counts = (int32_t)within - 0x01000000;
    const float rest = (float)counts;
    const vsd_rotation_t entry = vsd_impl_steps(step);

    /* sin r = r - r^3 / 6 and 1 - cos r = 0.499979 r^2. Both are divided by the counts, of 2 pi / 2^32 radians each. */
    const float across = vsd_mul_add(-5.21805642e-28f, rest * rest, 1.46291808e-09f);
    return vsd_impl_turn_on(entry, rest, across, 1.07001971e-18f * rest);
}

/*
 * Whole turns are taken off in integers, so every finite angle is as exact and as fast as a small one, and -ffast-math has
 * nothing to rearrange.
 */
MULTIPHASE_VSD_INLINE vsd_rotation_t vsd_impl_any_radians(float theta)
{
    /* 2^(8 i - 118) / (2 pi), modulo 2^32. Entry i + 4 holds the next 32 bits of entry i. */
    MULTIPHASE_VSD_TABLE static const uint32_t windows[36] MULTIPHASE_VSD_FLASH =
    {
        0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U,
        0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U, 0x00000000U,
        0x000000A2U, 0x0000A2F9U, 0x00A2F983U, 0xA2F9836EU, 0xF9836E4EU, 0x836E4E44U, 0x6E4E4415U, 0x4E441529U,
        0x441529FCU, 0x1529FC27U, 0x29FC2757U, 0xFC2757D1U, 0x2757D1F5U, 0x57D1F534U, 0xD1F534DDU, 0xF534DDC0U,
        0x34DDC0DBU, 0xDDC0DB62U, 0xC0DB6295U, 0xDB629599U,
    };

    /* |theta| = mantissa * 2^(8 i - 150). */
    const uint32_t bits = vsd_impl_bits(theta);
    const uint32_t exponent = (bits >> 23U) & 0xFFU;
    const uint32_t mantissa = ((bits & 0x007FFFFFU) | 0x00800000U) << (exponent & 7U);
    const uint32_t i = (bits << 1U) >> 27U;
    const uint32_t *const window = &windows[i];

    const uint32_t high = MULTIPHASE_VSD_READ(window[0]);
    const uint32_t low = MULTIPHASE_VSD_READ(window[4]);
    const uint32_t turns = (mantissa * high) + (uint32_t)(((uint64_t)mantissa * low) >> 32U);

    vsd_rotation_t rotation;
    if (exponent != 0xFFU)
    {
        rotation = vsd_rotation_from_turns(turns);
        if (bits >= 0x80000000U)
        {
            rotation.sine = -rotation.sine;
        }
    }
    else
    {
        rotation.cosine = vsd_impl_from_bits(bits | 0x00400000U);
        rotation.sine = rotation.cosine;
    }

    return rotation;
}

/* The rotation by an angle in radians. An angle that is not finite gives NaN. */
MULTIPHASE_VSD_FUNCTION
static inline vsd_rotation_t vsd_rotation_from_radians(float theta)
{
    vsd_rotation_t rotation;
#if defined(MULTIPHASE_VSD_64_BITS) && defined(VSD_FUSED_STEP_IS_FAST) && defined(__GCC_IEC_559) && (__GCC_IEC_559 > 0)
    /* Moving a number to the integer unit and back takes long here. So a usual angle stays a float, if nothing is rearranged. */
    if ((theta > -2048.0f) && (theta < 2048.0f))
    {
        /* Added to 1.5 * 2^23, the steps round to a whole number in the last bits. A step is taken off in two parts. */
        const float shifted = vsd_mul_add(theta, 20.371832f, 12582912.0f);
        const float steps = shifted - 12582912.0f;
        const float rest = vsd_mul_add(steps, 1.3659809e-09f, vsd_mul_add(steps, -0.049087387f, theta));
        const float across = vsd_mul_add(-0.16666667f, rest * rest, 1.0f);
        rotation = vsd_impl_turn_on(vsd_impl_steps(vsd_impl_bits(shifted) & 127U), rest, across, 0.499979f * rest);
    }
    else
#endif
    {
        rotation = vsd_impl_any_radians(theta);
    }

    return rotation;
}
