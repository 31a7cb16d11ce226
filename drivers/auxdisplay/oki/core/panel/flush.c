// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends a chip the difference between a frame and the cache. Probe, resume,
 * refresh and recovery from an error all come here, with the cache invalidated.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "panel.h"

/* Marks the bytes in which @cached differs from @wanted. Returns true if there are any. */
static bool oki_ram_diff(unsigned long *dirty, const struct oki_ram *wanted,
			 const struct oki_ram *cached)
{
	unsigned int i;

	bitmap_andnot(dirty, wanted->valid, cached->valid, OKI_RAM_SIZE);
	for_each_set_bit(i, wanted->valid, OKI_RAM_SIZE)
		if (wanted->bytes[i] != cached->bytes[i])
			__set_bit(i, dirty);

	return !bitmap_empty(dirty, OKI_RAM_SIZE);
}

static int oki_flush_ram(struct oki_device *odev, enum oki_ram_id id,
			 struct oki_ram *cached, const struct oki_ram *wanted)
{
	DECLARE_BITMAP(dirty, OKI_RAM_SIZE);
	unsigned int i;

	if (!oki_ram_diff(dirty, wanted, cached))
		return 0;

	for_each_set_bit(i, dirty, OKI_RAM_SIZE)
		cached->bytes[i] = wanted->bytes[i];
	bitmap_or(cached->valid, cached->valid, dirty, OKI_RAM_SIZE);

	return odev->chip->ops->write(odev, id, cached->bytes, dirty);
}

/* Erases the cells whose CGRAM slot is about to be reused, or they would show the new glyph. */
static int oki_flush_erase_recycled(struct oki_device *odev, struct oki_ram *cached,
				    const struct oki_frame *frame)
{
	struct oki_ram spaces = { };
	unsigned int i;

	for_each_set_bit(i, cached->valid, OKI_RAM_SIZE) {
		if (cached->bytes[i] < OKI_MAX_SLOTS &&
		    frame->recycled_codes & BIT(cached->bytes[i])) {
			spaces.bytes[i] = frame->space;
			__set_bit(i, spaces.valid);
		}
	}

	return oki_flush_ram(odev, OKI_RAM_CELLS, cached, &spaces);
}

static bool oki_any_icon_stays_on(const struct oki_ram *cached, const struct oki_ram *wanted)
{
	unsigned int i;

	for_each_set_bit(i, wanted->valid, OKI_RAM_SIZE)
		if (cached->bytes[i] & wanted->bytes[i])
			return true;

	return false;
}

/* Lets the chip use its Clear instruction, unless text or icons that stay would flicker. */
static int oki_flush_clear(struct oki_device *odev, struct oki_cache *cache,
			   const struct oki_frame *frame)
{
	struct oki_ram *cached = &cache->ram[OKI_RAM_CELLS], *icons = &cache->ram[OKI_RAM_ICONS];
	const struct oki_ram *wanted = &frame->ram[OKI_RAM_CELLS];
	bool after_space = true;
	unsigned int i, writes_avoided = 0;
	int cleared;

	if (!odev->chip->ops->clear || frame->settings.shift || cache->settings.shift ||
	    oki_any_icon_stays_on(icons, &frame->ram[OKI_RAM_ICONS]))
		return 0;

	for_each_set_bit(i, wanted->valid, OKI_RAM_SIZE) {
		bool is_space = wanted->bytes[i] == frame->space;
		bool changes = wanted->bytes[i] != cached->bytes[i];

		if (!is_space && !changes)
			return 0;

		/*
		 * Count the writes that Clear would save. The first space of a run
		 * does not count, because skipping the run takes a Set Address.
		 */
		writes_avoided += changes && is_space && after_space;
		after_space = is_space;
	}

	cleared = odev->chip->ops->clear(odev, frame->space, writes_avoided);
	if (cleared <= 0)
		return cleared;

	memset(cached->bytes, frame->space, sizeof(cached->bytes));

	/* Some chips clear their icons too, and some do not. */
	for_each_set_bit(i, icons->valid, OKI_RAM_SIZE)
		if (icons->bytes[i])
			__clear_bit(i, icons->valid);

	return 0;
}

