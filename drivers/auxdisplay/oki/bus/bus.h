/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways to reach a chip: GPIO lines, I2C and SPI. All functions may sleep. */
#ifndef OKI_BUS_H
#define OKI_BUS_H

#include <linux/ktime.h>
#include <linux/math64.h>

#include "../core/chip.h"

struct i2c_client;
struct oki_lcd_bus;
struct oki_serial;
struct spi_device;

/* A 40x4 module has two controllers on one bus, each with its own E line. */
#define OKI_LCD_MAX_CTRLS	2

#define OKI_LCD_RS0		BIT(0)
#define OKI_LCD_RS1		BIT(1)
/* Not a line: a 4-bit bus sends only the upper half of the byte. */
#define OKI_LCD_ONE_STROBE	BIT(2)

/* A register, as the levels of the select lines. RS1 counts as high on a chip without it. */
enum oki_lcd_register {
	OKI_LCD_EXPANSION = 0,
	OKI_LCD_INSTRUCTION = OKI_LCD_RS1,
	OKI_LCD_DATA = OKI_LCD_RS1 | OKI_LCD_RS0,
};

/**
 * struct oki_lcd_bus_ops - moves bytes to and from HD44780-like controllers
 * @reset: optional; ends any transfer that an error left unfinished
 * @write: sends one byte to controller @ctrl, which gets it no sooner than @when
 * @flush: only for a bus that queues writes, and itself keeps them apart; sends the queue
 * @set_backlight: optional; switches the backlight
 * @lost_power: optional; returns 1 if the panel has lost power since @reset
 * @read: for a readable bus; returns one byte from the data register
 * @is_busy: for a readable bus; returns the busy flag, read no sooner than @when
 * @release: optional; drives every line low, so that none powers a chip that is off
 *
 * Each may return a negative error number.
 */
struct oki_lcd_bus_ops {
	int (*reset)(struct oki_lcd_bus *bus);
	int (*write)(struct oki_lcd_bus *bus, unsigned int ctrl,
		     enum oki_lcd_register reg, u8 byte, ktime_t when);
	int (*flush)(struct oki_lcd_bus *bus);
	int (*set_backlight)(struct oki_lcd_bus *bus, bool on);
	int (*lost_power)(struct oki_lcd_bus *bus);
	int (*read)(struct oki_lcd_bus *bus, unsigned int ctrl);
	int (*is_busy)(struct oki_lcd_bus *bus, unsigned int ctrl, ktime_t when);
	int (*release)(struct oki_lcd_bus *bus);
};

/**
 * struct oki_lcd_bus - the connection to an HD44780-like panel
 * @ops: its operations
 * @properties: those that only this kind of connection has, ending with NULL; or NULL
 * @width: 4 or 8 data lines; 0 on a serial bus, which ignores the chip's data length
 * @nr_ctrls: the number of controllers on the bus
 * @busy_ns: how long an ordinary instruction takes; set by the chip driver
 * @byte_ns: roughly how long a write takes on a slow bus; 0 on a fast one
 * @poll_ns: roughly how much a read of the busy flag adds to a write
 * @has_rs1: the ML9044's second register select is wired
 * @readable: the board allows reading from the chip
 */
struct oki_lcd_bus {
	const struct oki_lcd_bus_ops *ops;
	const char *const *properties;
	unsigned int width;
	unsigned int nr_ctrls;
	u32 busy_ns;
	u32 byte_ns;
	u32 poll_ns;
	bool has_rs1;
	bool readable;
};

/**
 * struct oki_parallel_spec - a chip's parallel interface, with its minimum times
 * @address_setup_ns: from RS and R/W to the rise of E
 * @enable_high_ns: E high, which also covers data set-up and read delay
 * @enable_low_ns: E low
 * @cycle_ns: from one rise of E to the next
 * @edge_ns: the slowest edge that the chip allows, which is added to each time
 * @has_rs1: the chip has a second register select, and a panel has only one such chip
 */
struct oki_parallel_spec {
	unsigned int address_setup_ns;
	unsigned int enable_high_ns;
	unsigned int enable_low_ns;
	unsigned int cycle_ns;
	unsigned int edge_ns;
	bool has_rs1;
};

