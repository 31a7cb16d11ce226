#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Raspberry Pi overlays for Adafruit's plate and for modules with I2C built in,
# with the kernel's own GPIO, LED and key drivers. Of the test kernels, only the
# sanitizer kernel has all of those.
#
# test-kernels: host
# test-size: long
# test-ci: host
# test-packages: vm source sanitizer

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=selftests/boards/raspberry-pi/board.sh
. "$TOP/selftests/boards/raspberry-pi/board.sh"

DATA=$TOP/selftests/boards/i2c-modules

prepare_overlays
make_board "$DATA/board.dtso"
configure_buses oki-adafruit-plate,label=plate \
	oki-jhd1313,pca9632,label=grove \
	oki-jhd1313,pca9633,display_width=20,display_height=4,label=waveshare \
	oki-st7032,pin_reset=24,label=boosted \
	oki-st7032,supply_5v,display_width=8,contrast=40,glyphs=6,icon_dots=80,label=five
rename_plate_leds
boot_board --kernel sanitizer --log "$BUILD/logs/i2c-modules.kernel.log" \
	--file "$TOP/selftests/lib/tap.sh" /work/tap.sh \
	--file "$TOP/selftests/lib/panel.sh" /work/panel.sh \
	--file "$DATA/tests" /work/tests ./tests
