// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7032i: an HD44780-like controller on I2C, which makes its own LCD
 * voltage and has a row of icons.
 *
 * Both are set through a second instruction table, which replaces the instructions
 * for display shift and CGRAM addresses. It is selected only briefly: while it is,
 * an ordinary instruction could change the voltage.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "lcd.h"

#define ST7032_FUNCTION		0x30
#define ST7032_EXTENDED		BIT(0)

/* The second table. */
#define ST7032_BIAS_AND_CLOCK	0x14	/* 1/5 bias, and the oscillator as after reset */
#define ST7032_SET_ICON_ADDRESS	0x40
#define ST7032_POWER		0x50	/* with the two high bits of the contrast */
#define ST7032_ICONS_ON		BIT(3)
#define ST7032_BOOSTER_ON	BIT(2)
#define ST7032_FOLLOWER_ON	0x68	/* with the ratio */
#define ST7032_CONTRAST		0x70	/* with the four low bits */

#define ST7032_MAX_CONTRAST	63
#define ST7032_ICON_BYTES	16
#define ST7032_MAX_BOOSTER_UV	3500000
#define ST7032_FOLLOWER_MS	200

/*
 * The LCD voltage is VDD x gain x (contrast + 36) / 100, and the ratio selects the
 * gain. The defaults give 4.5 V, and the highest contrast stays below the rated 7 V.
 */
#define ST7032_3V3_RATIO	4	/* a gain of 2, for VDD up to 3.5 V */
#define ST7032_3V3_CONTRAST	32
#define ST7032_5V_RATIO		1	/* a gain of 1.25, for VDD up to 5.5 V */
#define ST7032_5V_CONTRAST	36

struct st7032 {
	struct oki_lcd lcd;
	bool booster;
};

