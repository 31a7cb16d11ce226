/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's pins. Each one's bit number is its GPIO line. */
#ifndef OKI_EMU_PINS_H
#define OKI_EMU_PINS_H

#define EMU_DB		0xffU
#define EMU_DB_HIGH	0xf0U
#define EMU_RS		(1U << 8)
#define EMU_RW		(1U << 9)
#define EMU_E		(1U << 10)
#define EMU_E2		(1U << 11)
#define EMU_RS1		(1U << 12)
#define EMU_LIGHT	(1U << 13)
#define EMU_VDD		(1U << 14)
#define EMU_VFL		(1U << 15)
#define EMU_RESET	(1U << 16)
#define EMU_CD		(1U << 17)
#define EMU_CS		(1U << 18)
#define EMU_SCK		(1U << 19)
#define EMU_SI		(1U << 20)
#define EMU_SO		(1U << 21)

#define EMU_PIN_COUNT	22

#endif /* OKI_EMU_PINS_H */
