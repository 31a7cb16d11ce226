// SPDX-License-Identifier: GPL-2.0-only
/* What all panels share: the device class, the major number and a workqueue. */

#include <linux/module.h>

#include "panel.h"

struct class oki_class = {
	.name = "charlcd",
	.dev_groups = oki_groups,
};

struct workqueue_struct *oki_workqueue;

static int __init oki_charlcd_init(void)
{
	int err;

	/* Unbound, since an update sleeps between its bytes for a long time. */
	oki_workqueue = alloc_workqueue("oki-charlcd", WQ_UNBOUND | WQ_FREEZABLE, 0);
	if (!oki_workqueue)
		return -ENOMEM;

	err = class_register(&oki_class);
	if (err)
		goto destroy_workqueue;

	err = oki_nodes_init();
	if (err)
		goto unregister_class;

	return 0;

unregister_class:
	class_unregister(&oki_class);
destroy_workqueue:
	destroy_workqueue(oki_workqueue);
	return err;
}
subsys_initcall(oki_charlcd_init);

static void __exit oki_charlcd_exit(void)
{
	oki_nodes_exit();
	class_unregister(&oki_class);
	destroy_workqueue(oki_workqueue);
}
module_exit(oki_charlcd_exit);

MODULE_AUTHOR("oki-charlcd contributors");
MODULE_DESCRIPTION("Core of the OKI character display drivers");
MODULE_LICENSE("GPL");
