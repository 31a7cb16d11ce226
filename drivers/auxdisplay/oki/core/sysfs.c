// SPDX-License-Identifier: GPL-2.0-only
/* Which sysfs files a panel has, and what each one means. */

#include <linux/backlight.h>
#include <linux/bitmap.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "attribute.h"

#define OKI_MIN_SCROLL_STEP_MS		20
#define OKI_MAX_SCROLL_STEP_MS		(60 * MSEC_PER_SEC)
#define OKI_MIN_REFRESH_INTERVAL_MS	100
#define OKI_MAX_REFRESH_INTERVAL_MS	(24 * 60 * 60 * MSEC_PER_SEC)

#define OKI_GETTER(name, member)						\
	static unsigned int oki_##name##_get(const struct oki_panel *panel)	\
	{									\
		return panel->member;						\
	}

#define OKI_CONSTANT(name, member)						\
	OKI_GETTER(name, member)						\
	OKI_NUMBER_RO(name)

/* 0 or 1, or with OKI_NAMES() one of two names. */
#define OKI_FLAG(name, member, ...)						\
	OKI_GETTER(name, scene.screen.member)					\
	static bool oki_##name##_set(struct oki_panel *panel, unsigned int on)	\
	{									\
		if (on <= 1)							\
			panel->scene.screen.member = on;			\
		return on <= 1;							\
	}									\
	OKI_NUMBER_RW(name, __VA_ARGS__)

OKI_CONSTANT(columns, scene.screen.layout.columns);
OKI_CONSTANT(rows, scene.screen.layout.rows);
OKI_CONSTANT(arbitrator_dots, scene.screen.layout.icons);
OKI_CONSTANT(max_duty, scene.screen.layout.max_duty);
OKI_CONSTANT(max_brightness, output->analog.max_brightness);
OKI_CONSTANT(max_contrast, output->analog.max_contrast);

OKI_FLAG(display, settings.display);
OKI_FLAG(cursor, settings.cursor);
OKI_FLAG(cursor_blink, settings.cursor_blink);
OKI_FLAG(blink, blink_all);
OKI_FLAG(lamp_test, settings.lamp_test);
OKI_FLAG(blink_pattern, settings.blink_block, OKI_NAMES("blank", "block"));
OKI_FLAG(arbitrator_position, settings.icons_on_top, OKI_NAMES("bottom", "top"));

OKI_GETTER(contrast, scene.screen.settings.contrast)
OKI_GETTER(encoding, encoding)
OKI_GETTER(overflow, scene.screen.overflow)
OKI_GETTER(scroll_step_ms, scroll_step_ms)
OKI_GETTER(refresh_interval_ms, refresh_interval_ms)

/* The panel hears of a change at the backlight device only with its next update. */
static unsigned int oki_brightness_get(const struct oki_panel *panel)
{
	const struct backlight_device *backlight = panel->output->analog.backlight;

	if (backlight && !panel->flashing && !panel->scene.screen.wants_brightness)
		return READ_ONCE(backlight->props.brightness);
	return panel->scene.screen.settings.brightness;
}

static bool oki_brightness_set(struct oki_panel *panel, unsigned int value)
{
	if (value > panel->output->analog.max_brightness)
		return false;

	oki_screen_set_brightness(&panel->scene.screen, value);
	return true;
}

OKI_NUMBER_RW(brightness);

/* Where the chip makes the light, its duty is the brightness. */
static struct oki_number oki_duty = {
	.attr = __ATTR(duty, 0644, oki_number_show, oki_number_store),
	.get = oki_brightness_get,
	.set = oki_brightness_set,
};

static bool oki_contrast_set(struct oki_panel *panel, unsigned int value)
{
	if (value > panel->output->analog.max_contrast)
		return false;

	panel->scene.screen.settings.contrast = value;
	return true;
}

OKI_NUMBER_RW(contrast);

static bool oki_encoding_set(struct oki_panel *panel, unsigned int value)
{
	panel->encoding = value;
	return true;
}

OKI_NUMBER_RW(encoding, OKI_NAMES([OKI_ENCODING_UTF8] = "utf-8",
				  [OKI_ENCODING_LATIN1] = "latin1",
				  [OKI_ENCODING_RAW] = "raw"));

static bool oki_overflow_set(struct oki_panel *panel, unsigned int value)
{
	oki_screen_set_overflow(&panel->scene.screen, value);
	return true;
}

OKI_NUMBER_RW(overflow, OKI_NAMES([OKI_OVERFLOW_CLIP] = "clip",
				  [OKI_OVERFLOW_WRAP] = "wrap",
				  [OKI_OVERFLOW_MARQUEE] = "marquee"));

static bool oki_scroll_step_ms_set(struct oki_panel *panel, unsigned int ms)
{
	if (ms < OKI_MIN_SCROLL_STEP_MS || ms > OKI_MAX_SCROLL_STEP_MS)
		return false;

	panel->scroll_step_ms = ms;
	oki_timer_reset(panel, OKI_TIMER_SCROLL);
	return true;
}

