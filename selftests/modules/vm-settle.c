// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write to "settle" in debugfs returns once no probe is running or queued.
 * Deferred probes run in a worker, for which user space cannot otherwise wait.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>

static struct dentry *settle_file;

static int settle_set(void *data, u64 value)
{
	wait_for_device_probe();

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(settle_fops, NULL, settle_set, "%llu\n");

static int __init settle_init(void)
{
	settle_file = debugfs_create_file_unsafe("settle", 0200, NULL, NULL, &settle_fops);

	return 0;
}
module_init(settle_init);

static void __exit settle_exit(void)
{
	debugfs_remove(settle_file);
}
module_exit(settle_exit);

MODULE_DESCRIPTION("Wait for device probes, for tests");
MODULE_LICENSE("GPL");
