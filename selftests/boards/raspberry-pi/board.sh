# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A board whose header and buses lead to the emulator, made in the current directory.

# prepare_overlays: change to a temporary directory, and compile each overlay there.
prepare_overlays() {
	local source

	work=$(mktemp -d)
	trap 'rm -r "$work"' EXIT
	cd "$work" || return
	for source in "$TOP"/dt-bindings/overlays/*.dts; do
		dtc -@ -q -o "$(basename "$source" .dts)" "$source"
	done
}

# make_board SOURCE...: QEMU's machine, with these overlays.
make_board() {
	local source

	qemu-system-aarch64 -nodefaults -display none -machine virt,dumpdtb=board.dtb \
		-cpu cortex-a53 2>qemu.log || return
	for source; do
		"$TOP/scripts/machine/compile-overlay" "$source" board.dtbo -@ &&
			fdtoverlay -i board.dtb -o board.dtb board.dtbo || return
	done
}

# configure_board LINE...: apply these dtoverlay lines, as the firmware would.
configure_board() {
	"$TOP/scripts/check/pi-merge" board.dtb pi.dtb "$@"
}

# configure_buses LINE...: the same, but each line ends in label=NAME, and has the
# I2C bus NAME_host to itself.
configure_buses() {
	local line

	for line; do
		fdtput -p -t s board.dtb /__symbols__ i2c_arm "/${line##*label=}_host" &&
			configure_board "$line" && cp pi.dtb board.dtb || return
	done
}

# The LED core adds a number to a name that is taken, but with no lock: if the plate and
# a Grove module register the same name at the same moment, one of them fails.
rename_plate_leds() {
	local color

	for color in red green blue; do
		fdtput pi.dtb /plate-leds/led-$color function-enumerator 1 || return
	done
}

# boot_board VM-ARGUMENT...
boot_board() {
	"$TOP/scripts/machine/vm" --time virtual --qemu -dtb --qemu "$PWD/pi.dtb" "$@"
}