OKI_NUMBER_RW(scroll_step_ms);

static bool oki_refresh_interval_ms_set(struct oki_panel *panel, unsigned int ms)
{
	if (ms && (ms < OKI_MIN_REFRESH_INTERVAL_MS || ms > OKI_MAX_REFRESH_INTERVAL_MS))
		return false;

	panel->refresh_interval_ms = ms;
	oki_timer_reset(panel, OKI_TIMER_REFRESH);
	return true;
}

OKI_NUMBER_RW(refresh_interval_ms);

static unsigned int oki_cell_count_get(const struct oki_panel *panel)
{
	return oki_screen_cell_count(&panel->scene.screen);
}

static struct oki_list oki_blink_cells = {
	.attr = __ATTR(blink_cells, 0644, oki_list_show, oki_list_store),
	.size = oki_cell_count_get,
	.get = oki_screen_get_blink,
	.set = oki_screen_set_blink,
};

#define OKI_ICON_LIST(name, member)						\
	static void oki_##name##_get(const struct oki_screen *screen, unsigned long *bits) \
	{									\
		bitmap_copy(bits, screen->member, OKI_MAX_ICONS);		\
	}									\
	static void oki_##name##_set(struct oki_screen *screen, const unsigned long *bits) \
	{									\
		bitmap_copy(screen->member, bits, OKI_MAX_ICONS);		\
	}									\
	OKI_LIST_RW(name, oki_arbitrator_dots_get)

OKI_ICON_LIST(arbitrator, icons);
OKI_ICON_LIST(arbitrator_blink, blinking_icons);

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_oki_panel(dev)->output->ctl->chip->name);
}
static DEVICE_ATTR_RO(chip);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *label;

	return device_property_read_string(dev->parent, "label", &label) ?:
	       sysfs_emit(buf, "%s\n", label);
}
static DEVICE_ATTR_RO(label);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	return oki_panel_refresh(to_oki_panel(dev), OKI_TRUST_NONE) ?: count;
}
static DEVICE_ATTR_WO(refresh);

static struct attribute *oki_attributes[] = {
	&dev_attr_chip.attr,
	&dev_attr_label.attr,
	&dev_attr_refresh.attr,
	&oki_arbitrator.attr.attr,
	&oki_arbitrator_blink.attr.attr,
	&oki_arbitrator_dots.attr.attr,
	&oki_arbitrator_position.attr.attr,
	&oki_blink.attr.attr,
	&oki_blink_cells.attr.attr,
	&oki_blink_pattern.attr.attr,
	&oki_brightness.attr.attr,
	&oki_columns.attr.attr,
	&oki_contrast.attr.attr,
	&oki_cursor.attr.attr,
	&oki_cursor_blink.attr.attr,
	&oki_display.attr.attr,
	&oki_duty.attr.attr,
	&oki_encoding.attr.attr,
	&oki_lamp_test.attr.attr,
	&oki_max_brightness.attr.attr,
	&oki_max_contrast.attr.attr,
	&oki_max_duty.attr.attr,
	&oki_overflow.attr.attr,
	&oki_refresh_interval_ms.attr.attr,
	&oki_rows.attr.attr,
	&oki_scroll_step_ms.attr.attr,
	NULL
};

static bool oki_panel_serves(struct oki_panel *panel, const struct device_attribute *attr)
{
	const struct oki_layout *layout = &panel->scene.screen.layout;
	const struct oki_analog *analog = &panel->output->analog;

	if (attr == &dev_attr_label)
		return device_property_present(panel->dev.parent, "label");
	if (attr == &oki_brightness.attr || attr == &oki_max_brightness.attr)
		return analog->max_brightness;
	if (attr == &oki_contrast.attr || attr == &oki_max_contrast.attr)
		return analog->max_contrast;
	if (attr == &oki_duty.attr || attr == &oki_max_duty.attr)
		return layout->max_duty;
	if (attr == &oki_arbitrator.attr || attr == &oki_arbitrator_blink.attr ||
	    attr == &oki_arbitrator_dots.attr)
		return layout->icons;
	if (attr == &oki_arbitrator_position.attr)
		return layout->abilities & OKI_HAS_ICON_POSITION;
	if (attr == &oki_blink_pattern.attr)
		return layout->abilities & OKI_HAS_BLINK;
	if (attr == &oki_lamp_test.attr)
		return layout->abilities & OKI_HAS_LAMP_TEST;

	return true;
}

static umode_t oki_attribute_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct oki_panel *panel = to_oki_panel(kobj_to_dev(kobj));

	if (!oki_panel_serves(panel, container_of(attr, struct device_attribute, attr)))
		return 0;
	return attr->mode;
}

static const struct attribute_group oki_group = {
	.attrs = oki_attributes,
	.is_visible = oki_attribute_is_visible,
};

const struct attribute_group *oki_groups[] = { &oki_group, NULL };
