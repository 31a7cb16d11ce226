// SPDX-License-Identifier: GPL-2.0-only
/*
 * Behind an I2C expander every change of the lines is a bus transaction, so
 * this makes few: the chip takes data as E falls, which lets the data go out
 * together with E's rise, and the select lines are set only when they change.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "parallel.h"

/* Added to each time, for slow edges and for the grain of the delay timer. */
#define OKI_EDGE_NS		100

#define OKI_SELECT_READ		BIT(2)
#define OKI_SELECT_LINES	3
#define OKI_SELECT_UNKNOWN	ULONG_MAX

/**
 * struct oki_parallel - one bus
 * @bus: its operations
 * @spec: the chip's timing
 * @lines: the data lines, then the enables
 * @width: 4 or 8 data lines
 * @select_lines: RS, RS1 and R/W, as the bits of @selected; the last two may be NULL
 * @selected: their levels
 * @listening: some data lines may be inputs
 */
struct oki_parallel {
	struct oki_lcd_bus bus;
	const struct oki_parallel_spec *spec;
	struct gpio_desc *lines[BITS_PER_BYTE + OKI_LCD_MAX_UNITS];
	unsigned int width;
	struct gpio_desc *select_lines[OKI_SELECT_LINES];
	unsigned long selected;
	bool listening;
};

static struct oki_parallel *to_oki_parallel(struct oki_lcd_bus *bus)
{
	return container_of(bus, struct oki_parallel, bus);
}

static int oki_lines_set(struct gpio_desc **lines, unsigned int count, unsigned long levels)
{
	return gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
}

static int oki_lines_get(struct gpio_desc **lines, unsigned int count)
{
	unsigned long levels = 0;

	if (count <= 1)
		return count ? gpiod_get_value_cansleep(*lines) : 0;

	return gpiod_get_array_value_cansleep(count, lines, NULL, &levels) ?: levels;
}

static int oki_parallel_select(struct oki_parallel *port, unsigned long levels)
{
	struct gpio_desc *wired[OKI_SELECT_LINES];
	unsigned long wired_levels = 0;
	unsigned int i, count = 0;
	int err;

	if (levels == port->selected)
		return 0;

	for (i = 0; i < OKI_SELECT_LINES; i++) {
		if (!port->select_lines[i])
			continue;
		__assign_bit(count, &wired_levels, levels & BIT(i));
		wired[count++] = port->select_lines[i];
	}

	err = oki_lines_set(wired, count, wired_levels);
	port->selected = err ? OKI_SELECT_UNKNOWN : levels;
	ndelay(port->spec->address_setup_ns + OKI_EDGE_NS);

	return err;
}

/* The host lets go of the data lines before the chip may drive them. */
static int oki_parallel_listen(struct oki_parallel *port, enum oki_lcd_register reg)
{
	unsigned int i;
	int err;

	if (!port->listening || port->selected == OKI_SELECT_UNKNOWN) {
		port->listening = true;
		port->selected = OKI_SELECT_UNKNOWN;
		for (i = 0; i < port->width; i++) {
			err = gpiod_direction_input(port->lines[i]);
			if (err)
				return err;
		}
	}

	return oki_parallel_select(port, reg | OKI_SELECT_READ);
}

/* Takes the data lines back after a read, with @bits on them. R/W must be low. */
static int oki_parallel_talk(struct oki_parallel *port, u8 bits)
{
	unsigned int i;
	int err;

	for (i = 0; i < port->width; i++) {
		err = gpiod_direction_output(port->lines[i], bits >> i & 1);
		if (err) {
			port->selected = OKI_SELECT_UNKNOWN;
			return err;
		}
	}
	port->listening = false;

	return 0;
}

static int oki_parallel_enable(struct oki_parallel *port, unsigned int unit, bool high)
{
	return gpiod_set_value_cansleep(port->lines[port->width + unit], high);
}

static int oki_parallel_end_cycle(struct oki_parallel *port, unsigned int unit)
{
	const struct oki_parallel_spec *spec = port->spec;
	int err = oki_parallel_enable(port, unit, false);

	ndelay(max(spec->enable_low_ns + OKI_EDGE_NS, spec->cycle_ns - spec->enable_high_ns));

	return err;
}

static int oki_parallel_write_cycle(struct oki_parallel *port, unsigned int unit, u8 bits)
{
	unsigned int enable = port->width + unit;
	int err;

	if (port->listening)
		err = oki_parallel_talk(port, bits) ?: oki_parallel_enable(port, unit, true);
	else
		err = oki_lines_set(port->lines, enable + 1, bits | BIT(enable));
	ndelay(port->spec->enable_high_ns + OKI_EDGE_NS);

	return oki_parallel_end_cycle(port, unit) ?: err;
}

/* Returns the levels of the highest @count data lines, which may be none. */
static int oki_parallel_read_cycle(struct oki_parallel *port, unsigned int unit,
				   unsigned int count)
{
	struct gpio_desc **lines = &port->lines[port->width - count];
	int err = oki_parallel_enable(port, unit, true);
	int bits;

	ndelay(port->spec->enable_high_ns + OKI_EDGE_NS);
	bits = err ?: oki_lines_get(lines, count);

	return oki_parallel_end_cycle(port, unit) ?: bits;
}

