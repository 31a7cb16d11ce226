/* SPDX-License-Identifier: GPL-2.0-only */
/* A character map: which character each code of a mask ROM shows. */
#ifndef OKI_CHARMAP_H
#define OKI_CHARMAP_H

#include <linux/types.h>

struct oki_charmap;

/* The MSM6222B's table, which the HD44780 calls A00. */
extern const struct oki_charmap oki_charmap_japanese;
/* ASCII at 20h-7Eh, and nothing else. */
extern const struct oki_charmap oki_charmap_ascii;

/* The character that @code shows, else 0. */
u32 oki_charmap_char(const struct oki_charmap *map, u8 code);

#endif /* OKI_CHARMAP_H */
