/* SPDX-License-Identifier: GPL-2.0-only */
/* Random streams in charlcd's language, on which both drivers must agree. */
#ifndef SELFTESTS_CHARLCD_STREAM_H
#define SELFTESTS_CHARLCD_STREAM_H

#include "panel.h"

/* The first @prelude bytes bring either driver to the same state. */
struct charlcd_stream {
	char *bytes;
	size_t size;
	size_t prelude;
};

/* Every kind of step occurs at least once, so there may be more than @steps. */
struct charlcd_stream charlcd_stream(const struct panel *panel, uint64_t seed, int steps);

#endif