/* The ST7032-0D's ROM. Codes below 10h are left out, since they are CGRAM on most modules. */
static const struct oki_charmap_run st7032_runs[] = {
	{ 0x0020, 0x005b, 0x20 }, { 0x005d, 0x007d, 0x5d }, /* space-[ ]-} */
	{ 0x00a1, 0x00a1, 0xe9 }, { 0x00a2, 0x00a2, 0xe4 }, { 0x00a3, 0x00a3, 0xe5 }, /* ¡ ¢ £ */
	{ 0x00a5, 0x00a5, 0x5c }, { 0x00a7, 0x00a7, 0x12 }, { 0x00a8, 0x00a8, 0xf1 }, /* ¥ § ¨ */
	{ 0x00aa, 0x00aa, 0x9d }, { 0x00ab, 0x00ab, 0xfb }, { 0x00b0, 0x00b0, 0xdf }, /* ª « ° */
	{ 0x00b4, 0x00b4, 0xf4 }, { 0x00b6, 0x00b6, 0x13 }, /* ´ ¶ */
	{ 0x00b7, 0x00b7, 0xa5, true }, { 0x00ba, 0x00ba, 0x9e }, /* · º */
	{ 0x00bb, 0x00bb, 0xfc }, { 0x00bc, 0x00bc, 0xf6 }, { 0x00bd, 0x00bd, 0xf5 }, /* » ¼ ½ */
	{ 0x00bf, 0x00bf, 0x9f }, { 0x00c3, 0x00c3, 0xea }, { 0x00c4, 0x00c4, 0x8e }, /* ¿ Ã Ä */
	{ 0x00c5, 0x00c5, 0x8f }, { 0x00c6, 0x00c6, 0x92 }, { 0x00c7, 0x00c7, 0x80 }, /* Å Æ Ç */
	{ 0x00c9, 0x00c9, 0x90 }, { 0x00d1, 0x00d1, 0x9c }, { 0x00d5, 0x00d5, 0xec }, /* É Ñ Õ */
	{ 0x00d6, 0x00d6, 0x99 }, { 0x00d7, 0x00d7, 0xf7 }, { 0x00d8, 0x00d8, 0xee }, /* Ö × Ø */
	{ 0x00dc, 0x00dc, 0x9a }, { 0x00e0, 0x00e0, 0x85 }, { 0x00e1, 0x00e1, 0xe0 }, /* Ü à á */
	{ 0x00e2, 0x00e2, 0x83 }, { 0x00e3, 0x00e3, 0xeb }, { 0x00e4, 0x00e4, 0x84 }, /* â ã ä */
	{ 0x00e5, 0x00e5, 0x86 }, { 0x00e6, 0x00e6, 0x91 }, { 0x00e7, 0x00e7, 0x87 }, /* å æ ç */
	{ 0x00e8, 0x00e8, 0x8a }, { 0x00e9, 0x00e9, 0x82 }, { 0x00ea, 0x00ea, 0x88 }, /* è é ê */
	{ 0x00eb, 0x00eb, 0x89 }, { 0x00ec, 0x00ec, 0x8d }, { 0x00ed, 0x00ed, 0xe1 }, /* ë ì í */
	{ 0x00ee, 0x00ee, 0x8c }, { 0x00ef, 0x00ef, 0x8b }, { 0x00f1, 0x00f1, 0x9b }, /* î ï ñ */
	{ 0x00f2, 0x00f2, 0x95 }, { 0x00f3, 0x00f3, 0xe2 }, { 0x00f4, 0x00f4, 0x93 }, /* ò ó ô */
	{ 0x00f5, 0x00f5, 0xed }, { 0x00f6, 0x00f6, 0x94 }, { 0x00f7, 0x00f7, 0xf8 }, /* õ ö ÷ */
	{ 0x00f8, 0x00f8, 0xef }, { 0x00f9, 0x00f9, 0x97 }, { 0x00fa, 0x00fa, 0xe3 }, /* ø ù ú */
	{ 0x00fb, 0x00fb, 0x96 }, { 0x00fc, 0x00fc, 0x81 }, { 0x00ff, 0x00ff, 0x98 }, /* û ü ÿ */
	{ 0x0192, 0x0192, 0xe8 }, { 0x02d9, 0x02d9, 0xf0 }, { 0x0393, 0x0393, 0x14 }, /* ƒ ˙ Γ */
	{ 0x0394, 0x0394, 0x15 }, { 0x0398, 0x0398, 0x16 }, { 0x039b, 0x039b, 0x17 }, /* Δ Θ Λ */
	{ 0x039e, 0x039e, 0x18 }, { 0x03a0, 0x03a0, 0x19 }, { 0x03a3, 0x03a3, 0x1a }, /* Ξ Π Σ */
	{ 0x03a5, 0x03a5, 0x1b }, { 0x03a6, 0x03a6, 0x1c }, { 0x03a8, 0x03a8, 0x1d }, /* Υ Φ Ψ */
	{ 0x03a9, 0x03a9, 0x1e }, { 0x03b1, 0x03b1, 0x1f }, /* Ω α */
	{ 0x0413, 0x0413, 0x14, true }, { 0x041f, 0x041f, 0x19, true }, /* Г П */
	{ 0x0424, 0x0424, 0x1c, true }, { 0x2020, 0x2020, 0x11 }, /* Ф † */
	{ 0x203e, 0x203e, 0xff }, { 0x20a7, 0x20a7, 0xe7 }, /* ‾ ₧ */
	{ 0x2122, 0x2122, 0x10 }, { 0x2190, 0x2190, 0x7f }, /* ™ ← */
	{ 0x2192, 0x2192, 0x7e }, { 0x221a, 0x221a, 0xfe }, /* → √ */
	{ 0x2260, 0x2260, 0xfd }, { 0x2264, 0x2264, 0xf9 }, /* ≠ ≤ */
	{ 0x2265, 0x2265, 0xfa }, { 0xff61, 0xff9e, 0xa1 }, /* ≥ ｡-ﾞ */
	{ 0xff9f, 0xff9f, 0xdf, true }, /* ﾟ */
};

static const struct oki_charmap st7032_charmap = {
	.runs = st7032_runs,
	.nr_runs = ARRAY_SIZE(st7032_runs),
};

