// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C backpacks on every kind of adapter, with and without a node; and Clear,
 * which matters most there.
 *
 * The driver times its messages and an expander's lines. In real time, the results
 * would depend on the load of the machine that runs the VM.
 *
 * test-vm: --time virtual --mainline --load oki-hd44780
 */

#include <glob.h>

#include "lib/fixture.h"
#include "lib/snapshot.h"

/* Longer than one scan of any display, so that the next Clear need not wait. */
#define CLEAR_PAUSE_MS	60

/* Each cell differs from those of the @number before. */
static char *full_screen(const struct panel *panel, int number)
{
	char *rows = "";

	for (int cell = 0; cell < panel->rows * panel->columns; cell++)
		rows = format("%s%s%c", rows, cell && cell % panel->columns == 0 ? "\n" : "",
			      'a' + (number + cell) % 26);

	return rows;
}

static void fill(const struct panel *panel, int number)
{
	panel_put(panel, format("\e[H%s", full_screen(panel, number)));
}

/* The most transactions that a full screen may take. */
PANEL_FIXTURE(adapter, long transfers;);
PANEL_VARIANT(adapter, at_10k, 85);
PANEL_VARIANT(adapter, at_100k, 5);
PANEL_VARIANT(adapter, at_400k, 8);
PANEL_VARIANT(adapter, at_1m, 13);
PANEL_VARIANT(adapter, rounded_up, 8);
PANEL_VARIANT(adapter, understated, 82);
PANEL_VARIANT(adapter, unknown_slow, 82);
PANEL_VARIANT(adapter, unknown_fast, 82);
PANEL_VARIANT(adapter, usb_bridge, 100);
PANEL_VARIANT(adapter, smbus_blocks, 15);
PANEL_VARIANT(adapter, smbus_bytes, 170);
PANEL_VARIANT(adapter, mcp_400k, 8);
PANEL_VARIANT(adapter, mcp_bridge, 240);
PANEL_VARIANT(adapter, mcp_blocks, 82);
PANEL_VARIANT(adapter, mcp_bytes, 330);
PANEL_VARIANT(adapter, other_order, 5);
PANEL_VARIANT(adapter, at_3e, 4);
PANEL_VARIANT(adapter, two_chips, 10);
PANEL_VARIANT(adapter, hitachi, 13);
PANEL_VARIANT(adapter, icons, 4);

TEST_F(adapter, keeps_the_chips_time_and_shares_the_bus)
{
	fill(PANEL, 0);
	EXPECT_DISPLAY(PANEL, full_screen(PANEL, 0));
	EXPECT_GE(variant->transfers, emu_stat(PANEL, "i2c_transfers"));

	draw_test_pattern(PANEL);
	attr_set(PANEL, "refresh", "1");
	EXPECT_EQ(1, emu_number(PANEL, "light"));
	panel_put(PANEL, "\fdark\e[L-");
	EXPECT_DISPLAY(PANEL, "dark");
	EXPECT_EQ(0, emu_number(PANEL, "light"));

	EXPECT_GE(10000000, emu_stat(PANEL, "i2c_longest_ns"));
	EXPECT_EQ(0, emu_stat(PANEL, "rw_rises"));
}

TEST_F(adapter, is_reported_only_if_it_is_faster_than_it_says)
{
	int klog = klog_open();

	panel_unbind(PANEL);
	ASSERT_EQ(0, panel_bind(PANEL));
	fill(PANEL, 0);
	EXPECT_EQ(!strcmp(PANEL->name, "understated"),
		  count_of(klog_read(klog), "faster than its clock-frequency"));
}

PANEL_FIXTURE(plug, const char *address;);
PANEL_VARIANT(plug, at_100k, "0x27");
PANEL_VARIANT(plug, smbus_bytes, "0x27");
PANEL_VARIANT(plug, other_order, "0x3f");
PANEL_VARIANT(plug, mcp_400k, "0x20");

TEST_F(plug, absent_fails_probe_with_its_address)
{
	int klog = klog_open();

	panel_unbind(PANEL);
	emu_command(PANEL, "absent high");
	EXPECT_EQ(-ENXIO, panel_bind(PANEL));
	EXPECT_EQ(1, count_of(klog_read(klog), format("answers at address %s", variant->address)));

	emu_command(PANEL, "present");
	ASSERT_EQ(0, panel_bind(PANEL));
}

TEST_F(plug, a_failing_bus_is_not_reported_as_an_absent_backpack)
{
	int klog = klog_open();

	panel_unbind(PANEL);
	emu_command(PANEL, "i2c-fail 1 forever");
	EXPECT_EQ(-EIO, panel_bind(PANEL));
	EXPECT_EQ(0, count_of(klog_read(klog), "answers at address"));

	emu_command(PANEL, "i2c-fail off");
	ASSERT_EQ(0, panel_bind(PANEL));
}

TEST_F(plug, comes_back_by_itself_after_a_failed_write)
{
	char *snapshot = draw_test_pattern(PANEL);

	emu_command(PANEL, "absent high");
	EXPECT_EQ(-ENXIO, write_file(PANEL->node, test_pattern_text(PANEL)));
	emu_command(PANEL, "present");
	EXPECT_TRUE(eventually(!*snapshot_diff(PANEL, snapshot)));
}

