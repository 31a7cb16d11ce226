// SPDX-License-Identifier: GPL-2.0-only
/* OKI ML9207: up to 24 digits of a vacuum fluorescent tube. It cannot be read. */

#include <linux/bitrev.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "../bus/bus.h"

#define ML9207_WRITE_DCRAM	0x20
#define ML9207_WRITE_CGRAM	0x40
#define ML9207_WRITE_ADRAM	0x60
#define ML9207_SET_PORTS	0x80
#define ML9207_SET_DUTY		0xa0
#define ML9207_SET_DIGITS	0xc0
#define ML9207_LIGHTS_NORMAL	0xe0
#define ML9207_LIGHTS_OFF	0xe1
#define ML9207_LIGHTS_ON	0xe2

#define ML9207_MIN_DIGITS	9
#define ML9207_MAX_DIGITS	24
#define ML9207_ICONS_PER_DIGIT	4
#define ML9207_SLOTS		16
#define ML9207_GLYPH_ROWS	7
#define ML9207_PORTS		4
#define ML9207_MAX_DUTY		960
#define ML9207_MIN_HZ		3500000
#define ML9207_MAX_HZ		4500000

/* The datasheet leaves this to the resonator; a 4 MHz crystal needs a few ms. */
#define ML9207_OSCILLATOR_START_MS	20
/* Time for VFL's capacitor to drain. VDD must stay on until then. */
#define ML9207_VFL_DECAY_MS		100

/**
 * struct ml9207 - one tube
 * @odev: what the core uses; its scanned cells are the digits
 * @serial: its connection
 * @vfl: the tube's supply, or NULL
 * @grids: the grid of each column
 * @gpio: the output ports P1 to P4
 * @ports: their levels, changed atomically
 * @ports_sent: the levels that the chip has
 */
struct ml9207 {
	struct oki_device odev;
	struct oki_serial *serial;
	struct regulator *vfl;
	u32 grids[ML9207_MAX_DIGITS];
	struct gpio_chip gpio;
	unsigned long ports;
	unsigned long ports_sent;
};

static const struct oki_serial_spec ml9207_serial = {
	.lsb_first = true,
	/* The datasheet's 2 MHz would leave no margin on the clock's pulse width. */
	.max_hz = 1500000,
	.max_length = 1 + ML9207_MAX_DIGITS,
	.select_hold_us = 16,
	.gap_us = 8,
	/* A DCRAM write with no data. Shifted by one bit, it is an ADRAM write with no data. */
	.dummy = ML9207_WRITE_DCRAM | 0x10,
};

static struct ml9207 *to_ml9207(const struct oki_device *odev)
{
	return container_of(odev, struct ml9207, odev);
}

static int ml9207_command(struct ml9207 *vfd, u8 command)
{
	return oki_serial_write(vfd->serial, &command, 1, 0);
}

static int ml9207_send_ports(struct ml9207 *vfd)
{
	vfd->ports_sent = READ_ONCE(vfd->ports);
	return ml9207_command(vfd, ML9207_SET_PORTS | vfd->ports_sent);
}

static int ml9207_send_duty(struct ml9207 *vfd, unsigned int duty)
{
	const u8 frame[] = { ML9207_SET_DUTY | (duty & 3), duty >> 2 };

	return oki_serial_write(vfd->serial, frame, sizeof(frame), 1);
}

static int ml9207_power_on(struct oki_device *odev)
{
	struct ml9207 *vfd = to_ml9207(odev);

	return vfd->vfl ? regulator_enable(vfd->vfl) : 0;
}

static int ml9207_power_off(struct oki_device *odev)
{
	struct ml9207 *vfd = to_ml9207(odev);

	if (vfd->vfl) {
		regulator_disable(vfd->vfl);
		oki_wait_us(ML9207_VFL_DECAY_MS * USEC_PER_MSEC);
	}

	return 0;
}

/* The display is switched on only in ml9207_configure(), after all RAM has been written. */
static int ml9207_init(struct oki_device *odev, const struct oki_settings *settings, bool cold)
{
	/* 9 to 23 digits are 1 to 15, and 24 are 0. */
	u8 digits = (odev->layout.scanned_cells - 8) & 0xf;
	struct ml9207 *vfd = to_ml9207(odev);
	int err = cold ? ml9207_command(vfd, ML9207_LIGHTS_OFF) : 0;

	if (err)
		return err;

	err = ml9207_send_ports(vfd);
	if (err)
		return err;

	err = ml9207_command(vfd, ML9207_SET_DIGITS | digits);
	if (err)
		return err;

	return ml9207_send_duty(vfd, settings->brightness);
}

static unsigned int ml9207_cell_address(const struct oki_device *odev,
					const struct oki_settings *settings,
					unsigned int row, unsigned int column)
{
	return to_ml9207(odev)->grids[column];
}

