/* SPDX-License-Identifier: GPL-2.0-only */
/* The node as a file: openers, flags, reading and unbinding. */

#include <sys/uio.h>

ONE_PANEL_FIXTURE(node, msm6222b);

TEST_F(node, openers_share_the_cursor)
{
	int first = panel_open(PANEL, O_WRONLY), second = panel_open(PANEL, O_RDWR);

	ASSERT_EQ(0, write_text(first, "a"));
	ASSERT_EQ(0, write_text(second, "b"));
	ASSERT_EQ(0, write_text(first, "c"));
	close(first);
	close(second);
	panel_put(PANEL, "d");
	EXPECT_GLASS(PANEL, "abcd");
}

TEST_F(node, each_file_has_its_own_parser)
{
	int first = panel_open(PANEL, O_WRONLY), second = panel_open(PANEL, O_WRONLY);

	ASSERT_EQ(0, write_text(first, "\e[Lx"));
	ASSERT_EQ(0, write_text(second, "3;\e["));
	ASSERT_EQ(0, write_text(first, "8;X"));
	ASSERT_EQ(0, write_text(second, "2;1HY"));
	EXPECT_GLASS(PANEL, "3;      X\nY");
}

TEST_F(node, an_unfinished_escape_ends_with_its_file)
{
	panel_put(PANEL, "\e[");
	panel_put(PANEL, "Hi");
	EXPECT_GLASS(PANEL, "Hi");
}

TEST_F(node, a_stream_can_come_a_byte_at_a_time)
{
	const char *stream = "x\e[2J\e[Lx2y1;\e[1mab\e]0;t\a\e[LG21f00;\2\e[1;2Hc";
	int fd = panel_open(PANEL, O_WRONLY);

	for (; *stream; stream++)
		ASSERT_EQ(0, write_bytes(fd, stream, 1));
	EXPECT_GLASS(PANEL, " c\n  ab\uf002");
	EXPECT_STREQ("1f00000000000000", emu_glyph(PANEL, 2));
}

TEST_F(node, takes_the_flags_that_shells_use)
{
	static const int flags[] = { O_CREAT | O_TRUNC, O_CREAT | O_APPEND, O_SYNC, O_NOCTTY };

	for_each_row(flag, flags)
		EXPECT_EQ(0, write_text(panel_open(PANEL, O_WRONLY | *flag), "x"));
	EXPECT_GLASS(PANEL, "xxxx");
}

TEST_F(node, takes_empty_and_gathered_writes)
{
	struct iovec parts[] = { { "\e[2", 3 }, { ";1Hok", 5 } };
	int fd = panel_open(PANEL, O_WRONLY);

	EXPECT_EQ(0, write(fd, "", 0));
	EXPECT_EQ(8, writev(fd, parts, ARRAY_SIZE(parts)));
	EXPECT_GLASS(PANEL, "\nok");
}

TEST_F(any_chip, nonblocking_writes_show_after_fsync)
{
	int fd = panel_open(PANEL, O_WRONLY | O_NONBLOCK);

	for (int frame = 0; frame < 50; frame++)
		ASSERT_EQ(0, write_text(fd, format("\fframe %d", frame)));
	ASSERT_EQ(0, fsync(fd));
	EXPECT_GLASS(PANEL, "frame 49");

	ASSERT_EQ(0, write_text(fd, "\fno fsync"));
	close(fd);
	EXPECT_TRUE(eventually(glass_shows(PANEL, "no fsync")));
}

TEST_F(node, reads_one_snapshot_until_it_is_rewound)
{
	int fd = panel_open(PANEL, O_RDWR);
	char start[4] = {};

	ASSERT_EQ(0, write_text(fd, "first\nscreen"));
	ASSERT_EQ(3, read(fd, start, 3));
	panel_put(PANEL, "\fsecond");
	EXPECT_STREQ(panel_screen(PANEL, "first\nscreen"), format("%s%s", start, read_fd(fd)));
	EXPECT_STREQ("", read_fd(fd));

	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	EXPECT_STREQ(panel_screen(PANEL, "second"), read_fd(fd));

	panel_put(PANEL, "\fthird");
	ASSERT_EQ(3, pread(fd, start, 3, 0));
	EXPECT_STREQ("thi", start);
}

static int error_of(long result)
{
	return result < 0 ? errno : 0;
}

TEST_F(any_chip, unbinding_cuts_off_open_files)
{
	int fd = panel_open(PANEL, O_RDWR);
	char byte;

	ASSERT_EQ(0, write_text(fd, "before"));
	panel_unbind(PANEL);
	EXPECT_EQ(0, emu_number(PANEL, "display"));
	EXPECT_EQ(0, emu_number(PANEL, "light"));
	EXPECT_EQ(-ENODEV, write_text(fd, "x"));
	EXPECT_EQ(ENODEV, error_of(read(fd, &byte, 1)));
	EXPECT_EQ(ENODEV, error_of(fsync(fd)));

	ASSERT_EQ(0, panel_bind(PANEL));
	EXPECT_EQ(-ENODEV, write_text(fd, "x"));
	EXPECT_EQ(0, close(fd));
	panel_put(PANEL, "after");
	EXPECT_GLASS(PANEL, "after");
}
