/* SPDX-License-Identifier: GPL-2.0-only */
/* Waits for a chip to finish: never too short, and hardly longer than needed. */
#ifndef OKI_WAIT_H
#define OKI_WAIT_H

#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/types.h>

/* How long @clocks take on an oscillator of @hz. */
static inline u32 oki_clocks_to_ns(u32 clocks, u32 hz)
{
	return DIV_ROUND_UP_ULL((u64)clocks * NSEC_PER_SEC, hz);
}

ktime_t oki_deadline_after(u32 ns);
void oki_wait_until(ktime_t deadline);

#endif /* OKI_WAIT_H */
