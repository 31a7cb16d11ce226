/* SPDX-License-Identifier: GPL-2.0-only */
/* A CGRAM glyph, and its spelling in escapes and in sysfs. */
#ifndef OKI_GLYPH_H
#define OKI_GLYPH_H

#include <linux/bits.h>
#include <linux/types.h>

#define OKI_GLYPH_ROWS		8
#define OKI_TALL_GLYPH_ROWS	11
#define OKI_GLYPH_COLUMNS	5
#define OKI_GLYPH_DOTS		GENMASK(OKI_GLYPH_COLUMNS - 1, 0)

/* Rows from the top; bit 4 is the leftmost dot. */
struct oki_glyph {
	u8 rows[OKI_TALL_GLYPH_ROWS];
};

int oki_glyph_parse(struct oki_glyph *glyph, const char *hex, size_t length);

#endif /* OKI_GLYPH_H */