/**
 * struct oki_i2c - an I2C device, and what its adapter can do
 * @client: the device
 * @kind: what the log calls it
 * @max_message: the most bytes that the adapter sends in one message
 * @hz: the bus's speed, or 0 if that is not known
 * @byte_ns: the shortest time that a byte and its acknowledge can take
 * @typical_byte_ns: the time that they probably take
 * @max_burst: the most bytes in a message that holds the bus for 10 ms or less;
 *	0 if the bus's speed is not known
 * @answered: it has acknowledged a message since probe
 * @absent: it did not acknowledge the last message
 */
struct oki_i2c {
	struct i2c_client *client;
	const char *kind;
	unsigned int max_message;
	u32 hz;
	u32 byte_ns;
	u32 typical_byte_ns;
	unsigned int max_burst;
	bool answered;
	bool absent;
};

#define OKI_EXPANDER_MAX_LEVELS	125U

/* The port expander of a backpack: an MCP23008, or else a PCF8574 or PCF8574A. */
struct oki_expander {
	struct oki_i2c i2c;
	bool is_mcp23008;
};

/**
 * struct oki_serial_spec - a chip's serial interface
 * @lsb_first: the chip takes bit 0 first
 * @max_hz: the fastest clock that leaves the chip a margin
 * @max_length: bytes in the longest frame
 * @select_hold_us: from the last clock edge to the release of chip select
 * @gap_us: the pause after a byte that the chip has to process, within a frame
 * @dummy: if not 0, a frame of this one byte is sent before every frame. It must
 *	do nothing, even if an extra clock edge shifts it by one bit.
 */
struct oki_serial_spec {
	bool lsb_first;
	u32 max_hz;
	unsigned int max_length;
	u16 select_hold_us;
	u16 gap_us;
	u8 dummy;
};

/* What a chip may need from its SPI host: gaps in a frame, reads, an active-high select. */
#define OKI_SERIAL_GAPS		BIT(0)
#define OKI_SERIAL_READS	BIT(1)
#define OKI_SERIAL_CS_HIGH	BIT(2)

/* How long @clocks take on an oscillator of @hz. */
static inline u32 oki_clocks_to_ns(u32 clocks, u32 hz)
{
	return DIV_ROUND_UP_ULL((u64)clocks * NSEC_PER_SEC, hz);
}

/* parallel.c */
struct oki_lcd_bus *devm_oki_parallel_get(struct device *dev,
					  const struct oki_parallel_spec *spec);

/* i2c.c */
int oki_i2c_init(struct oki_i2c *i2c, struct i2c_client *client, const char *kind);
int oki_i2c_write(struct oki_i2c *i2c, const u8 *bytes, unsigned int count);

/* i2c-lcd.c */
struct oki_lcd_bus *devm_oki_i2c_lcd_get(struct i2c_client *client, bool has_co);

/* backpack.c */
struct oki_lcd_bus *devm_oki_backpack_get(struct i2c_client *client,
					  const struct oki_parallel_spec *spec);

/* expander.c */
int oki_expander_init(struct oki_expander *expander, struct i2c_client *client);
int oki_expander_start(struct oki_expander *expander, u8 levels);
int oki_expander_send(struct oki_expander *expander, const u8 *levels, unsigned int count);
int oki_expander_was_reset(struct oki_expander *expander, u8 low_pin);

/* serial.c */
struct oki_serial *devm_oki_serial_get(struct spi_device *spi,
				       const struct oki_serial_spec *spec, unsigned int needs);
void oki_serial_shutdown(struct spi_device *spi);
int oki_serial_write(struct oki_serial *serial, const u8 *bytes, unsigned int length,
		     unsigned int gaps);
int oki_serial_exchange(struct oki_serial *serial, const u8 *bytes, unsigned int length,
			unsigned int gaps);
void oki_serial_lock(struct oki_serial *serial);
void oki_serial_unlock(struct oki_serial *serial);

#endif /* OKI_BUS_H */
