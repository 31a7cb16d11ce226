// SPDX-License-Identifier: GPL-2.0-only
/* OKI MSM9005: 13 characters and 65 icons, which it can blink by itself. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../bus/serial.h"
#include "../bus/wait.h"
#include "../core/chip.h"

/* The commands, by the datasheet's mnemonics. Most take a flag in bit 0. */
#define MSM9005_CHB		0x00	/* blink this character (bit 1), and step */
#define MSM9005_BPC		0x82	/* blink to a blank, not a block */
#define MSM9005_SOE		0x86	/* drive SO */
#define MSM9005_DISP		0x88	/* display on */
#define MSM9005_AINC		0x8a	/* step the pointer */
#define MSM9005_ABB		0x8c	/* data goes to the icons' blink RAM */
#define MSM9005_ABBC		0x9c	/* icons blink dot by dot */
#define MSM9005_LOT		0xb0	/* what AINC erases */
#define MSM9005_LPA		0xc0	/* load the pointer */

#define MSM9005_CELLS		13
#define MSM9005_FIRST_ICON	0x10
#define MSM9005_BYTE_CLOCKS	21
#define MSM9005_MIN_HZ		60000
#define MSM9005_MAX_HZ		110000
#define MSM9005_RESET_US	10

/**
 * struct msm9005 - one panel
 * @ctl: as the core knows it
 * @serial: the way to it
 * @command: the C/D pin
 * @reset: or NULL
 * @byte_ns: what each byte takes, at the slowest oscillator
 * @ready: when the last one is done
 */
struct msm9005 {
	struct oki_controller ctl;
	struct oki_serial *serial;
	struct gpio_desc *command;
	struct gpio_desc *reset;
	u32 byte_ns;
	ktime_t ready;
};

static const struct oki_serial_spec msm9005_serial = {
	.max_length = 2,
	.select_setup_ns = 300,
	.select_hold_ns = 200,
	.deselect_ns = 500,
	.gap_us = MSM9005_BYTE_CLOCKS * USEC_PER_SEC / MSM9005_MIN_HZ,
};

static struct msm9005 *to_msm9005(struct oki_controller *ctl)
{
	return container_of(ctl, struct msm9005, ctl);
}

/* Each byte is a frame of its own, so that the bus is free while the chip works. */
static int msm9005_send(struct msm9005 *lcd, bool command, u8 byte)
{
	int err;

	gpiod_set_value_cansleep(lcd->command, command);
	oki_wait_until(lcd->ready);
	err = oki_serial_write(lcd->serial, &byte, 1, 0);
	lcd->ready = oki_deadline_after(lcd->byte_ns);

	return err;
}

static int msm9005_command(struct msm9005 *lcd, u8 command)
{
	return msm9005_send(lcd, true, command);
}

/*
 * Follows a command. Returns the byte that the pointer steps past, or an error.
 * The sheet can be read to say that releasing CS disables SO, so each frame
 * enables it afresh.
 */
static int msm9005_receive(struct msm9005 *lcd)
{
	const u8 frame[] = { MSM9005_SOE | 1, MSM9005_AINC };
	int byte;

	oki_wait_until(lcd->ready);
	byte = oki_serial_exchange(lcd->serial, frame, sizeof(frame), 1);
	lcd->ready = oki_deadline_after(lcd->byte_ns);

	return byte;
}

static int msm9005_point(struct msm9005 *lcd, enum oki_ram_id id, unsigned int index)
{
	bool icons = id == OKI_RAM_ICONS || id == OKI_RAM_ICON_BLINK;

	return msm9005_command(lcd, MSM9005_LPA | (icons ? MSM9005_FIRST_ICON : 0) | index);
}

static int msm9005_power_on(struct oki_controller *ctl)
{
	struct msm9005 *lcd = to_msm9005(ctl);

	udelay(MSM9005_RESET_US);
	gpiod_set_value_cansleep(lcd->reset, 0);
	lcd->ready = oki_deadline_after(lcd->byte_ns);

	return 0;
}

