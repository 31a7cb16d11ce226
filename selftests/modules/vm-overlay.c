// SPDX-License-Identifier: GPL-2.0-only
/*
 * Apply and remove device-tree overlays at run time: write the path of a .dtbo
 * to overlay/apply in debugfs, and later the same path to overlay/remove.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/kernel_read_file.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

struct overlay {
	struct list_head node;
	int id;
	char path[256];
};

static LIST_HEAD(overlays);
static DEFINE_MUTEX(overlays_lock);
static struct dentry *overlay_dir;

static struct overlay *overlay_find(const char *path)
{
	struct overlay *overlay;

	list_for_each_entry(overlay, &overlays, node)
		if (!strcmp(overlay->path, path))
			return overlay;

	return NULL;
}

static int overlay_load(struct overlay *overlay)
{
	void *blob = NULL;
	ssize_t size;
	int ret;

	size = kernel_read_file_from_path(overlay->path, 0, &blob, SZ_1M, NULL, READING_UNKNOWN);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, &overlay->id, NULL);
	vfree(blob);
	/* A failure can leave part of the overlay applied. */
	if (ret)
		of_overlay_remove(&overlay->id);

	return ret;
}

static int overlay_apply(const char *path)
{
	struct overlay *overlay;
	int ret;

	if (overlay_find(path))
		return -EEXIST;

	overlay = kzalloc(sizeof(*overlay), GFP_KERNEL);
	if (!overlay)
		return -ENOMEM;

	ret = strscpy(overlay->path, path) < 0 ? -ENAMETOOLONG : overlay_load(overlay);
	if (ret) {
		kfree(overlay);
		return ret;
	}

	list_add(&overlay->node, &overlays);
	wait_for_device_probe();

	return 0;
}

static int overlay_remove(const char *path)
{
	struct overlay *overlay = overlay_find(path);
	int ret;

	if (!overlay)
		return -ENOENT;

	ret = of_overlay_remove(&overlay->id);
	/* The ID is cleared once the overlay is gone, even after an error. */
	if (!overlay->id) {
		list_del(&overlay->node);
		kfree(overlay);
	}

	return ret;
}

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int (*action)(const char *path) = file->private_data;
	char *path;
	int ret;

	path = memdup_user_nul(buf, min_t(size_t, count, PATH_MAX));
	if (IS_ERR(path))
		return PTR_ERR(path);

	scoped_guard(mutex, &overlays_lock)
		ret = action(strim(path));
	kfree(path);

	return ret ?: count;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = overlay_write,
};

static int __init overlay_init(void)
{
	overlay_dir = debugfs_create_dir("overlay", NULL);
	debugfs_create_file("apply", 0200, overlay_dir, overlay_apply, &overlay_fops);
	debugfs_create_file("remove", 0200, overlay_dir, overlay_remove, &overlay_fops);

	return 0;
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	struct overlay *overlay, *next;

	debugfs_remove(overlay_dir);
	list_for_each_entry_safe(overlay, next, &overlays, node)
		WARN_ON(overlay_remove(overlay->path));
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Device-tree overlays at run time, for tests");
MODULE_LICENSE("GPL");
