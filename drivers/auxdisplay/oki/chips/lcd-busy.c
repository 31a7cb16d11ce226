// SPDX-License-Identifier: GPL-2.0-only
/*
 * A controller loses any byte that comes while it is busy. Where it can be
 * read, its busy flag says when to go on; otherwise the clock does, reckoned
 * for the slowest oscillator.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/iopoll.h>
#include <linux/minmax.h>

#include "../bus/wait.h"
#include "lcd.h"

#define LCD_INSTRUCTION_CLOCKS	10
/* Clear and home take this many times as long. */
#define LCD_SLOW_FACTOR		41
#define LCD_SETTLE_HALF_CLOCKS	3

#define LCD_OVERDUE_POLL_US	500
#define LCD_OVERDUE_TIMEOUT_US	20000

void oki_lcd_set_clock(struct oki_lcd *lcd, u32 hz)
{
	unsigned int unit;

	lcd->instruction_ns = oki_clocks_to_ns(LCD_INSTRUCTION_CLOCKS, hz);
	if (lcd->variant->late_address_update)
		lcd->settle_ns = oki_clocks_to_ns(LCD_SETTLE_HALF_CLOCKS, 2 * hz);

	/* The guess climbs much faster than it falls, so start it at a fast chip's. */
	for (unit = 0; unit < OKI_LCD_MAX_UNITS; unit++)
		lcd->units[unit].likely_ns = lcd->instruction_ns / 2;
}

/* Sends @unit nothing, not even a question, for @ns from now. */
void oki_lcd_hold_off(struct oki_lcd *lcd, unsigned int unit, u32 ns)
{
	struct oki_lcd_unit *state = &lcd->units[unit];

	state->ready = oki_deadline_after(ns);
	state->likely_ready = state->ready;
	state->learning = false;
}

static void oki_lcd_start_instruction(struct oki_lcd *lcd, unsigned int unit)
{
	struct oki_lcd_unit *state = &lcd->units[unit];

	if (!lcd->ctl.readable) {
		oki_lcd_hold_off(lcd, unit, lcd->instruction_ns + lcd->settle_ns);
		return;
	}

	state->likely_ready = oki_deadline_after(state->likely_ns);
	state->ready = ktime_add_ns(state->likely_ready, lcd->instruction_ns - state->likely_ns);
	state->learning = true;
}

/*
 * Polling from the start would take a whole CPU, so the first poll waits until
 * the chip is likely to be ready. That guess creeps down while it is right and
 * jumps up when it is not, and so stays just above the chip's real speed.
 */
static void oki_lcd_learn(struct oki_lcd *lcd, struct oki_lcd_unit *state, bool too_early)
{
	u32 ns = state->likely_ns;

	if (state->learning)
		state->likely_ns = clamp(too_early ? ns + ns / 128 : ns - ns / 8192,
					 lcd->instruction_ns / 4, lcd->instruction_ns);
}

static int oki_lcd_poll(struct oki_lcd *lcd, unsigned int unit)
{
	struct oki_lcd_unit *state = &lcd->units[unit];
	struct oki_lcd_bus *bus = lcd->bus;
	int busy, err = 0;

	oki_wait_until(state->likely_ready);
	busy = bus->is_busy(bus, unit);
	oki_lcd_learn(lcd, state, busy);

	while (busy > 0 && ktime_before(ktime_get(), state->ready))
		busy = bus->is_busy(bus, unit);

	if (busy > 0)
		err = read_poll_timeout(bus->is_busy, busy, busy <= 0, LCD_OVERDUE_POLL_US,
					LCD_OVERDUE_TIMEOUT_US, false, bus, unit);
	if (lcd->settle_ns)
		udelay(DIV_ROUND_UP(lcd->settle_ns, NSEC_PER_USEC));

	return err ?: busy;
}

static int oki_lcd_wait(struct oki_lcd *lcd, unsigned int unit)
{
	if (lcd->ctl.readable)
		return oki_lcd_poll(lcd, unit);

	oki_wait_until(lcd->units[unit].ready);
	return 0;
}

/* Returns as soon as the byte is out; the wait for it falls to the next call. */
int oki_lcd_send(struct oki_lcd *lcd, unsigned int unit, enum oki_lcd_register reg, u8 byte)
{
	int err = oki_lcd_wait(lcd, unit) ?: lcd->bus->write(lcd->bus, unit, reg, byte);

	oki_lcd_start_instruction(lcd, unit);
	return err;
}
EXPORT_SYMBOL_GPL(oki_lcd_send);

/* For clear and home. */
int oki_lcd_send_slow(struct oki_lcd *lcd, unsigned int unit, u8 instruction)
{
	int err = oki_lcd_send(lcd, unit, OKI_LCD_INSTRUCTION, instruction);

	oki_lcd_hold_off(lcd, unit, LCD_SLOW_FACTOR * lcd->instruction_ns);
	return err;
}

/*
 * For a chip whose bus width is not known, so that it cannot be asked: one
 * strobe of @instruction, which is given @ns to complete.
 */
int oki_lcd_send_blind(struct oki_lcd *lcd, unsigned int unit, u8 instruction, u32 ns)
{
	struct oki_lcd_bus *bus = lcd->bus;
	int err;

	oki_wait_until(lcd->units[unit].ready);
	if (bus->write_upper)
		err = bus->write_upper(bus, unit, instruction);
	else
		err = bus->write(bus, unit, OKI_LCD_INSTRUCTION, instruction);
	oki_lcd_hold_off(lcd, unit, ns);

	return err;
}

/* Returns the next byte of RAM, or an error. */
int oki_lcd_receive(struct oki_lcd *lcd, unsigned int unit)
{
	int byte = oki_lcd_wait(lcd, unit) ?: lcd->bus->read(lcd->bus, unit);

	oki_lcd_start_instruction(lcd, unit);
	return byte;
}
