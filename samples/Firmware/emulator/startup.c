/* Starts qemu's Cortex-M4 board, whose SysTick stands in for the PWM timer's interrupt. */
#include "current_loop.h"
#include "machine.h"
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define SYSTICK_CONTROL (*(volatile uint32_t *)0xE000E010U)
#define SYSTICK_RELOAD (*(volatile uint32_t *)0xE000E014U)
#define COPROCESSOR_ACCESS (*(volatile uint32_t *)0xE000ED88U)

/* The C library's entry, which calls main. */
void _start(void);

static volatile int periods_left;

static void reset(void)
{
    /* Full access to the floating-point unit. */
    COPROCESSOR_ACCESS |= 0xFU << 20U;
    __asm__ volatile("dsb\n isb");
    _start();
}

static void systick(void)
{
    if (periods_left > 0)
    {
        current_loop_interrupt();
        machine_advance();
        periods_left--;
    }
}

/* The first stack pointer, then the handlers by exception number. */
__attribute__((section(".vectors"), used)) static void (*const vectors[16])(void) =
{
    [0] = (void (*)(void))0x20010000U,
    [1] = reset,
    [2] = abort,
    [3] = abort,
    [15] = systick,
};

static void run(float amps, int periods)
{
    current_loop_request(amps);
    periods_left = periods;
    while (periods_left > 0)
    {
        __asm__ volatile("wfi");
    }

    printf("%d periods after asking for %.0f A:\n", periods, amps);
    machine_report();
}

int main(void)
{
    /* Count the processor's clock, and interrupt at zero. */
    SYSTICK_RELOAD = 10000U;
    SYSTICK_CONTROL = 7U;

    run(10.0f, 400);

    /* This needs more voltage than the DC link has. */
    run(24.0f, 2000);
    run(-5.0f, 250);

    /* C1 has no sensor of its own. The reports then come an eighth of a turn apart, so that any ripple shows. */
    machine_break(2);
    run(-5.0f, 400);
    run(-5.0f, 25);
    run(-5.0f, 25);
    return 0;
}
