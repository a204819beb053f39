#pragma once
#include "unrolling.h"

/* The offset on the duties of the phases that share a neutral. It moves the neutral and drives no current. */
typedef enum vsd_injection_t
{
    /* Centres the highest and the lowest duty on a half. For three phases this is space-vector PWM. */
    VSD_INJECTION_MIN_MAX,
    /* No offset: sine PWM. */
    VSD_INJECTION_NONE,
    /* The lowest duty is exactly 0, so that its leg does not switch, or else the lower limit. */
    VSD_INJECTION_CLAMP_LOW,
    /* The highest duty is exactly full, so that its leg does not switch, or else the upper limit. */
    VSD_INJECTION_CLAMP_HIGH,
    /* Clamps the phase whose voltage is furthest from zero (DPWM1). */
    VSD_INJECTION_CLAMP_PEAK
} vsd_injection_t;

/* A range of voltages or of duties. */
typedef struct vsd_impl_span_t
{
    vsd_wide_t low;
    vsd_wide_t high;
} vsd_impl_span_t;
