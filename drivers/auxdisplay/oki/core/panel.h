/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel: one /dev/lcdN. Private to the core. */
#ifndef OKI_PANEL_H
#define OKI_PANEL_H

#include <linux/device.h>
#include <linux/errseq.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "analog.h"
#include "chip.h"
#include "flush.h"
#include "frame.h"
#include "text.h"

#define OKI_DEFAULT_SCROLL_STEP_MS	300

enum oki_timer_id {
	OKI_TIMER_BLINK,
	OKI_TIMER_SCROLL,
	OKI_TIMER_FLASH,
	OKI_TIMER_REFRESH,
	OKI_TIMER_COUNT
};

struct oki_timer {
	struct delayed_work work;
	struct oki_panel *panel;
};

/**
 * struct oki_output - the hardware side of a panel, which goes at unbind
 * @ctl: the chip
 * @vdd: its supply, or NULL
 * @analog: light and contrast outside it
 * @frame: what is being sent
 * @mirror: what it holds
 * @powered: its supplies are on
 * @failing: the last update failed, which has been logged
 */
struct oki_output {
	struct oki_controller *ctl;
	struct regulator *vdd;
	struct oki_analog analog;
	struct oki_frame frame;
	struct oki_mirror mirror;
	bool powered;
	bool failing;
};

/**
 * struct oki_panel - lives until the chip is unbound and the last file closed
 * @dev: the class device, which counts the references
 * @lock: guards the members from @scene to @flashing. It is never held across
 *	the bus, so that a non-blocking writer does not wait for the chip.
 * @scene: what is shown
 * @encoding: of /dev/lcdN
 * @scroll_step_ms: the marquee's pace
 * @refresh_interval_ms: 0 for no periodic refresh
 * @flashing: the light is on for a flash
 * @output_lock: guards @output and @running; taken before @lock
 * @output_lock_key: one panel's light may hang on another's ports
 * @output: NULL after unbind; cleared under both locks, so either will do to look
 * @running: updates reach the chip; false while suspended or shut down
 * @errors: failed updates, for fsync()
 * @update_work: the update that nobody waits for
 * @timers: pending only while something depends on them
 */
struct oki_panel {
	struct device dev;

	struct mutex lock; /* what is to be shown */
	struct oki_scene scene;
	enum oki_encoding encoding;
	unsigned int scroll_step_ms;
	unsigned int refresh_interval_ms;
	bool flashing;

	struct mutex output_lock; /* the hardware */
	struct lock_class_key output_lock_key;
	struct oki_output *output;
	bool running;

	errseq_t errors;
	struct work_struct update_work;
	struct oki_timer timers[OKI_TIMER_COUNT];
};

static inline struct oki_panel *to_oki_panel(struct device *dev)
{
	return container_of(dev, struct oki_panel, dev);
}

/* module.c */
extern struct class oki_class;
extern struct workqueue_struct *oki_workqueue;

/* update.c */
int oki_panel_update(struct oki_panel *panel);
int oki_panel_refresh(struct oki_panel *panel, enum oki_trust trust);
int oki_panel_start(struct oki_panel *panel);
void oki_panel_stop(struct oki_panel *panel, bool power_off);

/* output.c */
int oki_output_send(struct oki_output *output);
void oki_output_power_off(struct oki_output *output);

/* timers.c */
void oki_timers_init(struct oki_panel *panel);
void oki_timers_arm(struct oki_panel *panel, const struct oki_frame *frame);
void oki_timers_arm_refresh(struct oki_panel *panel);
void oki_timer_reset(struct oki_panel *panel, enum oki_timer_id id);
void oki_timers_cancel(struct oki_panel *panel);

/* nodes.c */
int oki_nodes_init(void);
void oki_nodes_exit(void);
int devm_oki_node_reserve(struct oki_panel *panel);
int devm_oki_node_add(struct oki_panel *panel);

/* file.c */
int oki_file_open(struct file *file, struct oki_panel *panel, bool always_raw);

/* sysfs.c, sysfs-cgram.c */
extern const struct attribute_group *oki_groups[];
extern const struct attribute_group *oki_cgram_groups[];

/* leds.c */
#ifdef CONFIG_OKI_CHARLCD_LEDS
int devm_oki_leds_register(struct oki_panel *panel);
#else
static inline int devm_oki_leds_register(struct oki_panel *panel)
{
	return 0;
}
#endif

#endif /* OKI_PANEL_H */
