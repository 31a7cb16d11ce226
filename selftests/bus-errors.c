// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI transfer fails, at each point of an update in turn. The error reaches
 * whoever asked for the update, and the next one shows all that was accepted.
 *
 * test-vm: --mainline --load oki-hd44780
 */

#include "lib/wirings.h"

/* A whole repaint has hundreds of transfers, and the sanitizers make each one slow. */
static int repaint_stride(void)
{
	return strcmp(getenv("VM_TIME"), "virtual") ? 11 : 1;
}

static int sync_error(int fd)
{
	return fsync(fd) ? -errno : 0;
}

/* The host drops the chip select as soon as a transfer fails, which is too soon for an ML9207. */
static void forgive_the_cut(const struct panel *panel)
{
	char *breaches = emu_take_breaches(panel);
	int forgiven = chip_is(panel, "ml9207") ? count_of(breaches, "cs-hold 1 ") : 0;

	if (count_of(breaches, "\n") != forgiven)
		die("%s breached its datasheet: %s", panel->name, breaches);
}

/**
 * struct update - a way to make the driver send something
 * @undo: optional; takes part of the picture away
 * @run: brings it back, and returns 0 or a negative errno
 * @stride: from one failing transfer to the next
 */
struct update {
	void (*undo)(const struct panel *panel);
	int (*run)(const struct panel *panel);
	int stride;
};

/* Fail transfer after transfer, until the update has too few. Return how many failed. */
static int fail_at_each_point(const struct panel *panel, const struct update *update)
{
	char *picture = picture_paint(panel);

	for (int point = 1, failures = 0; ; point += update->stride, failures++) {
		int err;

		if (update->undo)
			update->undo(panel);
		emu_restart_counts(panel);
		emu_command(panel, "spi-fail %d", point);
		err = update->run(panel);
		emu_command(panel, "spi-fail off");
		if (!err && emu_stat(panel, "spi_transfers") < point)
			return failures;
		if (err != -EIO)
			die("transfer %d failed, but the result was %d", point, err);
		forgive_the_cut(panel);

		/* Any update will do, even one that changes nothing. */
		attr_set(panel, "display", "1");
		if (*picture_change(panel, picture))
			die("after transfer %d failed, %s", point, picture_change(panel, picture));
	}
}

static void scribble(const struct panel *panel)
{
	panel_put(panel, "\fąłę" ESC "[Ld" ESC "[Lc");
}

static char *whole_text(const struct panel *panel)
{
	return format(ESC "[LD%s", picture_text(panel));
}

static int write_blocking(const struct panel *panel)
{
	return write_file(panel->node, whole_text(panel));
}

static int write_and_sync(const struct panel *panel)
{
	int fd = panel_open(panel, O_WRONLY | O_NONBLOCK);
	int err;

	if (write_text(fd, whole_text(panel)))
		die("a non-blocking write failed");
	err = sync_error(fd);
	if (sync_error(fd))
		die("fsync reported one error twice");
	close(fd);

	return err;
}

static void move_icons(const struct panel *panel)
{
	attr_set(panel, "arbitrator", "1,12");
}

static int store_icons(const struct panel *panel)
{
	return attr_store(panel, "arbitrator", PICTURE_ICONS);
}

static int store_refresh(const struct panel *panel)
{
	return attr_store(panel, "refresh", "1");
}

/* These come first: the kernel limits the rate of the message that they count. */
PANEL_FIXTURE(outage);
SPI_WIRINGS(outage);

TEST_F(outage, is_logged_once_and_loses_nothing)
{
	int fd = panel_open(PANEL, O_WRONLY);
	int klog = klog_open();

	emu_command(PANEL, "spi-fail 1 forever");
	EXPECT_EQ(-EIO, write_text(fd, "one "));
	EXPECT_EQ(-EIO, attr_store(PANEL, "arbitrator", "3"));
	EXPECT_EQ(-EIO, write_text(fd, "two "));
	EXPECT_EQ(-EIO, sync_error(fd));
	EXPECT_EQ(1, count_of(klog_read(klog), "cannot update the panel"));
	EXPECT_READ(PANEL, "one two");

	emu_command(PANEL, "spi-fail off");
	EXPECT_EQ(0, write_text(fd, "3"));
	EXPECT_GLASS(PANEL, "one two 3");
	EXPECT_STREQ("3", emu_state(PANEL, "icons"));
	EXPECT_EQ(0, sync_error(fd));
}

PANEL_FIXTURE(error);
SPI_WIRINGS(error);

TEST_F(error, reaches_a_blocking_write)
{
	EXPECT_LT(5, fail_at_each_point(PANEL, &(struct update){ scribble, write_blocking, 1 }));
}

TEST_F(error, reaches_fsync_once)
{
	EXPECT_LT(5, fail_at_each_point(PANEL, &(struct update){ scribble, write_and_sync, 1 }));
}

TEST_F(error, reaches_a_store)
{
	EXPECT_LT(3, fail_at_each_point(PANEL, &(struct update){ move_icons, store_icons, 1 }));
}

TEST_F(error, reaches_a_refresh)
{
	struct update update = { .run = store_refresh, .stride = repaint_stride() };

	EXPECT_LT(3, fail_at_each_point(PANEL, &update));
}

TEST_F(error, is_kept_for_each_file_that_was_open)
{
	int first = panel_open(PANEL, O_WRONLY | O_NONBLOCK);
	int second = panel_open(PANEL, O_WRONLY);

	emu_command(PANEL, "spi-fail 1");
	ASSERT_EQ(0, write_text(first, "hello"));
	EXPECT_EQ(-EIO, sync_error(first));
	EXPECT_EQ(0, sync_error(panel_open(PANEL, O_WRONLY)));
	EXPECT_EQ(-EIO, sync_error(second));
	EXPECT_EQ(0, sync_error(second));
	EXPECT_GLASS(PANEL, "hello");
}

TEST_F(error, does_not_stop_the_timers)
{
	char *picture = picture_paint(PANEL);

	emu_command(PANEL, "corrupt ddram");
	emu_command(PANEL, "spi-fail 1");
	attr_set(PANEL, "refresh_interval_ms", "100");
	EXPECT_TRUE(eventually(!*picture_change(PANEL, picture)));
	attr_set(PANEL, "refresh_interval_ms", "0");
}

TEST_F(error, fails_probe_and_leaves_nothing_on)
{
	int point, err;

	panel_unbind(PANEL);
	for (point = 1; ; point += 3 * repaint_stride()) {
		emu_restart_counts(PANEL);
		emu_command(PANEL, "spi-fail %d", point);
		err = panel_bind(PANEL);
		emu_command(PANEL, "spi-fail off");
		if (!err)
			break;
		ASSERT_EQ(-EIO, err);
		ASSERT_STREQ("", panel_remains(PANEL));
		forgive_the_cut(PANEL);
	}

	EXPECT_GT(point, emu_stat(PANEL, "spi_transfers"));
	picture_paint(PANEL);
}

TEST_F(error, does_not_keep_unbind_from_switching_off)
{
	picture_paint(PANEL);
	emu_command(PANEL, "spi-fail 1 forever");
	panel_unbind(PANEL);
	emu_command(PANEL, "spi-fail off");
	EXPECT_STREQ("", panel_remains(PANEL));

	ASSERT_EQ(0, panel_bind(PANEL));
	picture_paint(PANEL);
}

TEST_HARNESS_MAIN
