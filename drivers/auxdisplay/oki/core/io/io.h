/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interfaces to user space: device nodes, the tty, sysfs and LEDs. Each changes
 * a panel's screen under its lock and then asks for an update. None touches the chip.
 */
#ifndef OKI_IO_H
#define OKI_IO_H

#include "../panel/panel.h"

struct file;

/* nodes.c */
int oki_nodes_init(void);
void oki_nodes_exit(void);
int devm_oki_node_reserve(struct oki_panel *panel);
int devm_oki_node_add(struct oki_panel *panel);

/* file.c */
int oki_file_open(struct file *file, struct oki_panel *panel, bool always_raw);

/* tty.c */
#ifdef CONFIG_OKI_CHARLCD_TTY
int oki_ttys_init(void);
void oki_ttys_exit(void);
int devm_oki_tty_add(struct oki_panel *panel);
void oki_tty_flush(struct oki_panel *panel);
#else
static inline int oki_ttys_init(void) { return 0; }
static inline void oki_ttys_exit(void) { }
static inline int devm_oki_tty_add(struct oki_panel *panel) { return 0; }
static inline void oki_tty_flush(struct oki_panel *panel) { }
#endif

/* leds.c */
#ifdef CONFIG_OKI_CHARLCD_LEDS
int devm_oki_leds_register(struct oki_panel *panel);
#else
static inline int devm_oki_leds_register(struct oki_panel *panel) { return 0; }
#endif

/*
 * The device nodes and sysfs take the panel's lock with this. It first applies what was
 * written earlier and is still queued, so that all happens in the order of the writes.
 */
static inline void oki_io_lock(struct oki_panel *panel)
{
	mutex_lock(&panel->lock);
	oki_tty_flush(panel);
	oki_backlight_handle_request(&panel->hw->backlight, &panel->state.screen);
}

/* Returns once the chip has everything that has been written so far. */
static inline int oki_io_sync(struct oki_panel *panel)
{
	oki_io_lock(panel);
	mutex_unlock(&panel->lock);

	return oki_panel_update(panel);
}

/* sysfs.c, sysfs-cgram.c, and the three kinds of file in attribute.c */

/**
 * struct oki_flag - a file that holds one of two words
 * @attr: the file
 * @offset: the offset of its bool in &struct oki_screen
 * @words: the words for false and for true
 */
struct oki_flag {
	struct device_attribute attr;
	size_t offset;
	const char *words[2];
};

/**
 * struct oki_number - a file that holds a number, or the name of one
 * @attr: the file
 * @get: returns the value, under the panel's lock
 * @set: sets it under that lock; for a bad value, changes nothing and returns false
 * @names: optional; the name of each value, ending with NULL
 */
struct oki_number {
	struct device_attribute attr;
	unsigned int (*get)(const struct oki_panel *panel);
	bool (*set)(struct oki_panel *panel, unsigned int value);
	const char *const *names;
};

/**
 * struct oki_list - a file that holds a bitmap list
 * @attr: the file
 * @size: the number of bits, at most OKI_MAX_CELLS
 * @get: copies the bits out of the screen, under the panel's lock
 * @set: copies them into it, under that lock
 */
struct oki_list {
	struct device_attribute attr;
	unsigned int (*size)(const struct oki_panel *panel);
	void (*get)(const struct oki_screen *screen, unsigned long *bits);
	void (*set)(struct oki_screen *screen, const unsigned long *bits);
};

/* Each of these defines the file oki_<name>. */
#define OKI_FLAG(name, member, off, on)						\
	static struct oki_flag oki_##name = {					\
		.attr = __ATTR(name, 0644, oki_flag_show, oki_flag_store),	\
		.offset = offsetof(struct oki_screen, member),			\
		.words = { off, on },						\
	}

#define OKI_CONSTANT(name, getter)						\
	static struct oki_number oki_##name = {					\
		.attr = __ATTR(name, 0444, oki_number_show, NULL),		\
		.get = getter,							\
	}

#define OKI_NUMBER(name, getter, setter, value_names)				\
	static struct oki_number oki_##name = {					\
		.attr = __ATTR(name, 0644, oki_number_show, oki_number_store),	\
		.get = getter,							\
		.set = setter,							\
		.names = value_names,						\
	}

#define OKI_LIST(name, sizer, getter, setter)					\
	static struct oki_list oki_##name = {					\
		.attr = __ATTR(name, 0644, oki_list_show, oki_list_store),	\
		.size = sizer,							\
		.get = getter,							\
		.set = setter,							\
	}

/* The files that any panel may have, and those of a panel with CGRAM. */
extern const struct attribute_group *oki_groups[];
extern const struct attribute_group *oki_cgram_groups[];

/* The length of a stored value without its newline. */
static inline size_t oki_value_length(const char *buf, size_t count)
{
	return count - (count && buf[count - 1] == '\n');
}

ssize_t oki_store_done(struct oki_panel *panel, size_t count);
ssize_t oki_flag_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t oki_flag_store(struct device *dev, struct device_attribute *attr,
		       const char *buf, size_t count);
ssize_t oki_number_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t oki_number_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count);
ssize_t oki_list_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t oki_list_store(struct device *dev, struct device_attribute *attr,
		       const char *buf, size_t count);

#endif /* OKI_IO_H */
