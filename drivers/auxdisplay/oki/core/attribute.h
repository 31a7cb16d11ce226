/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of sysfs file that a panel has: numbers and lists. */
#ifndef OKI_ATTRIBUTE_H
#define OKI_ATTRIBUTE_H

#include <linux/device.h>

#include "panel.h"

/**
 * struct oki_number - a file that holds a number, or the name of one
 * @attr: the file
 * @get: called with the panel's lock held
 * @set: likewise; returns false, having changed nothing, for a bad value
 * @names: if not NULL, the file spells value n as the n-th of these
 * @name_count: how many names
 */
struct oki_number {
	struct device_attribute attr;
	unsigned int (*get)(const struct oki_panel *panel);
	bool (*set)(struct oki_panel *panel, unsigned int value);
	const char *const *names;
	unsigned int name_count;
};

/**
 * struct oki_list - a file that holds a bitmap list
 * @attr: the file
 * @size: the number of bits, at most OKI_MAX_CELLS
 * @get: called with the panel's lock held
 * @set: likewise
 */
struct oki_list {
	struct device_attribute attr;
	unsigned int (*size)(const struct oki_panel *panel);
	void (*get)(const struct oki_screen *screen, unsigned long *bits);
	void (*set)(struct oki_screen *screen, const unsigned long *bits);
};

ssize_t oki_number_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t oki_number_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count);
ssize_t oki_list_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t oki_list_store(struct device *dev, struct device_attribute *attr,
		       const char *buf, size_t count);

/* Each defines oki_<name>, around oki_<name>_get() and oki_<name>_set(). */
#define OKI_NUMBER_RO(name)							\
	static struct oki_number oki_##name = {					\
		.attr = __ATTR(name, 0444, oki_number_show, NULL),		\
		.get = oki_##name##_get,					\
	}

#define OKI_NUMBER_RW(name, ...)						\
	static struct oki_number oki_##name = {					\
		.attr = __ATTR(name, 0644, oki_number_show, oki_number_store),	\
		.get = oki_##name##_get,					\
		.set = oki_##name##_set,					\
		__VA_ARGS__							\
	}

#define OKI_LIST_RW(name, size_fn)						\
	static struct oki_list oki_##name = {					\
		.attr = __ATTR(name, 0644, oki_list_show, oki_list_store),	\
		.size = (size_fn),						\
		.get = oki_##name##_get,					\
		.set = oki_##name##_set,					\
	}

/* The last argument of OKI_NUMBER_RW(), for a file that holds a name. */
#define OKI_NAMES(...)								\
	.names = (const char *const []) { __VA_ARGS__ },			\
	.name_count = ARRAY_SIZE(((const char *[]) { __VA_ARGS__ }))

#endif /* OKI_ATTRIBUTE_H */
