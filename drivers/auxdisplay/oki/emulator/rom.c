// SPDX-License-Identifier: GPL-2.0-only
/* The character generator ROMs. */

#include <linux/string.h>

#include "rom.h"

/* E0h-FFh of the A00. Unicode has no one character for E9h or F8h. */
static const u16 a00_tall[32] = {
	0x03b1, 0x00e4, 0x03b2, 0x03b5, 0x00b5, 0x03c3, 0x03c1, 'g',
	0x221a, 0, 'j', 0x02e3, 0x00a2, 0x00a3, 0x00f1, 0x00f6,
	'p', 'q', 0x03b8, 0x221e, 0x03a9, 0x00fc, 0x03a3, 0x03c0,
	0, 'y', 0x5343, 0x4e07, 0x5186, 0x00f7, 0, 0x2588,
};

static u32 ascii_char(unsigned int code)
{
	return code >= 0x20 && code <= 0x7e ? code : 0;
}

static u32 a00_char(u8 code)
{
	switch (code) {
	case 0x5c:
		return 0x00a5;
	case 0x7e:
		return 0x2192;
	case 0x7f:
		return 0x2190;
	case 0xa1 ... 0xde:
		return 0xff61 + code - 0xa1;
	case 0xdf:
		return 0x00b0;
	case 0xe0 ... 0xff:
		return a00_tall[code - 0xe0];
	default:
		return ascii_char(code);
	}
}

u32 emu_rom_char(enum emu_rom rom, u8 code)
{
	if (rom == EMU_ROM_A00)
		return a00_char(code);

	return ascii_char(rom == EMU_ROM_ASCII_LOW ? code + 0x10 : code);
}

/* Every character but the blank shows as a block. */
void emu_rom_dots(enum emu_rom rom, u8 code, u8 rows[EMU_ROM_ROWS])
{
	u32 c = emu_rom_char(rom, code);

	memset(rows, 0, EMU_ROM_ROWS);
	if (c != ' ' && (c || rom != EMU_ROM_A00))
		memset(rows, 0x1f, 7);
}
