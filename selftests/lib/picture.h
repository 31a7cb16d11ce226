/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A picture is all that a user can put on a panel: text, glyphs, icons and
 * settings, as the emulator reports them. A fault is repaired when it is back.
 */
#ifndef SELFTESTS_PICTURE_H
#define SELFTESTS_PICTURE_H

#include "panel.h"

#define PICTURE_ICONS	"0,7,21-23"

/* Whether the emulated chip's name starts with @prefix. */
bool chip_is(const struct panel *panel, const char *prefix);
bool chip_is_lcd(const struct panel *panel);
/* Whether the display's node has @property. */
bool wired_with(const struct panel *panel, const char *property);

/* Move every setting off its default, check the glass, and return the picture. */
char *picture_paint(const struct panel *panel);
/* The part of that which is written to the node. It starts with a form feed. */
char *picture_text(const struct panel *panel);
char *picture_take(const struct panel *panel);
/* How the panel differs from @picture; empty if it does not. */
char *picture_change(const struct panel *panel, const char *picture);
/* Run the periodic refresh until @picture is back, and stop it. Return what still differs. */
char *picture_await_refresh(const struct panel *panel, const char *picture);
/* What an unbound panel has left behind or switched on; empty if nothing. */
char *panel_remains(const struct panel *panel);

#endif
