/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * As much of the kernel's headers as the fuzzed sources use. This file is
 * included ahead of each source, and the <linux/...> files that they name are
 * empty.
 */
#ifndef FUZZ_SHIM_H
#define FUZZ_SHIM_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8			uint8_t
#define u16			uint16_t
#define u32			uint32_t
#define ktime_t			int64_t
#define unicode_t		uint32_t
#define U16_MAX			UINT16_MAX

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __inline_bsearch	bsearch
#define hweight_long		__builtin_popcountl
#define container_of(p, t, m)	((void *)((char *)(p) - offsetof(t, m)))

#define min(a, b)		({ typeof(a) a_ = (a), b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ typeof(a) c_ = (a), d_ = (b); c_ > d_ ? c_ : d_; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(value, low, high)	min(max(value, low), high)

#define BITS_PER_LONG		(8 * sizeof(long))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((BIT(high) << 1) - BIT(low))
#define DECLARE_BITMAP(name, n)	unsigned long name[((n) - 1) / BITS_PER_LONG + 1]

static inline bool test_bit(unsigned long bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __assign_bit(unsigned long bit, unsigned long *map, bool value)
{
	if (test_bit(bit, map) != value)
		map[bit / BITS_PER_LONG] ^= BIT(bit % BITS_PER_LONG);
}

static inline unsigned long __fls(unsigned long word)
{
	return BITS_PER_LONG - 1 - __builtin_clzl(word);
}

void *memset32(u32 *words, u32 value, size_t count);
int hex_to_bin(unsigned char digit);
int hex2bin(u8 *bytes, const char *digits, size_t count);
int utf8_to_utf32(const u8 *bytes, int length, unicode_t *ch);
int utf32_to_utf8(unicode_t ch, u8 *bytes, int room);

/* What libFuzzer calls, once for each input. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

#endif /* FUZZ_SHIM_H */
