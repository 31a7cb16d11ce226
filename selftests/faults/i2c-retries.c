// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter that loses arbitration in each byte of an update in turn. The I2C
 * core would send the message again from its start, and a part of it would arrive twice.
 *
 * test-kernels: sanitizer
 * test-sample: sanitizer:"-v smbus_blocks -v s3c2410 -v mux_locked -v st7032"
 */

#include <linux/i2c.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "lib/wirings.h"

#define FIRST_RETRY_MS	100
#define RECOVERY_MS	1000

PANEL_FIXTURE(arbitration);
PANEL_VARIANT(arbitration, pcf8574);
PANEL_VARIANT(arbitration, mcp23008);
PANEL_VARIANT(arbitration, smbus_blocks);
PANEL_VARIANT(arbitration, smbus_bytes);
PANEL_VARIANT(arbitration, s3c2410);
PANEL_VARIANT(arbitration, parent_locked);
PANEL_VARIANT(arbitration, mux_locked);
PANEL_VARIANT(arbitration, st7032);
PANEL_VARIANT(arbitration, jhd1313);

/* Only virtual time can judge how long the recovery takes. */
static bool recovers(const struct panel *panel, const char *text)
{
	int64_t start = now_ms();

	sleep_ms(FIRST_RETRY_MS);
	return eventually(emu_stat(panel, "wake_ups") && display_shows(panel, text)) &&
	       (!is_virtual_time() || now_ms() - start <= RECOVERY_MS);
}

TEST_F(arbitration, lost_in_any_byte_is_reported_and_repaired)
{
	long bytes;
	int err;

	panel_put(PANEL, "\rab");
	emu_restart_counts(PANEL);
	panel_put(PANEL, "\rcd");
	bytes = emu_stat(PANEL, "i2c_bytes");
	ASSERT_LT(3, bytes);

	for (long byte = 1; byte <= bytes; byte++) {
		panel_put(PANEL, "\rab");
		EXPECT_NO_VIOLATION(PANEL);
		emu_command(PANEL, "i2c-arbitration %ld", byte);

		err = write_file(PANEL->node, "\rcd");
		ASSERT_EQ(1, emu_stat(PANEL, "i2c_arbitration_losses"));

		/* A read is safe to repeat, so a loss in one need not be reported. */
		if (!err) {
			ASSERT_STREQ(panel_screen(PANEL, "cd"), emu_read(PANEL, "text"))
				TH_LOG("after a loss in byte %ld of %ld", byte, bytes);
			continue;
		}

		/* Not EAGAIN, which would make a program repeat the write. */
		EXPECT_EQ(strcmp(PANEL->name, "s3c2410") ? -EIO : -EREMOTEIO, err);
		ASSERT_TRUE(recovers(PANEL, "cd"))
			TH_LOG("after a loss in byte %ld of %ld", byte, bytes);
		/* This waits for the end of the repair. */
		attr_set(PANEL, "display", "1");
		EXPECT_DISPLAY(PANEL, "cd");

		/* A chip that has half a byte takes the start of the repair for the rest. */
		emu_take_violations(PANEL);
	}
}

TEST_F(arbitration, is_still_retried_for_other_drivers)
{
	int fd = open(format("/dev/i2c-%d", atoi(PANEL->id)), O_RDWR);
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &data,
	};

	panel_put(PANEL, "text");
	ASSERT_EQ(0, ioctl(fd, I2C_SLAVE_FORCE, 0x55));

	/* Nothing answers at this address, but only a retry can find that out. */
	emu_command(PANEL, "i2c-arbitration 1");
	EXPECT_EQ(ENXIO, error_of(ioctl(fd, I2C_SMBUS, &request)));
	EXPECT_EQ(1, emu_stat(PANEL, "i2c_arbitration_losses"));
}

PANEL_FIXTURE(probe);
PANEL_VARIANT(probe, pcf8574);
PANEL_VARIANT(probe, mcp23008);
PANEL_VARIANT(probe, mux_locked);
PANEL_VARIANT(probe, st7032);

TEST_F(probe, survives_a_lost_arbitration)
{
	int klog = klog_open();

	for (int byte = 1; byte <= 27; byte *= 3) {
		panel_unbind(PANEL);
		emu_restart_counts(PANEL);
		emu_command(PANEL, "i2c-arbitration %d", byte);
		ASSERT_EQ(0, panel_bind(PANEL))
			TH_LOG("after a loss in byte %d", byte);
		ASSERT_EQ(1, emu_stat(PANEL, "i2c_arbitration_losses"));
		EXPECT_EQ(0, count_of(klog_read(klog), "answers at address"));

		/* The chip may have been left with half a byte. */
		emu_take_violations(PANEL);
		panel_put(PANEL, "ok");
		EXPECT_DISPLAY(PANEL, "ok");
	}
}

ONE_PANEL_FIXTURE(second_table, st7032);

TEST_F(second_table, is_left_before_the_error_is_reported)
{
	static const char *const stores[][3] = {
		{ "contrast", "contrast", "50" },
		{ "arbitrator", "icons", "5,79" },
	};

	for_each_row(store, stores) {
		const char *file = (*store)[0], *state = (*store)[1], *value = (*store)[2];
		int byte;

		for (byte = 1; ; byte++) {
			attr_set(PANEL, file, "1");
			emu_command(PANEL, "i2c-arbitration %d", byte);
			if (!attr_store(PANEL, file, value))
				break;

			/* In real time, the driver's retry may have selected it again already. */
			if (is_virtual_time())
				ASSERT_EQ(0, emu_number(PANEL, "instruction_table"));
			ASSERT_TRUE(eventually(!strcmp(value, emu_state(PANEL, state)) &&
					       !emu_number(PANEL, "instruction_table")));
		}
		emu_command(PANEL, "i2c-arbitration off");
		EXPECT_LT(8, byte);
	}
}

TEST_HARNESS_MAIN