static void msm9005_power_off(struct oki_controller *ctl)
{
	struct msm9005 *lcd = to_msm9005(ctl);

	oki_wait_until(lcd->ready);
	gpiod_set_value_cansleep(lcd->reset, 1);
	gpiod_set_value_cansleep(lcd->command, 0);
}

/* Leaves every mode that would misdirect or erase data. */
static int msm9005_init(struct oki_controller *ctl, const struct oki_settings *settings, bool cold)
{
	struct msm9005 *lcd = to_msm9005(ctl);
	int err = cold ? msm9005_command(lcd, MSM9005_DISP) : 0;

	return err ?: msm9005_command(lcd, MSM9005_SOE) ?:
	       msm9005_command(lcd, MSM9005_LOT) ?:
	       msm9005_command(lcd, MSM9005_ABB) ?:
	       msm9005_command(lcd, MSM9005_ABBC);
}

static int msm9005_enter_icon_blink(struct msm9005 *lcd)
{
	return msm9005_command(lcd, MSM9005_ABBC | 1) ?: msm9005_command(lcd, MSM9005_ABB | 1);
}

static int msm9005_leave_icon_blink(struct msm9005 *lcd)
{
	return msm9005_command(lcd, MSM9005_ABB) ?: msm9005_command(lcd, MSM9005_ABBC);
}

static int msm9005_write_run(struct msm9005 *lcd, enum oki_ram_id id, const u8 *bytes,
			     unsigned int start, unsigned int end)
{
	int err = msm9005_point(lcd, id, start);

	if (!err && id == OKI_RAM_ICON_BLINK)
		err = msm9005_enter_icon_blink(lcd);

	for (; !err && start < end; start++) {
		if (id == OKI_RAM_CELL_BLINK)
			err = msm9005_command(lcd, MSM9005_CHB | bytes[start] << 1);
		else
			err = msm9005_send(lcd, false, bytes[start]);
	}

	if (!err && id == OKI_RAM_ICON_BLINK)
		err = msm9005_leave_icon_blink(lcd);

	return err;
}

static int msm9005_write(struct oki_controller *ctl, enum oki_ram_id id,
			 const u8 *bytes, const unsigned long *dirty)
{
	struct msm9005 *lcd = to_msm9005(ctl);
	unsigned int start, end;
	int err;

	/* A run of these costs five commands, more than the bytes that it would skip. */
	if (id == OKI_RAM_ICON_BLINK)
		return msm9005_write_run(lcd, id, bytes, find_first_bit(dirty, MSM9005_CELLS),
					 find_last_bit(dirty, MSM9005_CELLS) + 1);

	for_each_set_bitrange(start, end, dirty, MSM9005_CELLS) {
		err = msm9005_write_run(lcd, id, bytes, start, end);
		if (err)
			return err;
	}

	return 0;
}

static int msm9005_read(struct oki_controller *ctl, enum oki_ram_id id, struct oki_ram *ram)
{
	struct msm9005 *lcd = to_msm9005(ctl);
	unsigned int i;
	int err, byte;

	/* The blink RAMs have no way out. */
	if (id != OKI_RAM_CELLS && id != OKI_RAM_ICONS) {
		bitmap_zero(ram->valid, OKI_RAM_SIZE);
		return 0;
	}

	err = msm9005_point(lcd, id, 0);
	if (err)
		return err;

	for (i = 0; i < MSM9005_CELLS; i++) {
		byte = msm9005_receive(lcd);
		if (byte < 0)
			return byte;
		ram->bytes[i] = byte;
	}

	return msm9005_command(lcd, MSM9005_SOE);
}

static int msm9005_configure(struct oki_controller *ctl, const struct oki_settings *settings,
			     const struct oki_settings *old, unsigned int cursor)
{
	struct msm9005 *lcd = to_msm9005(ctl);
	int err = 0;

	if (!old || old->blink_block != settings->blink_block)
		err = msm9005_command(lcd, MSM9005_BPC | (settings->blink_block ? 0 : 1));
	if (!err && (!old || old->display != settings->display))
		err = msm9005_command(lcd, MSM9005_DISP | settings->display);

	return err;
}