/* The chip takes a glyph as columns from the left, with bit 0 on top. */
static int ml9207_write_glyph(struct ml9207 *vfd, unsigned int slot, const u8 *rows)
{
	u8 frame[1 + OKI_GLYPH_COLUMNS] = { ML9207_WRITE_CGRAM | slot };
	unsigned int row, column;

	for (row = 0; row < ML9207_GLYPH_ROWS; row++)
		for (column = 0; column < OKI_GLYPH_COLUMNS; column++)
			if (rows[row] & BIT(OKI_GLYPH_COLUMNS - 1 - column))
				frame[1 + column] |= BIT(row);

	return oki_serial_write(vfd->serial, frame, sizeof(frame), 1);
}

static int ml9207_write_glyphs(struct ml9207 *vfd, const u8 *bytes, const unsigned long *dirty)
{
	unsigned int slot;
	int err;

	for (slot = 0; slot < ML9207_SLOTS; slot++) {
		if (!bitmap_get_value8(dirty, slot * OKI_GLYPH_ROWS))
			continue;

		err = ml9207_write_glyph(vfd, slot, &bytes[slot * OKI_GLYPH_ROWS]);
		if (err)
			return err;
	}

	return 0;
}

static int ml9207_write(struct oki_device *odev, enum oki_ram_id id,
			const u8 *bytes, const unsigned long *dirty)
{
	struct ml9207 *vfd = to_ml9207(odev);
	bool icons = id == OKI_RAM_ICONS;
	u8 frame[1 + ML9207_MAX_DIGITS];
	unsigned int start, end, i;
	int err;

	if (id == OKI_RAM_GLYPHS)
		return ml9207_write_glyphs(vfd, bytes, dirty);

	for_each_set_bitrange(start, end, dirty, ML9207_MAX_DIGITS) {
		frame[0] = (icons ? ML9207_WRITE_ADRAM : ML9207_WRITE_DCRAM) | start;
		/* A digit's first icon, AD1, is bit 0. */
		for (i = start; i < end; i++)
			frame[1 + i - start] = icons ? bitrev8(bytes[i]) >> 4 : bytes[i];

		err = oki_serial_write(vfd->serial, frame, 1 + end - start, end - start);
		if (err)
			return err;
	}

	return 0;
}

static u8 ml9207_lights(const struct oki_settings *settings)
{
	if (settings->lamp_test)
		return ML9207_LIGHTS_ON;
	return settings->display ? ML9207_LIGHTS_NORMAL : ML9207_LIGHTS_OFF;
}

static int ml9207_configure(struct oki_device *odev, const struct oki_settings *settings,
			    const struct oki_settings *old, unsigned int cursor)
{
	struct ml9207 *vfd = to_ml9207(odev);
	int err;

	if (vfd->ports_sent != READ_ONCE(vfd->ports)) {
		err = ml9207_send_ports(vfd);
		if (err)
			return err;
	}

	if (old && old->brightness != settings->brightness) {
		err = ml9207_send_duty(vfd, settings->brightness);
		if (err)
			return err;
	}

	if (old && ml9207_lights(old) == ml9207_lights(settings))
		return 0;

	return ml9207_command(vfd, ml9207_lights(settings));
}

static const struct oki_chip_ops ml9207_ops = {
	.power_on = ml9207_power_on,
	.power_off = ml9207_power_off,
	.init = ml9207_init,
	.cell_address = ml9207_cell_address,
	.write = ml9207_write,
	.configure = ml9207_configure,
};

static const struct oki_chip ml9207_chip = {
	.name = "ml9207",
	.charmap = &oki_charmap_ascii,
	.ops = &ml9207_ops,
	.reset_us = ML9207_OSCILLATOR_START_MS * USEC_PER_MSEC,
	.off_at_shutdown = true,
};

static int ml9207_port_set(struct gpio_chip *gpio, unsigned int port, int value)
{
	struct ml9207 *vfd = gpiochip_get_data(gpio);

	assign_bit(port, &vfd->ports, value);
	return oki_device_update(&vfd->odev);
}

DEFINE_GPIO_SET(ml9207_gpio_set, ml9207_port_set)

static int ml9207_port_get(struct gpio_chip *gpio, unsigned int port)
{
	struct ml9207 *vfd = gpiochip_get_data(gpio);

	return test_bit(port, &vfd->ports);
}

static int ml9207_port_get_direction(struct gpio_chip *gpio, unsigned int port)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int ml9207_add_ports(struct ml9207 *vfd)
{
	struct device *dev = vfd->odev.dev;
	int err;

	if (!device_property_read_bool(dev, "gpio-controller"))
		return 0;

	vfd->gpio = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = ML9207_PORTS,
		.can_sleep = true,
		.get_direction = ml9207_port_get_direction,
		.direction_output = ml9207_port_set,
		.get = ml9207_port_get,
		.GPIO_CHIP_SET = ml9207_gpio_set,
	};

	err = devm_gpiochip_add_data(dev, &vfd->gpio, vfd);
	return err ? dev_err_probe(dev, err, "cannot add the gpio-controller\n") : 0;
}

