/* SPDX-License-Identifier: GPL-2.0-only */
/* The serial bus of the OKI chips, on the plainest of SPI hosts. */
#ifndef OKI_SERIAL_H
#define OKI_SERIAL_H

#include <linux/types.h>

struct oki_serial;
struct spi_device;

/**
 * struct oki_serial_spec - a chip's side of the bus, with minimum times
 * @lsb_first: the chip takes bit 0 first
 * @max_length: bytes in the longest frame
 * @select_setup_ns: from chip select to the first clock edge
 * @select_hold_ns: from the last clock edge to the release of chip select
 * @deselect_ns: between frames
 * @gap_us: after each byte that the chip has to digest, within a frame
 */
struct oki_serial_spec {
	bool lsb_first;
	unsigned int max_length;
	u16 select_setup_ns;
	u16 select_hold_ns;
	u16 deselect_ns;
	u16 gap_us;
};

struct oki_serial *devm_oki_serial_get(struct spi_device *spi,
				       const struct oki_serial_spec *spec);
int oki_serial_write(struct oki_serial *serial, const u8 *bytes, unsigned int length,
		     unsigned int gaps);
int oki_serial_exchange(struct oki_serial *serial, const u8 *bytes, unsigned int length,
			unsigned int gaps);

#endif /* OKI_SERIAL_H */
