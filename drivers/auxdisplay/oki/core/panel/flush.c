// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one path to a chip. Probe, resume, refresh and recovery from an error
 * differ only in how little they trust the mirror.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "flush.h"

/* Marks the bytes of @wanted that @held lacks; true if there are any. */
static bool oki_ram_diff(unsigned long *dirty, const struct oki_ram *wanted,
			 const struct oki_ram *held)
{
	unsigned int i;

	bitmap_andnot(dirty, wanted->valid, held->valid, OKI_RAM_SIZE);
	for_each_set_bit(i, wanted->valid, OKI_RAM_SIZE)
		if (wanted->bytes[i] != held->bytes[i])
			__set_bit(i, dirty);

	return !bitmap_empty(dirty, OKI_RAM_SIZE);
}

static int oki_flush_ram(struct oki_controller *ctl, enum oki_ram_id id,
			 struct oki_ram *held, const struct oki_ram *wanted)
{
	DECLARE_BITMAP(dirty, OKI_RAM_SIZE);
	unsigned int i;

	if (!oki_ram_diff(dirty, wanted, held))
		return 0;

	for_each_set_bit(i, dirty, OKI_RAM_SIZE)
		held->bytes[i] = wanted->bytes[i];
	bitmap_or(held->valid, held->valid, dirty, OKI_RAM_SIZE);

	return ctl->chip->ops->write(ctl, id, held->bytes, dirty);
}

/* Old text must leave the glass before its slot is redrawn, or it would morph. */
static int oki_flush_vacate_slots(struct oki_controller *ctl, struct oki_ram *held,
				  const struct oki_frame *frame)
{
	struct oki_ram blanks = { };
	unsigned int i;

	for_each_set_bit(i, held->valid, OKI_RAM_SIZE) {
		if (held->bytes[i] < OKI_MAX_SLOTS && frame->recycled_codes & BIT(held->bytes[i])) {
			blanks.bytes[i] = frame->blank;
			__set_bit(i, blanks.valid);
		}
	}

	return oki_flush_ram(ctl, OKI_RAM_CELLS, held, &blanks);
}

static bool oki_icons_stay_lit(const struct oki_ram *held, const struct oki_ram *wanted)
{
	unsigned int i;

	for_each_set_bit(i, wanted->valid, OKI_RAM_SIZE)
		if (held->bytes[i] & wanted->bytes[i])
			return true;

	return false;
}

/* Offers the chip to clear itself, unless that would make anything blink that is to stay. */
static int oki_flush_clear(struct oki_controller *ctl, struct oki_mirror *mirror,
			   const struct oki_frame *frame)
{
	struct oki_ram *held = &mirror->ram[OKI_RAM_CELLS], *icons = &mirror->ram[OKI_RAM_ICONS];
	const struct oki_ram *wanted = &frame->ram[OKI_RAM_CELLS];
	DECLARE_BITMAP(written, OKI_RAM_SIZE) = { };
	DECLARE_BITMAP(dirty, OKI_RAM_SIZE) = { };
	unsigned int i;
	int cleared;

	if (!ctl->chip->ops->clear || frame->settings.shift || mirror->settings.shift ||
	    oki_icons_stay_lit(icons, &frame->ram[OKI_RAM_ICONS]))
		return 0;

	for_each_set_bit(i, wanted->valid, OKI_RAM_SIZE) {
		if (wanted->bytes[i] != held->bytes[i])
			__set_bit(i, dirty);
		else if (wanted->bytes[i] != frame->blank)
			return 0;

		if (wanted->bytes[i] != frame->blank)
			__set_bit(i, written);
	}

	cleared = ctl->chip->ops->clear(ctl, frame->blank, dirty, written);
	if (cleared <= 0)
		return cleared;

	memset(held->bytes, frame->blank, sizeof(held->bytes));
	memset(icons->bytes, 0, sizeof(icons->bytes));
	return 0;
}

static int oki_flush_begin(struct oki_controller *ctl, struct oki_mirror *mirror)
{
	int lost;

	if (mirror->trust == OKI_TRUST_COLD || !ctl->chip->ops->begin_update)
		return 0;

	lost = ctl->chip->ops->begin_update(ctl);
	if (lost <= 0)
		return lost;

	oki_mirror_doubt(mirror, OKI_TRUST_COLD);
	return 0;
}

static int oki_flush_restart(struct oki_controller *ctl, struct oki_mirror *mirror,
			     const struct oki_frame *frame)
{
	bool read_back = mirror->trust == OKI_TRUST_READ_BACK && ctl->readable;
	const struct oki_chip_ops *ops = ctl->chip->ops;
	enum oki_ram_id id;
	int err;

	err = ops->init(ctl, &frame->settings, mirror->trust == OKI_TRUST_COLD);
	if (err)
		return err;

	for (id = 0; id < OKI_RAM_COUNT; id++) {
		struct oki_ram *held = &mirror->ram[id];

		bitmap_zero(held->valid, OKI_RAM_SIZE);
		if (!read_back || bitmap_empty(frame->ram[id].valid, OKI_RAM_SIZE))
			continue;

		bitmap_copy(held->valid, frame->ram[id].valid, OKI_RAM_SIZE);
		err = ops->read(ctl, id, held);
		if (err)
			return err;
	}

	return 0;
}

static int oki_flush_frame(struct oki_controller *ctl, struct oki_mirror *mirror,
			   const struct oki_frame *frame)
{
	enum oki_ram_id id;
	bool trusted;
	int err;

	err = oki_flush_begin(ctl, mirror);
	if (err)
		return err;

	trusted = mirror->trust == OKI_TRUST_FULL;
	err = trusted ? oki_flush_clear(ctl, mirror, frame) : oki_flush_restart(ctl, mirror, frame);
	if (err)
		return err;

	if (frame->recycled_codes) {
		err = oki_flush_vacate_slots(ctl, &mirror->ram[OKI_RAM_CELLS], frame);
		if (err)
			return err;
	}

	for (id = 0; id < OKI_RAM_COUNT; id++) {
		err = oki_flush_ram(ctl, id, &mirror->ram[id], &frame->ram[id]);
		if (err)
			return err;
	}

	return ctl->chip->ops->configure(ctl, &frame->settings, trusted ? &mirror->settings : NULL,
					 frame->cursor);
}

int oki_flush(struct oki_controller *ctl, struct oki_mirror *mirror,
	      const struct oki_frame *frame)
{
	int err;

	/* Lines and font are fixed by initialisation. */
	if (frame->settings.two_lines != mirror->settings.two_lines ||
	    frame->settings.tall_font != mirror->settings.tall_font)
		oki_mirror_doubt(mirror, OKI_TRUST_NONE);

	err = oki_flush_frame(ctl, mirror, frame);
	if (err) {
		oki_mirror_doubt(mirror, OKI_TRUST_NONE);
		return err;
	}

	mirror->settings = frame->settings;
	mirror->trust = OKI_TRUST_FULL;
	return 0;
}

/* After a flush: floating lines cannot give back the cells that were sent. */
int oki_flush_check_presence(struct oki_controller *ctl, struct oki_mirror *mirror)
{
	const struct oki_ram *sent = &mirror->ram[OKI_RAM_CELLS];
	DECLARE_BITMAP(wrong, OKI_RAM_SIZE);
	struct oki_ram found = *sent;
	int err;

	err = ctl->chip->ops->read(ctl, OKI_RAM_CELLS, &found);
	if (err) {
		oki_mirror_doubt(mirror, OKI_TRUST_NONE);
		return err;
	}

	return oki_ram_diff(wrong, sent, &found) ? -ENODEV : 0;
}
