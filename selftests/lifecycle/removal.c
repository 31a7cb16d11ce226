// SPDX-License-Identifier: GPL-2.0-only
/*
 * Unbinding and module removal under load. A long run has more than 200 rounds in all.
 *
 * test-vm: --file tools/charmaps /lib/firmware/oki-charlcd
 * test-timeout: 2700
 * test-order: first
 * test-real-time: sanitizer
 * test-ci: 6.12 sanitizer:"-V ml9044 -V ml9207 -V st7032 -t unbind -t stores -t is_shown_or_fails"
 * test-size: long
 */

#include <pthread.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <sys/utsname.h>

#include "lib/fixture.h"
#include "lib/snapshot.h"
#include "lib/traffic.h"

#define ROUNDS_EACH	(is_long_run() ? 8 : 4)

static const char *module_of(const struct panel *panel)
{
	return basename(panel->driver);
}

static void unbind_panel(struct panel *panel)
{
	panel_unbind(panel);
}

static void bind_panel(struct panel *panel)
{
	if (panel_bind(panel))
		die("%s does not probe again", panel->name);
}

/* These make the system calls themselves, since starting a program takes longer than a round. */
static void remove_module(struct panel *panel)
{
	char *name = strdup(module_of(panel));

	for (char *dash; (dash = strchr(name, '-')); )
		*dash = '_';
	if (syscall(SYS_delete_module, name, 0))
		die("cannot remove %s: %m", module_of(panel));
}

static void insert_module(struct panel *panel)
{
	struct utsname kernel;
	int fd;

	uname(&kernel);
	fd = open(format("/lib/modules/%s/%s.ko", kernel.release, module_of(panel)), O_RDONLY);
	if (syscall(SYS_finit_module, fd, "", 0))
		die("cannot insert %s: %m", module_of(panel));
	close(fd);
}

PANEL_FIXTURE(removal);
PANEL_VARIANT(removal, msm6222b);
PANEL_VARIANT(removal, ml9044);
PANEL_VARIANT(removal, ml9044_spi);
PANEL_VARIANT(removal, ml9207);
PANEL_VARIANT(removal, msm9005);
PANEL_VARIANT(removal, backpack);
PANEL_VARIANT(removal, st7032);

TEST_F(removal, unbind)
{
	traffic_rounds(PANEL, ROUNDS_EACH, unbind_panel, bind_panel);
}

struct store {
	const char *path;
	const char *value;
	pthread_t thread;
	atomic_bool succeeded;
};

static void *store_until_unbound(void *data)
{
	struct store *store = data;
	int err;

	while (!(err = write_file(store->path, store->value)))
		store->succeeded = true;
	if (err != -ENODEV && err != -ENOENT)
		die("a store to %s got: %s", store->path, strerror(-err));

	return NULL;
}

/* Unbinds the panel while a thread stores to each of @paths, and binds it again. */
static void race_stores(struct panel *panel, char *const *paths, size_t count)
{
	struct store *stores = calloc(count, sizeof(*stores)), *end = stores + count;

	for (struct store *store = stores; store < end; store++) {
		store->path = *paths++;
		/* A map that is not built in makes the driver call the firmware loader. */
		store->value = strcmp(basename(store->path), "charmap") ? valid_value(store->path) :
									  "a02\n";
	}
	for (struct store *store = stores; store < end; store++)
		if (pthread_create(&store->thread, NULL, store_until_unbound, store))
			die("cannot start a thread");
	for (struct store *store = stores; store < end; store++)
		if (!eventually(store->succeeded))
			die("no store to %s succeeds", store->path);

	panel_unbind(panel);
	for (struct store *store = stores; store < end; store++)
		pthread_join(store->thread, NULL);
	bind_panel(panel);
}

TEST_F(removal, stores)
{
	char *charmap = attr_path(PANEL, "charmap");
	glob_t files = writable_files(PANEL);

	race_stores(PANEL, files.gl_pathv, files.gl_pathc);

	/* Alone, a store does not wait behind the others, and runs at more points of the unbind. */
	for (int round = 0; round < ROUNDS_EACH / 2; round++)
		race_stores(PANEL, &charmap, 1);
	for (size_t i = 0; is_long_run() && i < files.gl_pathc; i++) {
		/* The files cgram/1 and up run the same code as cgram/0. */
		if (!atoi(basename(files.gl_pathv[i])))
			race_stores(PANEL, &files.gl_pathv[i], 1);
	}

	draw_test_pattern(PANEL);
}

TEST_F(removal, module)
{
	traffic_rounds(PANEL, ROUNDS_EACH, remove_module, insert_module);
}

/* This chip keeps its text after an unbind, and removing its LED gives a writer time to run. */
ONE_PANEL_FIXTURE(blocking_write, ml9044_spi);

struct writer {
	const struct panel *panel;
	atomic_int count;
};

static void *write_until_unbound(void *data)
{
	struct writer *writer = data;
	int fd = panel_open(writer->panel, O_WRONLY);
	int err;

	while (!(err = write_text(fd, format("\r%d", writer->count)))) {
		if (!display_shows(writer->panel, format("%d", writer->count)))
			die("write %d succeeded, but did not reach the chip", writer->count);
		writer->count++;
	}
	if (err != -ENODEV)
		die("a write got: %s", strerror(-err));
	close(fd);

	return NULL;
}

TEST_F(blocking_write, is_shown_or_fails)
{
	for (int round = 1; round <= ROUNDS_EACH; round++) {
		struct writer writer = { .panel = PANEL };
		pthread_t thread;

		ASSERT_EQ(0, pthread_create(&thread, NULL, write_until_unbound, &writer));
		ASSERT_TRUE(eventually(writer.count >= round));
		panel_unbind(PANEL);
		pthread_join(thread, NULL);
		bind_panel(PANEL);
	}
}

TEST_HARNESS_MAIN
