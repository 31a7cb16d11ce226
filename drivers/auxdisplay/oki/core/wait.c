// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip is busy for some tens of microseconds after each byte. Spinning through
 * that takes a whole CPU, and a relative sleep would add the driver's own time to
 * every byte. So record when the chip will be ready, and sleep until that absolute
 * deadline, but only when there is another byte to send.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "chip.h"

/* A task takes about this long to wake up, at best, so its timer is set early. */
#define OKI_WAKE_UP_NS		(4 * NSEC_PER_USEC)
/* For a shorter wait, sleeping costs more than spinning. */
#define OKI_MIN_SLEEP_NS	(2 * OKI_WAKE_UP_NS)

/**
 * oki_wait_begin() - begin to wait for a chip that has just become busy
 * @ns: for how long
 *
 * Without high-resolution timers a sleep lasts a tick, and the clock itself
 * may be as coarse. The wait then happens here, by the calibrated delay loop.
 *
 * Return: the deadline to give oki_wait_until().
 */
ktime_t oki_wait_begin(u32 ns)
{
	if (hrtimer_resolution < OKI_MIN_SLEEP_NS) {
		ktime_t now, start = ktime_get();

		/* The clock is up to one of its ticks behind, so count from the next one. */
		while ((now = ktime_get()) == start)
			cpu_relax();

		return ktime_add_ns(now, ns);
	}

	oki_wait_us(DIV_ROUND_UP(ns, NSEC_PER_USEC));

	return ktime_get();
}
EXPORT_SYMBOL_GPL(oki_wait_begin);

/* Not interruptible: a byte sent early would be lost. */
void oki_wait_until(ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, OKI_WAKE_UP_NS);
	s64 left;

	while ((left = ktime_sub(deadline, ktime_get())) > 0) {
		if (left < OKI_MIN_SLEEP_NS) {
			cpu_relax();
		} else {
			set_current_state(TASK_UNINTERRUPTIBLE);
			schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		}
	}
}
EXPORT_SYMBOL_GPL(oki_wait_until);

/*
 * Waits for at least @us, even if the clock is coarse. msleep() counts from jiffies,
 * which falls behind while the CPU that updates it is held up. The sleep then ends
 * early, so check the clock too.
 */
void oki_wait_us(u32 us)
{
	ktime_t deadline;

	if (us < USEC_PER_MSEC) {
		udelay(us);
		return;
	}

	deadline = ktime_add_us(ktime_get(), us);
	msleep(DIV_ROUND_UP(us, USEC_PER_MSEC));
	oki_wait_until(deadline);
}
EXPORT_SYMBOL_GPL(oki_wait_us);
