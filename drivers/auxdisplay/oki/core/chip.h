/* SPDX-License-Identifier: GPL-2.0-only */
/* The contract between the core and a chip driver. */
#ifndef OKI_CHIP_H
#define OKI_CHIP_H

#include <linux/bitops.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "layout.h"

struct device;
struct gpio_desc;
struct oki_charmap;
struct oki_controller;
struct regulator;

/**
 * enum oki_ram_id - the memories of a chip, in the order they are written
 * @OKI_RAM_GLYPHS: a byte for each row; glyph n starts at 8n, or 16n if tall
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

/* An image of one memory. Only the bytes marked in @valid mean anything. */
struct oki_ram {
	u8 bytes[OKI_RAM_SIZE];
	DECLARE_BITMAP(valid, OKI_RAM_SIZE);
};

/**
 * struct oki_chip_ops - what the core asks of a chip
 * @power_on: optional; VDD has just come on, and the chip has seen no traffic
 * @power_off: optional; the display is dark, and VDD is about to go
 * @begin_update: optional. Returns 1 if the chip has been unplugged since
 *	@init, and needs a cold one.
 * @init: brings the chip from any state to a known one, for @settings' lines
 *	and font. It blanks the display if, and only if, @cold says that this is
 *	the first call after power-on. The core then writes all the RAM.
 * @cell_address: optional; where in OKI_RAM_CELLS the cell at a place on the
 *	glass is kept. The default is row by row.
 * @clear: optional; may set every cell to @blank and every icon to 0, and then
 *	returns 1, if that and writing the cells in @dirty_after is faster than
 *	writing those in @dirty
 * @write: sends those of @bytes that are marked in @dirty
 * @read: needed if the controller is readable; fetches the bytes marked valid
 *	in @ram, and unmarks any that it cannot tell
 * @configure: ends each update by applying @settings, with the cursor at the
 *	cell address @cursor. @old is what it last applied, or NULL after @init.
 *
 * Calls never overlap. All may sleep, but for @cell_address. After an error
 * the core starts again from @init.
 */
struct oki_chip_ops {
	int (*power_on)(struct oki_controller *ctl);
	int (*power_off)(struct oki_controller *ctl);
	int (*begin_update)(struct oki_controller *ctl);
	int (*init)(struct oki_controller *ctl, const struct oki_settings *settings, bool cold);
	unsigned int (*cell_address)(const struct oki_controller *ctl,
				     const struct oki_settings *settings,
				     unsigned int row, unsigned int column);
	int (*clear)(struct oki_controller *ctl, u8 blank, const unsigned long *dirty,
		     const unsigned long *dirty_after);
	int (*write)(struct oki_controller *ctl, enum oki_ram_id id,
		     const u8 *bytes, const unsigned long *dirty);
	int (*read)(struct oki_controller *ctl, enum oki_ram_id id, struct oki_ram *ram);
	int (*configure)(struct oki_controller *ctl, const struct oki_settings *settings,
			 const struct oki_settings *old, unsigned int cursor);
};

/**
 * struct oki_chip - a kind of chip
 * @name: as sysfs shows it
 * @charmap: its standard ROM
 * @ops: its operations
 * @off_at_shutdown: it must be powered down in order; others keep their text
 */
struct oki_chip {
	const char *name;
	const struct oki_charmap *charmap;
	const struct oki_chip_ops *ops;
	bool off_at_shutdown;
};

/**
 * struct oki_controller - one chip as it is wired; embed it in the driver's data
 * @dev: the bus device, whose driver data the core takes
 * @chip: what it is
 * @layout: what this board makes of it
 * @readable: the board can take the chip's output levels
 */
struct oki_controller {
	struct device *dev;
	const struct oki_chip *chip;
	struct oki_layout layout;
	bool readable;
};

/* The MSM6222B's table, which the HD44780 calls A00. */
extern const struct oki_charmap oki_charmap_japanese;
/* ASCII at 20h-7Eh, and nothing else. */
extern const struct oki_charmap oki_charmap_ascii;

int devm_oki_panel_register(struct oki_controller *ctl);
int oki_controller_update(struct oki_controller *ctl);
void oki_panel_shutdown(struct device *dev);
extern const struct dev_pm_ops oki_panel_pm_ops;

int oki_property_read(struct device *dev, const char *name, u32 min, u32 max,
		      const char *condition, u32 *value);
int oki_property_read_optional(struct device *dev, const char *name, u32 min, u32 max,
			       u32 *value);
int oki_property_read_one_row(struct device *dev, u32 max_columns, struct oki_layout *layout);
struct regulator *devm_oki_supply_get(struct device *dev, const char *name);
struct gpio_desc *devm_oki_line_get(struct device *dev, const char *name, bool asserted);

#endif /* OKI_CHIP_H */