static int oki_parallel_write(struct oki_lcd_bus *bus, unsigned int unit,
			      enum oki_lcd_register reg, u8 byte)
{
	struct oki_parallel *port = to_oki_parallel(bus);
	int err = oki_parallel_select(port, reg);

	if (err)
		return err;
	if (port->width == BITS_PER_BYTE)
		return oki_parallel_write_cycle(port, unit, byte);

	return oki_parallel_write_cycle(port, unit, byte >> 4) ?:
	       oki_parallel_write_cycle(port, unit, byte & 0xf);
}

static int oki_parallel_write_upper(struct oki_lcd_bus *bus, unsigned int unit, u8 instruction)
{
	struct oki_parallel *port = to_oki_parallel(bus);

	return oki_parallel_select(port, OKI_LCD_INSTRUCTION) ?:
	       oki_parallel_write_cycle(port, unit, instruction >> 4);
}

static int oki_parallel_read(struct oki_lcd_bus *bus, unsigned int unit)
{
	struct oki_parallel *port = to_oki_parallel(bus);
	int first, second;

	first = oki_parallel_listen(port, OKI_LCD_DATA) ?:
		oki_parallel_read_cycle(port, unit, port->width);
	if (first < 0 || port->width == BITS_PER_BYTE)
		return first;

	second = oki_parallel_read_cycle(port, unit, port->width);
	return second < 0 ? second : first << 4 | second;
}

/* The flag is DB7. The chip idles from here to the next byte, so nothing else is sampled. */
static int oki_parallel_is_busy(struct oki_lcd_bus *bus, unsigned int unit)
{
	struct oki_parallel *port = to_oki_parallel(bus);
	int busy;

	busy = oki_parallel_listen(port, OKI_LCD_INSTRUCTION) ?:
	       oki_parallel_read_cycle(port, unit, 1);
	if (busy < 0 || port->width == BITS_PER_BYTE)
		return busy;

	return oki_parallel_read_cycle(port, unit, 0) ?: busy;
}

static void oki_parallel_release(struct oki_lcd_bus *bus)
{
	struct oki_parallel *port = to_oki_parallel(bus);

	if (!oki_parallel_select(port, OKI_LCD_EXPANSION))
		oki_parallel_talk(port, 0);
}

/* Takes @count lines of one property as outputs, low. */
static int oki_parallel_claim(struct device *dev, const char *name,
			      struct gpio_desc **lines, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]), "cannot get %s-gpios\n", name);
	}

	return 0;
}

static int oki_line_count(struct device *dev, const char *name)
{
	return max(gpiod_count(dev, name), 0);
}

static int oki_parallel_check(struct oki_parallel *port, struct device *dev, bool readable)
{
	unsigned int units = port->bus.units, max_units = port->spec->max_units;

	if (port->width != 4 && port->width != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %u lines, must be 4 or 8\n",
				     port->width);
	if (!units || units > max_units)
		return dev_err_probe(dev, -EINVAL, "enable-gpios has %u lines, must be %s\n",
				     units, max_units > 1 ? "1 or 2" : "1");
	if (oki_line_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must be 1 line\n");
	if (readable && !oki_line_count(dev, "rw"))
		return dev_err_probe(dev, -EINVAL,
				     "rw-gpios must be 1 line with oki,read-enable\n");

	return 0;
}

/**
 * devm_oki_parallel_get() - claim the lines that a device's properties name
 * @dev: the device being probed
 * @spec: the chip's side of the bus
 * @readable: reads will be made
 *
 * Return: the bus, or an error pointer after logging its cause.
 */
struct oki_lcd_bus *devm_oki_parallel_get(struct device *dev,
					  const struct oki_parallel_spec *spec, bool readable)
{
	struct oki_parallel *port;
	struct oki_lcd_bus *bus;
	int err;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->spec = spec;
	port->width = oki_line_count(dev, "data");

	bus = &port->bus;
	bus->write = oki_parallel_write;
	bus->write_upper = port->width == 4 ? oki_parallel_write_upper : NULL;
	bus->read = oki_parallel_read;
	bus->is_busy = oki_parallel_is_busy;
	bus->release = oki_parallel_release;
	bus->units = oki_line_count(dev, "enable");
	bus->reaches_expansion = spec->has_rs1 && oki_line_count(dev, "rs1");

	/* E goes low first: while it is, the chip ignores the other lines. */
	err = oki_parallel_check(port, dev, readable) ?:
	      oki_parallel_claim(dev, "enable", &port->lines[port->width], bus->units) ?:
	      oki_parallel_claim(dev, "rw", &port->select_lines[2], !!oki_line_count(dev, "rw")) ?:
	      oki_parallel_claim(dev, "rs", &port->select_lines[0], 1) ?:
	      oki_parallel_claim(dev, "rs1", &port->select_lines[1], bus->reaches_expansion) ?:
	      oki_parallel_claim(dev, "data", port->lines, port->width);

	return err ? ERR_PTR(err) : bus;
}
