/* SPDX-License-Identifier: GPL-2.0-only */
/* Users who keep a panel busy while it comes and goes. */
#ifndef SELFTESTS_TRAFFIC_H
#define SELFTESTS_TRAFFIC_H

#include "panel.h"

/**
 * traffic_rounds() - take a panel away and bring it back, under load
 * @panel: bound; it must get the same number each time
 * @rounds: how often
 * @leave: takes it away
 * @come_back: brings it back
 *
 * Threads write, read and store throughout, while the text blinks and scrolls.
 * Each has succeeded in each round before @leave. Any error ends the test,
 * but for those that say that the panel is not there.
 */
void traffic_rounds(struct panel *panel, int rounds, void (*leave)(struct panel *panel),
		    void (*come_back)(struct panel *panel));

#endif