TEST_F(plug, comes_back_with_the_next_write_if_nothing_failed)
{
	char *snapshot = draw_test_pattern(PANEL);

	emu_command(PANEL, "absent high");
	emu_command(PANEL, "present");
	panel_put(PANEL, test_pattern_text(PANEL));
	EXPECT_STREQ("", snapshot_diff(PANEL, snapshot));
}

/* Such a module gets nonsense, which breaks other rules, but only a read can lock it up. */
TEST(a_module_with_i2c_built_in_is_never_read_if_it_is_declared_as_a_backpack)
{
	static const char * const names[] = { "grove", "aqm" };

	for_each_row(name, names) {
		struct panel panel;

		panel_find(&panel, *name);
		panel_put(&panel, "text");
		attr_set(&panel, "refresh", "1");
		EXPECT_EQ(0, count_of(emu_take_violations(&panel), "i2c-read"));
	}
}

TEST(each_trade_name_gives_its_panel_with_no_node)
{
	static const char * const names[] = {
		"lcd0802", "lcd1601", "lcd1602", "lcd1604", "lcd2002", "lcd2004", "lcd4002",
	};

	for_each_row(name, names) {
		struct panel panel = { .name = *name, .bus = "/sys/bus/i2c" };
		glob_t adapter;

		ASSERT_EQ(0, glob(format("/sys/bus/platform/devices/%s_host/i2c-*", *name), 0, NULL,
				  &adapter));
		ASSERT_EQ(0, write_file(format("%s/new_device", *adapter.gl_pathv),
					format("%s 0x27\n", *name)));

		/* A second probe finds the properties that the first one made. */
		panel.id = format("%s-0027", strrchr(*adapter.gl_pathv, '-') + 1);
		panel_unbind(&panel);
		ASSERT_EQ(0, panel_bind(&panel));

		panel.columns = emu_number(&panel, "columns");
		panel.rows = emu_number(&panel, "rows");
		fill(&panel, 0);
		EXPECT_DISPLAY(&panel, full_screen(&panel, 0));
		EXPECT_READ(&panel, full_screen(&panel, 0));

		ASSERT_EQ(0, write_file(format("%s/delete_device", *adapter.gl_pathv), "0x27\n"));
		EXPECT_FALSE(exists(panel.node));
		EXPECT_NO_VIOLATION(&panel);
	}
}

/* The Clears that it takes to show @text after a full screen. */
static long clears_for(const struct panel *panel, const char *text)
{
	fill(panel, 0);
	sleep_ms(CLEAR_PAUSE_MS);
	emu_restart_counts(panel);
	panel_put(panel, text);

	return emu_stat(panel, "clears");
}

PANEL_FIXTURE(clear);
PANEL_VARIANT(clear, at_100k);
PANEL_VARIANT(clear, other_order);
PANEL_VARIANT(clear, two_chips);
PANEL_VARIANT(clear, on_gpio);
PANEL_VARIANT(clear, on_expander);

TEST_F(clear, is_used_where_it_is_faster)
{
	EXPECT_EQ(emu_number(PANEL, "controllers"), clears_for(PANEL, "\fOK"));
	EXPECT_DISPLAY(PANEL, "OK");
	EXPECT_EQ(2, emu_stat(PANEL, "data_writes"));

	EXPECT_EQ(0, clears_for(PANEL, format("\f%s", full_screen(PANEL, 1))));

	panel_put(PANEL, "\fOK");
	emu_restart_counts(PANEL);
	sleep_ms(CLEAR_PAUSE_MS);
	panel_put(PANEL, "\f");
	EXPECT_EQ(0, emu_stat(PANEL, "clears"));
}

TEST_F(clear, is_not_used_if_a_cell_stays)
{
	EXPECT_EQ(0, clears_for(PANEL, "\fOb"));
	EXPECT_DISPLAY(PANEL, "Ob");
}

/* The fixture fails on two Clears within one of the MSM6222B's frames. */
TEST_F(clear, keeps_to_the_chips_rate)
{
	for (int round = 0; round < 6; round++) {
		panel_put(PANEL, format("\f%s", line_of(full_screen(PANEL, round), 0)));
		panel_put(PANEL, "\f");
		fill(PANEL, round);
		panel_put(PANEL, "\f");
		EXPECT_DISPLAY(PANEL, "");
	}
	EXPECT_LT(0, emu_stat(PANEL, "clears"));
}

ONE_PANEL_FIXTURE(icons, icons);

TEST_F(icons, keep_clear_from_being_used)
{
	attr_set(PANEL, "arbitrator", "7");
	EXPECT_EQ(0, clears_for(PANEL, "\fOK"));
	EXPECT_STREQ("7", emu_state(PANEL, "icons"));

	attr_set(PANEL, "arbitrator", "");
	EXPECT_EQ(1, clears_for(PANEL, "\fOK"));
	attr_set(PANEL, "arbitrator", "7");
	EXPECT_STREQ("7", emu_state(PANEL, "icons"));
}

TEST_HARNESS_MAIN
