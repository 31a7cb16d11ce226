/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The panels of wirings.dtsi, in groups of variants for a PANEL_FIXTURE. A suite
 * that uses them needs "--mainline --load oki-hd44780" among its VM's options.
 */
#ifndef SELFTESTS_WIRINGS_H
#define SELFTESTS_WIRINGS_H

#include "fixture.h"
#include "picture.h"

#define BLIND_WIRINGS(fixture)				\
	PANEL_VARIANT(fixture, msm6222b_4bit);		\
	PANEL_VARIANT(fixture, msm6222b_backpack);	\
	PANEL_VARIANT(fixture, ml9040_8bit);		\
	PANEL_VARIANT(fixture, ml9044_4bit);		\
	PANEL_VARIANT(fixture, ml9044_spi);		\
	PANEL_VARIANT(fixture, ml9207_spi);		\
	PANEL_VARIANT(fixture, ml9207_bitbang);		\
	PANEL_VARIANT(fixture, msm9005_spi)

#define BUSY_FLAG_WIRINGS(fixture)			\
	PANEL_VARIANT(fixture, msm6222b_40x4_reads);	\
	PANEL_VARIANT(fixture, ml9040_tall_reads);	\
	PANEL_VARIANT(fixture, hd44780_reads);		\
	PANEL_VARIANT(fixture, ml9044_8bit_reads);	\
	PANEL_VARIANT(fixture, ml9044_spi_reads)

#define READABLE_WIRINGS(fixture)			\
	BUSY_FLAG_WIRINGS(fixture);			\
	PANEL_VARIANT(fixture, msm9005_reads)

#define ALL_WIRINGS(fixture)				\
	BLIND_WIRINGS(fixture);				\
	READABLE_WIRINGS(fixture)

/* Those on the emulator's SPI host, which can fail a transfer. */
#define SPI_WIRINGS(fixture)				\
	PANEL_VARIANT(fixture, ml9044_spi);		\
	PANEL_VARIANT(fixture, ml9044_spi_reads);	\
	PANEL_VARIANT(fixture, ml9207_spi);		\
	PANEL_VARIANT(fixture, msm9005_spi);		\
	PANEL_VARIANT(fixture, msm9005_reads)

#define EXPECT_PICTURE(panel, picture)	EXPECT_STREQ("", picture_change(panel, picture))

#endif
