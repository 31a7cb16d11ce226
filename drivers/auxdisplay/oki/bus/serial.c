// SPDX-License-Identifier: GPL-2.0-only
/*
 * Many hosts, the Raspberry Pi's among them, have only 8-bit words, send the
 * MSB first and ignore word_delay. So bits are reversed here, and a gap is the
 * delay of a transfer that ends there.
 */

#include <linux/bitrev.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "serial.h"

#define OKI_SERIAL_MAX_HZ	2000000U

/**
 * struct oki_serial - one chip's connection
 * @spi: its device
 * @spec: its timing
 * @out: max_length bytes, allocated on their own so that DMA is safe
 * @in: likewise
 * @transfers: one for each byte, if the chip needs gaps
 */
struct oki_serial {
	struct spi_device *spi;
	const struct oki_serial_spec *spec;
	u8 *out;
	u8 *in;
	struct spi_transfer transfers[];
};

static struct spi_delay oki_spi_delay(u16 ns)
{
	return (struct spi_delay) { .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static u8 oki_serial_order(const struct oki_serial *serial, u8 byte)
{
	return serial->spec->lsb_first ? bitrev8(byte) : byte;
}

static int oki_serial_frame(struct oki_serial *serial, const u8 *bytes, unsigned int length,
			    unsigned int gaps, u8 *in)
{
	const struct oki_serial_spec *spec = serial->spec;
	unsigned int i;

	for (i = 0; i < length; i++)
		serial->out[i] = oki_serial_order(serial, bytes[i]);

	for (i = 0; i < gaps; i++) {
		serial->transfers[i] = (struct spi_transfer) {
			.tx_buf = &serial->out[i],
			.len = 1,
			.delay = { .value = spec->gap_us, .unit = SPI_DELAY_UNIT_USECS },
		};
	}
	serial->transfers[gaps] = (struct spi_transfer) {
		.tx_buf = length ? &serial->out[gaps] : NULL,
		.rx_buf = in,
		.len = length - gaps,
		.delay = oki_spi_delay(spec->select_hold_ns),
	};

	return spi_sync_transfer(serial->spi, serial->transfers, gaps + 1);
}

/**
 * oki_serial_write() - send one frame, under one chip select
 * @serial: the connection
 * @bytes: the frame, in the chip's own bit order; need not be DMA-safe
 * @length: its length
 * @gaps: how many of the first bytes a gap follows; less than @length
 *
 * Return: 0, or the host's error.
 */
int oki_serial_write(struct oki_serial *serial, const u8 *bytes, unsigned int length,
		     unsigned int gaps)
{
	return oki_serial_frame(serial, bytes, length, gaps, NULL);
}
EXPORT_SYMBOL_GPL(oki_serial_write);

/* As oki_serial_write(), but returns what the chip sent during the last byte. */
int oki_serial_exchange(struct oki_serial *serial, const u8 *bytes, unsigned int length,
			unsigned int gaps)
{
	return oki_serial_frame(serial, bytes, length, gaps, serial->in) ?:
	       oki_serial_order(serial, serial->in[length - gaps - 1]);
}
EXPORT_SYMBOL_GPL(oki_serial_exchange);

static int oki_serial_setup(struct spi_device *spi, const struct oki_serial_spec *spec)
{
	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;
	spi->bits_per_word = BITS_PER_BYTE;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, OKI_SERIAL_MAX_HZ);
	spi->cs_setup = oki_spi_delay(spec->select_setup_ns);
	spi->cs_inactive = oki_spi_delay(spec->deselect_ns);

	return spi_setup(spi);
}

/* Returns the connection, or an error pointer after logging its cause. */
struct oki_serial *devm_oki_serial_get(struct spi_device *spi,
				       const struct oki_serial_spec *spec)
{
	unsigned int transfers = spec->gap_us ? spec->max_length : 1;
	struct device *dev = &spi->dev;
	struct oki_serial *serial;
	int err;

	serial = devm_kzalloc(dev, struct_size(serial, transfers, transfers), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	serial->spi = spi;
	serial->spec = spec;
	serial->out = devm_kmalloc(dev, spec->max_length, GFP_KERNEL);
	serial->in = devm_kmalloc(dev, spec->max_length, GFP_KERNEL);
	if (!serial->out || !serial->in)
		return ERR_PTR(-ENOMEM);

	/*
	 * spi-gpio moves the clock to its idle level only after it has selected
	 * a chip, which takes that edge for a bit. An empty frame absorbs it.
	 */
	err = oki_serial_setup(spi, spec) ?: oki_serial_write(serial, NULL, 0, 0);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "cannot use SPI mode 3 at %u Hz\n",
					     spi->max_speed_hz));

	return serial;
}
EXPORT_SYMBOL_GPL(devm_oki_serial_get);

MODULE_AUTHOR("oki-charlcd contributors");
MODULE_DESCRIPTION("Serial bus of the OKI character display controllers");
MODULE_LICENSE("GPL");