static struct st7032 *to_st7032(struct oki_device *odev)
{
	return container_of(odev, struct st7032, lcd.odev);
}

static int st7032_select_table(struct oki_lcd *lcd, u8 table)
{
	return oki_lcd_send(lcd, 0, OKI_LCD_INSTRUCTION,
			    ST7032_FUNCTION | (lcd->ctrls[0].function & OKI_LCD_TWO_LINES) | table);
}

/* Returns to the normal table, even after an error. @err is the result so far. */
static int st7032_end_extended(struct oki_lcd *lcd, int err)
{
	if (!err)
		err = st7032_select_table(lcd, 0) ?: oki_lcd_flush(lcd);
	/* The queued bytes may be lost, so select it once more, but keep the first error. */
	if (err && !st7032_select_table(lcd, 0))
		oki_lcd_flush(lcd);

	return err;
}

static int st7032_set_voltage(struct st7032 *chip, unsigned int contrast)
{
	struct oki_lcd *lcd = &chip->lcd;
	const u8 instructions[] = {
		ST7032_BIAS_AND_CLOCK,
		ST7032_CONTRAST | (contrast & 0xf),
		ST7032_POWER | (lcd->odev.layout.icons ? ST7032_ICONS_ON : 0) |
			(chip->booster ? ST7032_BOOSTER_ON : 0) | contrast >> 4,
		ST7032_FOLLOWER_ON | (chip->booster ? ST7032_3V3_RATIO : ST7032_5V_RATIO),
	};
	int err = st7032_select_table(lcd, ST7032_EXTENDED);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(instructions) && !err; i++)
		err = oki_lcd_send(lcd, 0, OKI_LCD_INSTRUCTION, instructions[i]);

	return st7032_end_extended(lcd, err);
}

static int st7032_write(struct oki_device *odev, enum oki_ram_id id,
			const u8 *bytes, const unsigned long *dirty)
{
	struct oki_lcd *lcd = to_oki_lcd(odev);
	int err;

	if (id != OKI_RAM_ICONS)
		return oki_lcd_ops.write(odev, id, bytes, dirty);

	/* The datasheet does not say that an icon address outlasts a change of table. */
	lcd->ctrls[0].ram = NULL;
	err = st7032_select_table(lcd, ST7032_EXTENDED);
	if (!err)
		err = oki_lcd_ops.write(odev, id, bytes, dirty);

	return st7032_end_extended(lcd, err);
}

static int st7032_init(struct oki_device *odev, const struct oki_settings *settings, bool cold)
{
	static const u8 blank[ST7032_ICON_BYTES];
	/* The chip shows all its icon RAM, and no reset clears it. The core writes the rest. */
	unsigned long undeclared = ULONG_MAX << DIV_ROUND_UP(odev->layout.icons, OKI_GLYPH_COLUMNS);
	int err = oki_lcd_ops.init(odev, settings, cold);

	if (!err)
		err = st7032_write(odev, OKI_RAM_ICONS, blank, &undeclared);
	if (!err)
		err = st7032_set_voltage(to_st7032(odev), settings->contrast);
	if (!err && cold)
		oki_wait_us(ST7032_FOLLOWER_MS * USEC_PER_MSEC);

	return err;
}

static int st7032_configure(struct oki_device *odev, const struct oki_settings *settings,
			    const struct oki_settings *old, unsigned int cursor)
{
	int err;

	if (old && old->contrast != settings->contrast) {
		err = st7032_set_voltage(to_st7032(odev), settings->contrast);
		if (err)
			return err;
	}

	return oki_lcd_ops.configure(odev, settings, old, cursor);
}

static const struct oki_chip_ops st7032_ops = {
	.power_off = oki_lcd_power_off,
	.begin_update = oki_lcd_begin_update,
	.init = st7032_init,
	.cell_address = oki_lcd_cell_address,
	.clear = oki_lcd_clear,
	.write = st7032_write,
	.configure = st7032_configure,
};

