/* SPDX-License-Identifier: GPL-2.0-only */
/* Fixtures over the panels of every-chip.dtsi. */
#ifndef SELFTESTS_EVERY_CHIP_H
#define SELFTESTS_EVERY_CHIP_H

#include "fixture.h"

#define EVERY_LCD_FIXTURE(fixture)		\
	ONE_PANEL_FIXTURE(fixture, msm6222b);	\
	PANEL_VARIANT(fixture, ml9040);		\
	PANEL_VARIANT(fixture, ml9044);		\
	PANEL_VARIANT(fixture, ml9044_spi)

#define EVERY_CHIP_FIXTURE(fixture)		\
	EVERY_LCD_FIXTURE(fixture);		\
	PANEL_VARIANT(fixture, ml9207);		\
	PANEL_VARIANT(fixture, msm9005)

/* What is written to a cleared panel, and what then shows. */
struct script {
	const char *input;
	const char *screen;
};

/* Play each of @scripts after @prefix, and check both the glass and a read. */
#define EXPECT_SCRIPTS(panel, prefix, scripts) \
	expect_scripts(_metadata, panel, prefix, scripts, ARRAY_SIZE(scripts))

static inline void expect_scripts(struct __test_metadata *_metadata, const struct panel *panel,
				  const char *prefix, const struct script *scripts, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		char *screen = panel_screen(panel, scripts[i].screen);

		panel_put(panel, format("\f%s%s", prefix, scripts[i].input));
		EXPECT_STREQ(screen, emu_read(panel, "text"))
			TH_LOG("in script %zu", i);
		EXPECT_STREQ(screen, panel_read(panel))
			TH_LOG("in script %zu", i);
	}
}

#endif