static const struct oki_chip_ops msm9005_ops = {
	.power_on = msm9005_power_on,
	.power_off = msm9005_power_off,
	.init = msm9005_init,
	.write = msm9005_write,
	.read = msm9005_read,
	.configure = msm9005_configure,
};

static const struct oki_chip msm9005_chip = {
	.name = "msm9005",
	.charmap = &oki_charmap_ascii,
	.ops = &msm9005_ops,
};

static int msm9005_read_properties(struct msm9005 *lcd)
{
	struct oki_layout *layout = &lcd->ctl.layout;
	struct device *dev = lcd->ctl.dev;
	u32 hz = MSM9005_MIN_HZ;
	int err;

	err = oki_property_read(dev, "display-height-chars", 1, 1, "", &layout->rows) ?:
	      oki_property_read(dev, "display-width-chars", 1, MSM9005_CELLS, "",
				&layout->columns) ?:
	      oki_property_read_optional(dev, "clock-frequency", MSM9005_MIN_HZ, MSM9005_MAX_HZ,
					 &hz);
	if (err)
		return err;

	layout->scanned_cells = MSM9005_CELLS;
	layout->icons = MSM9005_CELLS * OKI_GLYPH_COLUMNS;
	layout->icons_per_byte = OKI_GLYPH_COLUMNS;
	layout->abilities = OKI_HAS_BLINK;
	lcd->ctl.readable = device_property_read_bool(dev, "oki,read-enable");
	lcd->byte_ns = oki_clocks_to_ns(MSM9005_BYTE_CLOCKS, hz);

	return 0;
}

static int msm9005_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct msm9005 *lcd;
	int err;

	/* Too late to set here: a GPIO chip select took its polarity from it. */
	if (!(spi->mode & SPI_CS_HIGH))
		return dev_err_probe(dev, -EINVAL, "spi-cs-high must be present\n");
	if (gpiod_count(dev, "command") != 1)
		return dev_err_probe(dev, -EINVAL, "command-gpios must be 1 line\n");

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;
	lcd->ctl.dev = dev;
	lcd->ctl.chip = &msm9005_chip;

	err = msm9005_read_properties(lcd);
	if (err)
		return err;

	lcd->command = devm_gpiod_get(dev, "command", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->command))
		return dev_err_probe(dev, PTR_ERR(lcd->command), "cannot get command-gpios\n");

	lcd->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(lcd->reset))
		return dev_err_probe(dev, PTR_ERR(lcd->reset), "cannot get reset-gpios\n");

	lcd->serial = devm_oki_serial_get(spi, &msm9005_serial);
	if (IS_ERR(lcd->serial))
		return PTR_ERR(lcd->serial);

	return devm_oki_panel_register(&lcd->ctl);
}

static void msm9005_shutdown(struct spi_device *spi)
{
	oki_panel_shutdown(&spi->dev);
}

static const struct of_device_id msm9005_of_match[] = {
	{ .compatible = "oki,msm9005" },
	{ }
};
MODULE_DEVICE_TABLE(of, msm9005_of_match);

static const struct spi_device_id msm9005_ids[] = {
	{ .name = "msm9005" },
	{ }
};
MODULE_DEVICE_TABLE(spi, msm9005_ids);

static struct spi_driver msm9005_driver = {
	.driver = {
		.name = "oki-msm9005",
		.of_match_table = msm9005_of_match,
		.pm = pm_sleep_ptr(&oki_panel_pm_ops),
	},
	.id_table = msm9005_ids,
	.probe = msm9005_probe,
	.shutdown = msm9005_shutdown,
};
module_spi_driver(msm9005_driver);

MODULE_AUTHOR("oki-charlcd contributors");
MODULE_DESCRIPTION("OKI MSM9005 character LCD driver");
MODULE_LICENSE("GPL");