/* Returns how many grids the columns need, or an error. */
static int ml9207_read_grids(struct ml9207 *vfd)
{
	unsigned int column, columns = vfd->odev.layout.columns;
	struct device *dev = vfd->odev.dev;
	unsigned long used = 0;

	for (column = 0; column < columns; column++)
		vfd->grids[column] = column;

	if (device_property_present(dev, "oki,digit-map") &&
	    (device_property_count_u32(dev, "oki,digit-map") != (int)columns ||
	     device_property_read_u32_array(dev, "oki,digit-map", vfd->grids, columns)))
		return dev_err_probe(dev, -EINVAL,
				     "oki,digit-map must be %u grids, one for each column\n",
				     columns);

	for (column = 0; column < columns; column++)
		if (vfd->grids[column] >= ML9207_MAX_DIGITS ||
		    __test_and_set_bit(vfd->grids[column], &used))
			return dev_err_probe(dev, -EINVAL,
					     "oki,digit-map has grid %u, must be 0 to %u, each once\n",
					     vfd->grids[column], ML9207_MAX_DIGITS - 1);

	return fls(used);
}

static int ml9207_read_layout(struct ml9207 *vfd)
{
	struct oki_layout *layout = &vfd->odev.layout;
	struct device *dev = vfd->odev.dev;
	u32 digits, hz;
	int err, grids;

	err = oki_property_read_one_row(dev, ML9207_MAX_DIGITS, layout);
	if (err)
		return err;

	/* The chip's waits hold over its whole range of clocks, so hz is only checked. */
	err = oki_property_read_optional(dev, "clock-frequency", ML9207_MIN_HZ, ML9207_MAX_HZ, &hz);
	if (err)
		return err;

	grids = ml9207_read_grids(vfd);
	if (grids < 0)
		return grids;

	digits = max(grids, ML9207_MIN_DIGITS);
	err = oki_property_read_optional(dev, "oki,digits", digits, ML9207_MAX_DIGITS, &digits);
	if (err)
		return err;

	layout->scanned_cells = digits;
	layout->slots = ML9207_SLOTS;
	layout->icons = digits * ML9207_ICONS_PER_DIGIT;
	layout->icons_per_byte = ML9207_ICONS_PER_DIGIT;
	layout->max_duty = ML9207_MAX_DUTY;
	layout->features = OKI_HAS_LAMP_TEST;

	return 0;
}

static int ml9207_probe(struct spi_device *spi)
{
	static const char *const lcd_only[] = { "backlight", "backlight-gpios", "pwms", NULL };
	static const char *const properties[] = {
		"gpio-controller", "oki,digit-map", "oki,digits", "reset-gpios", "vfl-supply", NULL
	};
	struct device *dev = &spi->dev;
	struct ml9207 *vfd;
	int err;

	vfd = devm_kzalloc(dev, sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return -ENOMEM;
	vfd->odev.dev = dev;
	vfd->odev.chip = &ml9207_chip;

	err = oki_property_refuse(dev, lcd_only, "on a VFD");
	if (err)
		return err;

	err = ml9207_read_layout(vfd);
	if (err)
		return err;

	oki_property_warn_unused(dev, properties, NULL);
	vfd->vfl = devm_oki_supply_get(dev, "vfl");
	if (IS_ERR(vfd->vfl))
		return PTR_ERR(vfd->vfl);

	vfd->serial = devm_oki_serial_get(spi, &ml9207_serial, OKI_SERIAL_GAPS);
	if (IS_ERR(vfd->serial))
		return PTR_ERR(vfd->serial);

	err = devm_oki_panel_register(&vfd->odev);
	if (err)
		return err;

	return ml9207_add_ports(vfd);
}

static const struct of_device_id ml9207_of_match[] = {
	{ .compatible = "oki,ml9207" },
	{ }
};
MODULE_DEVICE_TABLE(of, ml9207_of_match);

static const struct spi_device_id ml9207_ids[] = {
	{ .name = "ml9207" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ml9207_ids);

static struct spi_driver ml9207_driver = {
	.driver = {
		.name = "oki-ml9207",
		.of_match_table = ml9207_of_match,
		.pm = pm_sleep_ptr(&oki_panel_pm_ops),
	},
	.id_table = ml9207_ids,
	.probe = ml9207_probe,
	.shutdown = oki_serial_shutdown,
};
module_spi_driver(ml9207_driver);

MODULE_AUTHOR("oki-charlcd contributors");
MODULE_DESCRIPTION("OKI ML9207 character VFD driver");
MODULE_LICENSE("GPL");
