/* SPDX-License-Identifier: GPL-2.0-only */
/* Icon dots, by file and as LEDs. Each of these panels has dot 10 as an LED, labelled "icon". */

PANEL_FIXTURE(icons, int dots;);
PANEL_VARIANT(icons, ml9044, 120);
PANEL_VARIANT(icons, ml9044_spi, 120);
PANEL_VARIANT(icons, ml9207, 48);
PANEL_VARIANT(icons, msm9005, 65);

TEST_F(icons, every_dot_can_be_lit)
{
	EXPECT_EQ(variant->dots, atoi(attr_get(PANEL, "arbitrator_dots")));
	EXPECT_STREQ("", emu_state(PANEL, "icons"));

	/* Round N lights the dots whose number has bit N set, so each dot has its own pattern. */
	for (int bit = 1; bit <= variant->dots; bit *= 2) {
		char *list = "";

		for (int dot = 0; dot < variant->dots; dot++)
			if ((dot + 1) & bit)
				list = format("%s%s%d", list, *list ? "," : "", dot);
		attr_set(PANEL, "arbitrator", list);
		EXPECT_STREQ(attr_get(PANEL, "arbitrator"), emu_state(PANEL, "icons"));
		EXPECT_TRUE(emu_icon_lit(PANEL, bit - 1));
	}

	EXPECT_EQ(-EINVAL, attr_store(PANEL, "arbitrator", format("%d", variant->dots)));
	EXPECT_EQ(-EINVAL, attr_store(PANEL, "arbitrator_blink", format("%d", variant->dots)));
}

TEST_F(icons, survive_clearing_and_leave_text_alone)
{
	panel_put(PANEL, "text");
	attr_set(PANEL, "arbitrator", "0-4,47");
	panel_put(PANEL, " too");
	EXPECT_DISPLAY(PANEL, "text too");

	panel_put(PANEL, "\f\e[2J\e[LI");
	EXPECT_STREQ("0-4,47", emu_state(PANEL, "icons"));
	/* On an ML9044 the cursor, which now shows, must keep out of the icons' RAM. */
	attr_set(PANEL, "arbitrator", "");
	EXPECT_STREQ("", emu_state(PANEL, "icons"));
}

TEST_F(icons, blink_only_while_lit)
{
	char *hidden, *shown;

	attr_set(PANEL, "arbitrator", "5");
	hidden = emu_read(PANEL, "dots");
	attr_set(PANEL, "arbitrator", "5-6");
	shown = emu_read(PANEL, "dots");

	attr_set(PANEL, "arbitrator_blink", "6-7");
	EXPECT_TRUE(alternates(PANEL, shown, hidden));
	EXPECT_STREQ("5-6", attr_get(PANEL, "arbitrator"));

	attr_set(PANEL, "arbitrator", "5");
	EXPECT_TRUE(stays(PANEL, hidden));
}

static bool icons_become(const struct panel *panel, const char *list)
{
	return eventually(!strcmp(list, emu_state(panel, "icons")));
}

TEST_F(icons, led_and_file_show_one_state)
{
	char *led = led_path(PANEL, "icon", "brightness");

	attr_set(PANEL, "arbitrator", "2");
	ASSERT_EQ(0, write_file(led, "1"));
	EXPECT_TRUE(icons_become(PANEL, "2,10"));
	EXPECT_STREQ("2,10", attr_get(PANEL, "arbitrator"));

	attr_set(PANEL, "arbitrator", "2");
	EXPECT_STREQ("0", read_value(led));

	panel_unbind(PANEL);
	EXPECT_FALSE(exists(led));
}

/* Whether an LED that changes in the middle of a redraw leaves the text alone. */
static bool text_outlasts_led(const struct panel *panel, int tty)
{
	bool kept;

	panel_put(panel, "\fsame");
	attr_set(panel, "arbitrator", "");
	kept = !write_text(tty, "\e[H\e[2J") &&
	       !write_file(led_path(panel, "icon", "brightness"), "1");
	sleep_ms(20);
	kept = kept && display_shows(panel, "same");

	return !write_text(tty, "same") && icons_become(panel, "10") && kept;
}

/* In real time the host may stall for longer than the terminal waits, so there try again. */
TEST_F(icons, do_not_make_the_terminal_flicker)
{
	int tty = open(PANEL->tty, O_WRONLY | O_NOCTTY);

	EXPECT_TRUE(text_outlasts_led(PANEL, tty) ||
		    (!is_virtual_time() && eventually(text_outlasts_led(PANEL, tty))));
}

TEST_F(icons, follow_a_trigger)
{
	char *trigger = led_path(PANEL, "icon", "trigger");

	ASSERT_EQ(0, write_file(trigger, "timer"));
	for (int i = 0; i < 2; i++) {
		EXPECT_TRUE(icons_become(PANEL, "10"));
		EXPECT_TRUE(icons_become(PANEL, ""));
	}
	ASSERT_EQ(0, write_file(trigger, "none"));
	EXPECT_TRUE(eventually(emu_stays_quiet(PANEL, QUIET_MS)));
	EXPECT_STREQ("", emu_state(PANEL, "icons"));
}

ONE_PANEL_FIXTURE(preset_leds, preset);

TEST_F(preset_leds, start_as_the_device_tree_says)
{
	EXPECT_TRUE(icons_become(PANEL, "1,64"));
	EXPECT_NE(NULL, strstr(read_file(led_path(PANEL, "triggered", "trigger")), "[default-on]"));
}

PANEL_FIXTURE(icon_line);
PANEL_VARIANT(icon_line, ml9044);
PANEL_VARIANT(icon_line, ml9044_spi);

TEST_F(icon_line, moves_to_either_side)
{
	EXPECT_STREQ("bottom", emu_state(PANEL, "icon_position"));
	attr_set(PANEL, "arbitrator_position", "top");
	EXPECT_STREQ("top", emu_state(PANEL, "icon_position"));
	attr_set(PANEL, "arbitrator_position", "bottom");
	EXPECT_STREQ("bottom", emu_state(PANEL, "icon_position"));
}