static const struct oki_lcd_expansion st7032_icons = {
	.icon_ram = {
		.address_register = OKI_LCD_INSTRUCTION,
		.set_address = ST7032_SET_ICON_ADDRESS,
		.size = ST7032_ICON_BYTES,
	},
};

static const struct oki_lcd_variant st7032 = {
	.chip = { .name = "st7032", .charmap = &st7032_charmap, .ops = &st7032_ops,
		  .reset_us = 200 },
	.max_rows = 2,
	.max_columns = 16,
	.slowest_hz = 350000,
	.expansion = &st7032_icons,
};

/* Refuses the booster if the device tree itself says that the supply is too high for it. */
static int st7032_check_supply(struct device *dev)
{
	struct regulator *vdd = devm_oki_supply_get(dev, "vdd");

	if (IS_ERR_OR_NULL(vdd))
		return PTR_ERR_OR_ZERO(vdd);
	if (regulator_get_voltage(vdd) > ST7032_MAX_BOOSTER_UV)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,booster must be absent when vdd-supply is above 3.5 V\n");

	return 0;
}

static int st7032_read_properties(struct st7032 *chip)
{
	static const char *const unsupported[] = { "oki,font-5x10", "pwms", NULL };
	struct oki_layout *layout = &chip->lcd.odev.layout;
	struct device *dev = chip->lcd.odev.dev;
	int err;

	err = oki_property_refuse(dev, unsupported, "on an ST7032");
	if (err)
		return err;

	chip->booster = device_property_read_bool(dev, "sitronix,booster");
	err = chip->booster ? st7032_check_supply(dev) : 0;
	if (err)
		return err;

	if (device_property_present(dev, "sitronix,cgram-glyphs"))
		err = device_property_read_u32(dev, "sitronix,cgram-glyphs", &layout->slots);
	if (err || (layout->slots != 0 && layout->slots != 6 && layout->slots != 8))
		return dev_err_probe(dev, -EINVAL, "sitronix,cgram-glyphs must be 0, 6 or 8\n");
	if (layout->slots < 8)
		layout->features |= OKI_HAS_LOW_ROM;

	layout->features &= ~OKI_HAS_TALL_FONT;
	layout->max_contrast = ST7032_MAX_CONTRAST;
	layout->default_contrast = chip->booster ? ST7032_3V3_CONTRAST : ST7032_5V_CONTRAST;
	layout->icons_per_byte = OKI_GLYPH_COLUMNS;

	return oki_property_read_optional(dev, "sitronix,icon-dots", 0,
					  ST7032_ICON_BYTES * OKI_GLYPH_COLUMNS, &layout->icons);
}

static int st7032_probe(struct i2c_client *client)
{
	static const char *const properties[] = {
		"reset-gpios", "sitronix,booster", "sitronix,cgram-glyphs", "sitronix,icon-dots",
		NULL
	};
	struct device *dev = &client->dev;
	struct oki_lcd_bus *bus;
	struct st7032 *chip;
	int err;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	bus = devm_oki_i2c_lcd_get(client, true);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	bus->properties = properties;
	err = oki_lcd_setup(&chip->lcd, dev, &st7032, bus);
	if (err)
		return err;

	err = st7032_read_properties(chip);
	if (err)
		return err;

	return devm_oki_panel_register(&chip->lcd.odev);
}

static const struct of_device_id st7032_of_match[] = {
	{ .compatible = "sitronix,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_of_match);

static struct i2c_driver st7032_driver = {
	.driver = {
		.name = "oki-st7032",
		.of_match_table = st7032_of_match,
		.pm = pm_sleep_ptr(&oki_panel_pm_ops),
	},
	.I2C_DRIVER_PROBE = st7032_probe,
	.shutdown = oki_lcd_i2c_shutdown,
};
module_i2c_driver(st7032_driver);

MODULE_AUTHOR("oki-charlcd contributors");
MODULE_DESCRIPTION("Sitronix ST7032i character LCD driver");
MODULE_LICENSE("GPL");
