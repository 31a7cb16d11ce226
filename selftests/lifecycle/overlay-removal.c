// SPDX-License-Identifier: GPL-2.0-only
/*
 * Overlay removal under load: up to 50 rounds, over five panels. An overlay holds
 * only the display's node, so that its emulator stays and can check the result.
 *
 * test-kernels: sanitizer
 * test-size: long
 * test-timeout: 1800
 * test-vm: --load vm-overlay --load oki-msm6222b --load oki-ml9044
 * test-vm: --load oki-ml9207 --load oki-msm9005
 * test-ci: sanitizer
 */

#include "lib/fixture.h"
#include "lib/traffic.h"

#define ROUNDS_EACH	(is_long_run() ? 10 : 2)

static void change_overlay(const char *action, const char *name)
{
	int err = write_file(format("/sys/kernel/debug/overlay/%s", action),
			     format("/work/%s.dtbo", name));

	if (err)
		die("cannot %s the overlay of %s: %s", action, name, strerror(-err));
}

static void remove_overlay(struct panel *panel)
{
	change_overlay("remove", panel->name);
}

static void apply_overlay(struct panel *panel)
{
	change_overlay("apply", panel->name);
	panel_find(panel, panel->name);
	if (!panel_is_bound(panel))
		die("%s does not probe", panel->name);
}

FIXTURE(overlay) {
	struct panel panel;
};

FIXTURE_VARIANT(overlay) {
	const char *panel;
};

PANEL_VARIANT(overlay, msm6222b);
PANEL_VARIANT(overlay, ml9044);
PANEL_VARIANT(overlay, ml9044_spi);
PANEL_VARIANT(overlay, ml9207);
PANEL_VARIANT(overlay, msm9005);

FIXTURE_SETUP(overlay)
{
	self->panel.name = variant->panel;
	apply_overlay(PANEL);
}

FIXTURE_TEARDOWN(overlay)
{
	remove_overlay(PANEL);
	EXPECT_NO_VIOLATION(PANEL);
}

TEST_F(overlay, removal)
{
	traffic_rounds(PANEL, ROUNDS_EACH, remove_overlay, apply_overlay);
	EXPECT_STREQ("", emu_read(PANEL, "breaches"));
}

TEST_HARNESS_MAIN
