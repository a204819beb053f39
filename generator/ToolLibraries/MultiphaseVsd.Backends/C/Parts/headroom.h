#pragma once
#include "modulator.h"

/* The largest share, up to room, with which first + share * second lies within +-usable; 0 if first alone does not. */
MULTIPHASE_VSD_INLINE vsd_wide_t vsd_impl_room(vsd_wide_t first, vsd_wide_t second, vsd_wide_t usable, vsd_wide_t room)
{
    const bool rises = second > VSD_ZERO;
    const vsd_wide_t slope = rises ? second : -second;
#if VSD_IS_FLOATING
    const vsd_wide_t used = rises ? first : -first;
#else /* VSD */
    const vsd_wide_t used = (rises ? first : -first) * VSD_ONE; /* A voltage times a duty, as usable is. */
#endif /* VSD */
    vsd_wide_t share = VSD_ZERO;
    if ((used <= usable) && (used >= -usable))
    {
        const vsd_wide_t slack = usable - used;
        share = room;
        if (slack < (slope * room))
        {
            share = slack / slope;
        }
    }

    return share;
}

#if VSD_HAS_NEUTRAL
/* The DC link must cover the difference between any two phases of a group. */
MULTIPHASE_VSD_INLINE vsd_wide_t vsd_impl_group_room(
    const vsd_value_t first[], const vsd_value_t second[], vsd_wide_t usable, vsd_wide_t room)
{
    vsd_wide_t share = room;
    for (int i = 1; i < VSD_IMPL_GROUP_SIZE; i++)
    {
        const vsd_wide_t own_first = first[i];
        const vsd_wide_t own_second = second[i];
        for (int j = 0; j < i; j++)
        {
            share = vsd_impl_room(own_first - first[j], own_second - second[j], usable, share);
        }
    }

    return share;
}
#else /* VSD */
/* The DC link must cover twice each phase's voltage. */
MULTIPHASE_VSD_INLINE vsd_wide_t vsd_impl_group_room(
    const vsd_value_t first[], const vsd_value_t second[], vsd_wide_t usable, vsd_wide_t room)
{
    vsd_wide_t share = room;
    for (int i = 0; i < VSD_IMPL_GROUP_SIZE; i++)
    {
        const vsd_wide_t own_first = first[i];
        const vsd_wide_t own_second = second[i];
        share = vsd_impl_room(own_first + own_first, own_second + own_second, usable, share);
    }

    return share;
}
#endif /* VSD */

/* Takes the first voltages of all legs, and then the second ones. */
MULTIPHASE_VSD_INLINE vsd_value_t vsd_impl_headroom(vsd_value_t legs[], vsd_value_t dc, vsd_value_t lowest, vsd_value_t highest)
{
    vsd_impl_span_t limits;
    limits.low = lowest;
    limits.high = highest;
    vsd_wide_t room = VSD_ZERO;
    vsd_value_t link = dc;
    bool is_sound = vsd_impl_admit_limits(&limits);
    if (is_sound)
    {
#if VSD_IS_FLOATING
        is_sound = vsd_impl_admit(legs, 2 * VSD_IMPL_LEGS, &link);
#else /* VSD */
        is_sound = link > 0;
#endif /* VSD */
    }

    if (is_sound)
    {
#if !VSD_HAS_NEUTRAL
        limits = vsd_impl_even(limits);
#endif /* VSD */
        const vsd_wide_t usable = link * (limits.high - limits.low);
        room = VSD_ONE;
        for (int start = 0; start < VSD_IMPL_LEGS; start += VSD_IMPL_GROUP_SIZE)
        {
            room = vsd_impl_group_room(&legs[start], &legs[VSD_IMPL_LEGS + start], usable, room);
        }
    }

#if VSD_IS_FLOATING
    return vsd_impl_limit(room, 0U, VSD_BITS_OF_ONE);
#else /* VSD */
    return (vsd_value_t)room;
#endif /* VSD */
}