static int oki_flush_begin(struct oki_device *odev, struct oki_cache *cache)
{
	int lost_power;

	if (cache->state == OKI_CACHE_POWER_ON || !odev->chip->ops->begin_update)
		return 0;

	lost_power = odev->chip->ops->begin_update(odev);
	if (lost_power <= 0)
		return lost_power;

	oki_cache_invalidate(cache, OKI_CACHE_POWER_ON);
	return 0;
}

static int oki_flush_reinit(struct oki_device *odev, struct oki_cache *cache,
			    const struct oki_frame *frame)
{
	bool read_back = cache->state == OKI_CACHE_READ_BACK && odev->readable;
	const struct oki_chip_ops *ops = odev->chip->ops;
	enum oki_ram_id id;
	int err;

	err = ops->init(odev, &frame->settings, cache->state == OKI_CACHE_POWER_ON);
	if (err)
		return err;

	for (id = 0; id < OKI_RAM_COUNT; id++) {
		struct oki_ram *cached = &cache->ram[id];

		bitmap_zero(cached->valid, OKI_RAM_SIZE);
		if (!read_back || bitmap_empty(frame->ram[id].valid, OKI_RAM_SIZE))
			continue;

		bitmap_copy(cached->valid, frame->ram[id].valid, OKI_RAM_SIZE);
		err = ops->read(odev, id, cached);
		if (err)
			return err;
	}

	return 0;
}

static int oki_flush_frame(struct oki_device *odev, struct oki_cache *cache,
			   const struct oki_frame *frame)
{
	enum oki_ram_id id;
	bool valid;
	int err;

	err = oki_flush_begin(odev, cache);
	if (err)
		return err;

	valid = cache->state == OKI_CACHE_VALID;
	err = valid ? oki_flush_clear(odev, cache, frame) : oki_flush_reinit(odev, cache, frame);
	if (err)
		return err;

	if (frame->recycled_codes) {
		err = oki_flush_erase_recycled(odev, &cache->ram[OKI_RAM_CELLS], frame);
		if (err)
			return err;
	}

	for (id = 0; id < OKI_RAM_COUNT; id++) {
		err = oki_flush_ram(odev, id, &cache->ram[id], &frame->ram[id]);
		if (err)
			return err;
	}

	return odev->chip->ops->configure(odev, &frame->settings, valid ? &cache->settings : NULL,
					  frame->cursor);
}

int oki_flush(struct oki_device *odev, struct oki_cache *cache, const struct oki_frame *frame)
{
	int err;

	/* The number of lines and the font can only be set while initialising. */
	if (frame->settings.two_lines != cache->settings.two_lines ||
	    frame->settings.tall_font != cache->settings.tall_font)
		oki_cache_invalidate(cache, OKI_CACHE_INVALID);

	err = oki_flush_frame(odev, cache, frame);
	if (err) {
		oki_cache_invalidate(cache, OKI_CACHE_INVALID);
		return err;
	}

	cache->settings = frame->settings;
	cache->state = OKI_CACHE_VALID;
	return 0;
}

/* Reads back the cells that were just sent. Returns -ENODEV if no chip is there to hold them. */
int oki_flush_check_presence(struct oki_device *odev, struct oki_cache *cache)
{
	const struct oki_ram *sent = &cache->ram[OKI_RAM_CELLS];
	DECLARE_BITMAP(wrong, OKI_RAM_SIZE);
	struct oki_ram found = *sent;
	int err;

	err = odev->chip->ops->read(odev, OKI_RAM_CELLS, &found);
	if (err) {
		oki_cache_invalidate(cache, OKI_CACHE_INVALID);
		return err;
	}

	return oki_ram_diff(wrong, sent, &found) ? -ENODEV : 0;
}
