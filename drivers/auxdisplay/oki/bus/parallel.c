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

/* No chip needs its lines held for longer after E falls. */
#define OKI_HOLD_NS		20

#define OKI_SELECT_LINES	3
#define OKI_SELECT_UNKNOWN	ULONG_MAX

/**
 * struct oki_parallel - one bus
 * @bus: its operations
 * @spec: the chip's timing
 * @lines: the data lines, then the enables
 * @width: 4 or 8 data lines
 * @select_lines: RS, then RS1 and R/W where they are wired
 * @register_lines: how many of them select the register
 * @select_count: how many there are
 * @selected: their levels
 * @rest_ns: how long the lines must yet be left alone before E may rise
 * @listening: some data lines may be inputs
 */
struct oki_parallel {
	struct oki_lcd_bus bus;
	const struct oki_parallel_spec *spec;
	struct gpio_desc *lines[BITS_PER_BYTE + OKI_LCD_MAX_UNITS];
	unsigned int width;
	struct gpio_desc *select_lines[OKI_SELECT_LINES];
	unsigned int register_lines;
	unsigned int select_count;
	unsigned long selected;
	unsigned int rest_ns;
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

/* For a change of the lines between two cycles. It counts towards the rest. */
static void oki_parallel_hold(struct oki_parallel *port)
{
	unsigned int ns = OKI_HOLD_NS + port->spec->edge_ns;

	ndelay(ns);
	port->rest_ns -= min(port->rest_ns, ns);
}

static int oki_parallel_select(struct oki_parallel *port, enum oki_lcd_register reg, bool read)
{
	unsigned long rw = BIT(port->register_lines);
	unsigned long levels = (reg & (rw - 1)) | (read ? rw : 0);
	int err;

	if (levels == port->selected)
		return 0;

	oki_parallel_hold(port);
	err = oki_lines_set(port->select_lines, port->select_count, levels);
	port->selected = err ? OKI_SELECT_UNKNOWN : levels;
	port->rest_ns = max(port->rest_ns, port->spec->address_setup_ns + port->spec->edge_ns);

	return err;
}

/* The host lets go of the data lines before the chip may drive them. */
static int oki_parallel_listen(struct oki_parallel *port, enum oki_lcd_register reg)
{
	unsigned int i;
	int err;

	if (!port->listening || port->selected == OKI_SELECT_UNKNOWN) {
		oki_parallel_hold(port);
		port->listening = true;
		port->selected = OKI_SELECT_UNKNOWN;
		for (i = 0; i < port->width; i++) {
			err = gpiod_direction_input(port->lines[i]);
			if (err)
				return err;
		}
	}

	return oki_parallel_select(port, reg, true);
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

/* E's low time and the select lines' set-up time run side by side. */
static void oki_parallel_rest(struct oki_parallel *port)
{
	ndelay(port->rest_ns);
	port->rest_ns = 0;
}

static unsigned int oki_parallel_high_ns(const struct oki_parallel *port)
{
	return port->spec->enable_high_ns + port->spec->edge_ns;
}

static int oki_parallel_end_cycle(struct oki_parallel *port, unsigned int unit)
{
	const struct oki_parallel_spec *spec = port->spec;

	port->rest_ns = max(spec->enable_low_ns + spec->edge_ns,
			    spec->cycle_ns - oki_parallel_high_ns(port));

	return oki_parallel_enable(port, unit, false);
}

static int oki_parallel_write_cycle(struct oki_parallel *port, unsigned int unit, u8 bits)
{
	unsigned int enable = port->width + unit;
	int err;

	oki_parallel_rest(port);
	if (port->listening)
		err = oki_parallel_talk(port, bits) ?: oki_parallel_enable(port, unit, true);
	else
		err = oki_lines_set(port->lines, enable + 1, bits | BIT(enable));
	ndelay(oki_parallel_high_ns(port));

	return oki_parallel_end_cycle(port, unit) ?: err;
}

/* Returns the levels of the highest @count data lines, which may be none. */
static int oki_parallel_read_cycle(struct oki_parallel *port, unsigned int unit,
				   unsigned int count)
{
	struct gpio_desc **lines = &port->lines[port->width - count];
	int bits, err;

	oki_parallel_rest(port);
	err = oki_parallel_enable(port, unit, true);
	ndelay(oki_parallel_high_ns(port));
	bits = err ?: oki_lines_get(lines, count);

	return oki_parallel_end_cycle(port, unit) ?: bits;
}

static int oki_parallel_write(struct oki_lcd_bus *bus, unsigned int unit,
			      enum oki_lcd_register reg, u8 byte)
{
	struct oki_parallel *port = to_oki_parallel(bus);
	int err = oki_parallel_select(port, reg, false);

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

	return oki_parallel_select(port, OKI_LCD_INSTRUCTION, false) ?:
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

	oki_parallel_rest(port);
	if (!oki_parallel_select(port, OKI_LCD_EXPANSION, false))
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
	bool has_rw;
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

	has_rw = oki_line_count(dev, "rw");
	port->register_lines = 1 + bus->reaches_expansion;
	port->select_count = port->register_lines + has_rw;

	/* E goes low first: while it is, the chip ignores the other lines. */
	err = oki_parallel_check(port, dev, readable) ?:
	      oki_parallel_claim(dev, "enable", &port->lines[port->width], bus->units) ?:
	      oki_parallel_claim(dev, "rw", &port->select_lines[port->register_lines], has_rw) ?:
	      oki_parallel_claim(dev, "rs", &port->select_lines[0], 1) ?:
	      oki_parallel_claim(dev, "rs1", &port->select_lines[1], bus->reaches_expansion) ?:
	      oki_parallel_claim(dev, "data", port->lines, port->width);

	return err ? ERR_PTR(err) : bus;
}
