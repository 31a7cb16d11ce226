/* SPDX-License-Identifier: GPL-2.0-only */
/* The contract between the core and a chip driver. */
#ifndef OKI_CHIP_H
#define OKI_CHIP_H

#include <linux/bitops.h>
#include <linux/ktime.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "layout.h"

struct device;
struct gpio_desc;
struct oki_device;
struct pwm_device;
struct regulator;

/**
 * enum oki_ram_id - the memories of a chip, in the order they are written
 * @OKI_RAM_GLYPHS: CGRAM, a byte for each row; glyph n starts at 8n, or 16n if tall
 * @OKI_RAM_CELLS: a code for each cell
 * @OKI_RAM_ICONS: icons_per_byte dots a byte, the first in the highest bit
 * @OKI_RAM_CELL_BLINK: 0 or 1 for each cell, with OKI_HAS_BLINK
 * @OKI_RAM_ICON_BLINK: laid out as the icons, with OKI_HAS_BLINK
 * @OKI_RAM_COUNT: how many there are
 */
enum oki_ram_id {
	OKI_RAM_GLYPHS,
	OKI_RAM_CELLS,
	OKI_RAM_ICONS,
	OKI_RAM_CELL_BLINK,
	OKI_RAM_ICON_BLINK,
	OKI_RAM_COUNT
};

#define OKI_RAM_SIZE		OKI_MAX_CELLS

/* An image of one memory. @valid marks the bytes that a frame uses, or that a cache knows. */
struct oki_ram {
	u8 bytes[OKI_RAM_SIZE];
	DECLARE_BITMAP(valid, OKI_RAM_SIZE);
};

/**
 * struct oki_chip_ops - what the core asks of a chip
 * @power_on: optional; VDD has just come on, and the chip is still in reset
 * @power_off: the display is off, and a reset and the loss of VDD follow
 * @begin_update: optional; returns 1 if the chip has lost power since @init
 * @init: brings the chip from any state to a known one, for @settings' lines
 *	and font. @cold is true in the first call after power-on, and only then
 *	may it switch the display off. The core then writes all the RAM.
 * @cell_address: optional; returns the index in OKI_RAM_CELLS of the cell at a
 *	row and column. The default is row by row.
 * @clear: optional; if that is faster than writing @cells cells, sets every
 *	cell to @space and returns 1. Otherwise returns 0. It may switch icons off.
 * @write: sends those of @bytes that are marked in @dirty
 * @read: required if the device is readable; fetches the bytes marked valid in
 *	@ram, and clears the mark of any that it cannot read
 * @configure: ends each update by applying @settings, with the cursor at the
 *	cell address @cursor. @old is what it last applied, or NULL after @init.
 *
 * Calls never overlap. All except @cell_address may sleep, and may return a
 * negative error number. After an error the core starts again from @init.
 */
struct oki_chip_ops {
	int (*power_on)(struct oki_device *odev);
	int (*power_off)(struct oki_device *odev);
	int (*begin_update)(struct oki_device *odev);
	int (*init)(struct oki_device *odev, const struct oki_settings *settings, bool cold);
	unsigned int (*cell_address)(const struct oki_device *odev,
				     const struct oki_settings *settings,
				     unsigned int row, unsigned int column);
	int (*clear)(struct oki_device *odev, u8 space, unsigned int cells);
	int (*write)(struct oki_device *odev, enum oki_ram_id id,
		     const u8 *bytes, const unsigned long *dirty);
	int (*read)(struct oki_device *odev, enum oki_ram_id id, struct oki_ram *ram);
	int (*configure)(struct oki_device *odev, const struct oki_settings *settings,
			 const struct oki_settings *old, unsigned int cursor);
};

/**
 * struct oki_charmap_run - consecutive Unicode characters at consecutive ROM codes
 * @first: the first character
 * @last: the last character
 * @code: the code that shows @first
 * @alias: the codes show these characters, but read back as others
 */
struct oki_charmap_run {
	u16 first;
	u16 last;
	u8 code;
	bool alias;
};

/* The characters of a ROM. The runs are sorted by character, and begin with the space. */
struct oki_charmap {
	const struct oki_charmap_run *runs;
	unsigned int nr_runs;
};

/**
 * struct oki_chip - a kind of chip
 * @name: as sysfs shows it
 * @charmap: its standard ROM
 * @ops: its operations
 * @reset_us: how long its reset pin is held after power-on; 0 if it has no such pin
 * @off_at_shutdown: power it off at shutdown; other chips keep their last text
 */
struct oki_chip {
	const char *name;
	const struct oki_charmap *charmap;
	const struct oki_chip_ops *ops;
	unsigned int reset_us;
	bool off_at_shutdown;
};

/**
 * struct oki_device - one display as it is wired; embed it in the driver's data
 * @dev: the bus device, whose driver data the core sets and uses
 * @chip: the kind of chip
 * @layout: this display's geometry and features
 * @readable: the board allows reading from the chip
 */
struct oki_device {
	struct device *dev;
	const struct oki_chip *chip;
	struct oki_layout layout;
	bool readable;
};

/* The MSM6222B's table, which the HD44780 calls A00. */
extern const struct oki_charmap oki_charmap_japanese;
/* ASCII at 20h-7Eh, and nothing else. */
extern const struct oki_charmap oki_charmap_ascii;

int devm_oki_panel_register(struct oki_device *odev);
int oki_device_update(struct oki_device *odev);
void oki_panel_shutdown(struct device *dev);
extern const struct dev_pm_ops oki_panel_pm_ops;

int oki_property_read(struct device *dev, const char *name, u32 min, u32 max,
		      const char *condition, u32 *value);
int oki_property_read_optional(struct device *dev, const char *name, u32 min, u32 max,
			       u32 *value);
int oki_property_refuse(struct device *dev, const char *const *names, const char *reason);
void oki_property_warn_unused(struct device *dev, const char *const *chip, const char *const *bus);
int oki_property_read_one_row(struct device *dev, u32 max_columns, struct oki_layout *layout);
struct regulator *devm_oki_supply_get(struct device *dev, const char *name);
struct gpio_desc *devm_oki_gpio_get(struct device *dev, const char *name, bool asserted);
struct pwm_device *devm_oki_pwm_get(struct device *dev);
bool oki_system_is_halting(void);

ktime_t oki_wait_begin(u32 ns);
void oki_wait_until(ktime_t deadline);
void oki_wait_us(u32 us);

#endif /* OKI_CHIP_H */
