// SPDX-License-Identifier: GPL-2.0-only
/* An emulator of OKI's character displays: see Documentation/emulator.rst. */

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "oki-emulator.h"
#include "panel.h"

static LIST_HEAD(panels);
static DEFINE_MUTEX(panels_lock);

void emu_panel_drive(struct emu_panel *panel, u32 mask, u32 levels, u32 pulled_up)
{
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	emu_chip_drive(&panel->chip, ktime_get_ns(), mask, levels, pulled_up);
	spin_unlock_irqrestore(&panel->lock, flags);
}

int emu_panel_command(struct emu_panel *panel, const char *command)
{
	int ret;

	spin_lock_irq(&panel->lock);
	ret = emu_chip_command(&panel->chip, ktime_get_ns(), command);
	spin_unlock_irq(&panel->lock);

	return ret;
}

/* A copy of the chip as it is now, to print without the lock. Free it with kvfree(). */
struct emu_chip *emu_panel_snapshot(struct emu_panel *panel)
{
	struct emu_chip *copy = kvmalloc(sizeof(*copy), GFP_KERNEL);

	if (!copy)
		return NULL;

	spin_lock_irq(&panel->lock);
	*copy = panel->chip;
	spin_unlock_irq(&panel->lock);

	emu_set_time(copy, ktime_get_ns());
	return copy;
}

static struct emu_panel *find_by_name(const char *name)
{
	struct emu_panel *panel;

	list_for_each_entry(panel, &panels, node)
		if (!strcmp(panel->name, name))
			return panel;

	return NULL;
}

ssize_t oki_emu_read(const char *name, const char *file, char *buf, size_t size)
{
	struct emu_chip *chip = NULL;
	struct emu_panel *panel;
	ssize_t ret;

	mutex_lock(&panels_lock);
	panel = find_by_name(name);
	if (panel)
		chip = emu_panel_snapshot(panel);
	mutex_unlock(&panels_lock);

	if (!chip)
		return panel ? -ENOMEM : -ENODEV;

	ret = emu_chip_print(chip, file, buf, size);
	kvfree(chip);
	return ret;
}
EXPORT_SYMBOL_GPL(oki_emu_read);

int oki_emu_control(const char *name, const char *command)
{
	struct emu_panel *panel;
	int ret;

	mutex_lock(&panels_lock);
	panel = find_by_name(name);
	ret = panel ? emu_panel_command(panel, command) : -ENODEV;
	mutex_unlock(&panels_lock);

	return ret;
}
EXPORT_SYMBOL_GPL(oki_emu_control);

/*
 * Finds entry @index of the oki,panels of a bus that is being probed. The bus
 * will be unbound before that panel is. Gives -ENOENT past the last entry.
 */
struct emu_panel *emu_panel_link(struct device *bus, unsigned int index)
{
	struct emu_panel *panel, *found = ERR_PTR(-EPROBE_DEFER);
	struct fwnode_handle *node;

	node = fwnode_find_reference(dev_fwnode(bus), "oki,panels", index);
	if (IS_ERR(node))
		return ERR_PTR(-ENOENT);

	mutex_lock(&panels_lock);
	list_for_each_entry(panel, &panels, node) {
		struct device_link *link;

		if (dev_fwnode(panel->dev) != node)
			continue;

		link = device_link_add(bus, panel->dev, DL_FLAG_AUTOREMOVE_CONSUMER);
		if (!link)
			found = ERR_PTR(-ENOMEM);
		else if (READ_ONCE(link->status) == DL_STATE_CONSUMER_PROBE)
			found = panel;
	}
	mutex_unlock(&panels_lock);

	fwnode_handle_put(node);
	return found;
}

static void unlist_panel(void *data)
{
	struct emu_panel *panel = data;

	mutex_lock(&panels_lock);
	list_del(&panel->node);
	mutex_unlock(&panels_lock);
}

static int list_panel(struct emu_panel *panel)
{
	bool taken;

	mutex_lock(&panels_lock);
	taken = find_by_name(panel->name);
	if (!taken)
		list_add(&panel->node, &panels);
	mutex_unlock(&panels_lock);

	if (taken)
		return dev_err_probe(panel->dev, -EEXIST, "another panel is named %s\n",
				     panel->name);

	return devm_add_action_or_reset(panel->dev, unlist_panel, panel);
}

static int emu_panel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct emu_config config;
	struct emu_panel *panel;
	int ret;

	ret = emu_read_config(dev, &config);
	if (ret)
		return ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->dev = dev;
	panel->name = fwnode_get_name(dev_fwnode(dev)) ?: dev_name(dev);
	spin_lock_init(&panel->lock);
	emu_chip_init(&panel->chip, &config);
	dev_set_drvdata(dev, panel);

	ret = list_panel(panel);
	if (ret)
		return ret;

	ret = emu_debugfs_add(panel);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_PWM) && device_property_present(dev, "#pwm-cells")) {
		ret = emu_pwm_add(panel);
		if (ret)
			return ret;
	}

	return emu_gpio_add(panel);
}

static const struct of_device_id emu_panel_of_match[] = {
	{ .compatible = "oki,charlcd-emulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, emu_panel_of_match);

static struct platform_driver emu_panel_driver = {
	.driver = {
		.name = "oki-emulator",
		.of_match_table = emu_panel_of_match,
	},
	.probe = emu_panel_probe,
};

static struct platform_driver * const emu_drivers[] = {
	&emu_panel_driver,
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&emu_spi_driver,
#endif
#if IS_ENABLED(CONFIG_I2C)
	&emu_i2c_driver,
#endif
};

static int __init emu_init(void)
{
	int ret;

	emu_debugfs_init();

	ret = platform_register_drivers(emu_drivers, ARRAY_SIZE(emu_drivers));
	if (ret)
		emu_debugfs_exit();

	return ret;
}
module_init(emu_init);

static void __exit emu_exit(void)
{
	platform_unregister_drivers(emu_drivers, ARRAY_SIZE(emu_drivers));
	emu_debugfs_exit();
}
module_exit(emu_exit);

MODULE_AUTHOR("oki-charlcd contributors");
MODULE_DESCRIPTION("Emulator of OKI character displays");
MODULE_LICENSE("GPL");
