// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's library functions that the fuzzed sources call. */

#include "shim.h"

void *memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		words[count] = value;

	return words;
}

int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	for (; count; count--, digits += 2) {
		if (hex_to_bin(digits[0]) < 0 || hex_to_bin(digits[1]) < 0)
			return -EINVAL;
		*bytes++ = hex_to_bin(digits[0]) << 4 | hex_to_bin(digits[1]);
	}

	return 0;
}

/* 0 for a number that UTF-8 cannot encode. */
static int utf8_length(unicode_t ch)
{
	if (ch > 0x10ffff || (ch >= 0xd800 && ch < 0xe000))
		return 0;

	return 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);
}

int utf8_to_utf32(const u8 *bytes, int length, unicode_t *ch)
{
	int i, count = 1 + (*bytes >= 0xc0) + (*bytes >= 0xe0) + (*bytes >= 0xf0);
	unicode_t value = count == 1 ? *bytes : *bytes & (0xff >> count);

	if (count > length)
		return -1;

	for (i = 1; i < count; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return -1;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	if (utf8_length(value) != count)
		return -1;

	*ch = value;
	return count;
}

int utf32_to_utf8(unicode_t ch, u8 *bytes, int room)
{
	int i, count = utf8_length(ch);

	if (!count || count > room)
		return -1;

	for (i = count - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = count == 1 ? ch : (u8)(0xff00 >> count) | ch;

	return count;
}
