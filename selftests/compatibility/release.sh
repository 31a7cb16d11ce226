#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What was released keeps working. Each folder of release/ has a release's overlays,
# maps and settings files as they were then. Its file "names" lists the names that it
# had and the results that it gave. None of these files may ever be edited. From 1.2 on,
# a folder has only what is new and what users rely on: no suites, and no source paths.
#
# test-kernels: host
# test-packages: vm source sanitizer
# test-size: long
# test-ci: host

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"
# shellcheck source=selftests/boards/raspberry-pi/board.sh
. "$TOP/selftests/boards/raspberry-pi/board.sh"

DATA=$TOP/selftests/compatibility/release
BOARDS=$TOP/selftests/boards/raspberry-pi

scripts/machine/build-modules 6.12 >&2
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
DESTDIR=$work/root scripts/ship/install

# compile_overlays DIR: a file to include that DIR lacks is as it was in 1.1.
compile_overlays() {
	local source

	for source in "$1"/*.dts; do
		dtc -@ -q -i "$DATA/1.1/overlays" -o "$(basename "$source" .dts)" "$source" || return
	done
}

# run NAME COMMAND VM-OPTION...: boot the board, and add COMMAND's output to NAME's results.
run() {
	boot_board "${@:3}" --log "$BUILD/logs/release-$1.kernel.log" --file "$DATA" /work \
		--file "$work/root/usr/lib/firmware" /lib/firmware sh -c "$2" >>"$1"
}

boot_1_0() (
	cd "$work"
	compile_overlays "$DATA/1.0" &&
		make_board "$BOARDS/crowded.dtso" "$DATA/1.0/panels.dtso" &&
		configure_board oki-msm6222b,label=plain,pin_bl=12,charmap=old.txt \
			oki-pcf8574,label=backpack &&
		run 1.0 ./use-panels --mainline --file "$DATA/1.0/map.txt" /lib/firmware/old.txt
)

boot_1_1() (
	local wide=display_width=40,display_height=4,pin_d0=4,pin_d4=34,pin_d5=35,pin_d6=36,pin_d7=37

	cd "$work"
	compile_overlays "$DATA/1.1/overlays" &&
		make_board "$BOARDS/crowded.dtso" "$DATA/1.0/panels.dtso" &&
		configure_board oki-msm6222b,label=plain,pin_bl=12,charmap=oki-charlcd/a02.txt \
			"oki-ml9040,label=wide,$wide,pin_rs=38,pin_rw=39,pin_en=40,pin_en2=41,read_enable" \
			oki-ml9044,label=icons,pin_d4=54,pin_d5=55,pin_d6=56,pin_d7=57,pin_rs=58,pin_en=60 \
			oki-hd44780-clone,label=clone,pin_d4=64,pin_d5=65,pin_d6=66,pin_d7=67,pin_rs=68,pin_en=70 \
			oki-pcf8574,label=backpack,display_width=20,display_height=4 \
			oki-ml9207,label=tube,pin_reset=24 oki-ml9044-spi,label=serial,cs=1 &&
		run 1.1 './use-panels && cd 1.1 && ../use-tools' --file root/usr/bin /usr/bin \
			--file root/usr/libexec /usr/libexec &&
		make_board "$BOARDS/cs-gpios.dtso" &&
		configure_board oki-msm9005,label=high,pin_reset=24 &&
		run 1.1 ./use-panels
)

# configure_1_2 DIR: lines of config.txt for release 1.2, with the overlays in DIR.
configure_1_2() {
	compile_overlays "$DATA/1.1/overlays" && compile_overlays "$1" &&
		make_board "$DATA/board-1.2.dtso" &&
		configure_board oki-debian-buses oki-ml9207,label=tube \
			oki-st7032,pin_reset=24,pin_bl=12,brightness=0,label=boosted &&
		cp pi.dtb board.dtb &&
		configure_buses oki-st7032,supply_5v,display_width=8,contrast=40,glyphs=6,icon_dots=80,label=five \
			oki-jhd1313,pca9632,label=grove \
			oki-jhd1313,pca9633,display_width=20,display_height=4,clock=190000,label=waveshare \
			oki-pcf8574,board=mjkdz,addr=0x20,label=mjkdz oki-adafruit-plate,label=plate &&
		rename_plate_leds
}

# boot_1_2 NAME DIR [VM-OPTION...]
boot_1_2() (
	cd "$work"
	configure_1_2 "$2" &&
		run "$1" './use-panels && ./use-labels' --file root/usr/libexec /usr/libexec "${@:3}"
)

# The VM has no iconv, so plain files stand in for a panel here.
applies_utf_16() {
	local root=$work/utf-16 sysfs=$work/utf-16/sys/class/charlcd/lcd0

	mkdir -p "$sysfs" "$root"/{dev,etc/oki-charlcd}
	echo msm6222b | tee "$sysfs"/{chip,overflow} >/dev/null
	cp "$DATA/1.2/utf-16.conf" "$root/etc/oki-charlcd/lcd0.conf"
	OKI_CHARLCD_ROOT=$root "$work/root/usr/libexec/oki-charlcd/settings" apply lcd0 &&
		equal wrap "$(cat "$sysfs/overflow")" && grep -q 'Grüße$' "$root/dev/lcd0"
}

# kept RELEASE KIND [NAME]: every line of that kind is still true, in NAME's results.
kept() {
	equal '' "$(grep "^$2 " "$DATA/$1/names" | grep -vxFf <(cat "$work/${3-$1}" "$work/names"))"
}

check '1.0: its overlays boot' boot_1_0
check '1.0: its map gives the same codes' grep -qx 'codes plain 31 4a' "$work/1.0"
check "1.0: its backpack works through the kernel's expander driver" \
	grep -qx 'codes backpack 41 5a' "$work/1.0"
check '1.1: its overlays boot' boot_1_1
check '1.2: its overlays boot' boot_1_2 1.2 "$DATA/1.2/overlays"
check "1.2: its lines of config.txt boot with today's overlays" boot_1_2 today "$TOP/dt-bindings/overlays"
check '1.2: a settings file in UTF-16 applies' applies_utf_16
# Only the sanitizer kernel has a driver for the plate's expander.
if [ "${TEST_SIZE-}" = long ]; then
	check '1.2: its overlays boot on the sanitizer kernel' boot_1_2 plate "$DATA/1.2/overlays" --kernel sanitizer
	check "1.2: its overlay for Adafruit's plate works" grep -qx 'codes plate 41 5a' "$work/plate"
fi

"$DATA/list-names" "$BUILD/6.12" "$work/root" >"$work/names"
sed -n 's/^path //p' "$DATA"/*/names | while read -r path; do
	[ ! -e "$path" ] || echo "path $path"
done >>"$work/names"
for release in 1.0 1.1 1.2; do
	mapfile -t kinds < <(cut -d" " -f1 "$DATA/$release/names" | sort -u)
	for kind in "${kinds[@]}"; do
		check "$release: $kind" kept $release "$kind"
	done
done
for kind in codes sysfs; do
	check "1.2: $kind, with today's overlays" kept 1.2 $kind today
done

# A script finds its library from where it really is, not from the link.
for script in scripts/{vm,vm-modules,graft,pi-merge,font-sheet} fuzz/run; do
	check "$script runs" grep -qi usage: <("$script" --help 2>&1)
done
finish
