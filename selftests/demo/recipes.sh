#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The scripts of Documentation/recipes.rst, on the demo's panels.
#
# test-vm: --overlay demo/overlays/lcd1.dtso --overlay demo/overlays/lcd5.dtso
# test-vm: --overlay demo/overlays/lcd6.dtso --file demo/recipes /bin
# test-kernels: 6.12
# test-size: long
# test-ci: 6.12

# shellcheck source=selftests/lib/tap.sh
. lib/tap.sh
# shellcheck source=selftests/lib/panel.sh
. lib/panel.sh

row() {
	sed -n "$1p" $EMULATORS/emu1/text
}

row_matches() {
	row "$1" | grep -q "$2"
}

# How many dots of the first row's top line are lit.
bar_length() {
	head -n 1 $EMULATORS/emu1/dots | tr -cd '#' | wc -c
}

icons_are() {
	[ "$(awk '$1 == "icons" { print $2 }' $EMULATORS/emu5/state)" = "$1" ]
}

date -s '2030-03-04 12:00:00' >/dev/null
clock lcd1 &
check "the clock shows the date" eventually row_matches 2 '^Mon 04 Mar 2030 $'
check "the clock ticks" eventually row_matches 1 '^12:[0-9][0-9]:[0-9][3-9]  *$'
kill $!
wait

printf '\ftitle' >/dev/lcd1
status-line lcd1 'Backup done: 1234 files, 100% verified'
check "a long status comes round" eventually row_matches 2 '100% ver'
check "the row above stays" equal 'title           ' "$(row 1)"
status-line lcd1 'idle'
check "a short status replaces it" equal 'idle            ' "$(row 2)"

# Sixteen cells have 80 columns of dots.
for case in 100:80 50:40 52:41 53:42 54:43 55:44 0:0 42.5:34 08:6 010:8 1.25:1 .5:0 250:80 \
	-5:0 25:20; do
	bar-graph lcd1 1 "${case%:*}"
	check "a bar of ${case%:*}% has ${case#*:} dots" equal "${case#*:}" "$(bar_length)"
done
for percent in many 4,5 1.2.3 . 1+1; do
	check "a bar of $percent% is refused" ends_in failure bar-graph lcd1 1 $percent
	check "and says why" says 'not a number'
done
check "so is a row that is no number" ends_in failure bar-graph lcd1 top 50
check "the bar stays as it was" equal 20 "$(bar_length)"
bar-graph lcd6 08 10
check "a row may start with 0" has_rows /dev/lcd6 '' '' '' '██'
check "the bar leaves the other row alone" equal 'idle            ' "$(row 2)"

check "an icon takes the timer trigger" flash-icon lcd5::alarm
check "the icon lights" eventually icons_are 64
check "the icon goes out" eventually icons_are ''
check "the icon lights again" eventually icons_are 64

printf '\f' >/dev/lcd6
seq 6 >/tmp/log
scroll-log ttyLCD6 /tmp/log &
check "a log fills every row" eventually has_rows /dev/lcd6 3 4 5 6
echo '7 is a line that is longer than the row' >>/tmp/log
check "the log scrolls, and keeps the start of a long line" \
	eventually has_rows /dev/lcd6 4 5 6 '7 is a line that is'
printf '%s\n' '温度センサーが故障しました' '' 'A倉庫の温度が高すぎます' '⚡🔥 21°C in the server room' \
	'ｵﾝﾄ ｾﾝｻｰ ｺｼｮｳ ｼﾏｼﾀ ｶｸﾆﾝ' >>/tmp/log
check "wide text is cut to one row" eventually has_rows /dev/lcd6 '温度センサーが故障し' \
	'A倉庫の温度が高すぎ' '⚡🔥 21°C in the ser' 'ｵﾝﾄ ｾﾝｻｰ ｺｼｮｳ ｼﾏｼﾀ ｶ'
printf '1\n2\na\tb\tc\td\te\n\033[31mcolours take no room\033[0m at all\n' >>/tmp/log
check "so are tabs and colours" eventually has_rows /dev/lcd6 1 2 'a b c d e' 'colours take no room'
kill $!
seq 7 >/tmp/log

watch-on ttyLCD6 'wc -l </tmp/log' &
check "watch shows its command's output" eventually has_rows /dev/lcd6 7
echo 8 >>/tmp/log
check "watch follows it" eventually has_rows /dev/lcd6 8
kill $!
wait

big-digits lcd6 12:34
check "big digits" has_rows /dev/lcd6 '▀█  ▀▀█ ▄ ▀▀█ █ █' ' █  █▀▀ ▄ ▀▀█ ▀▀█' '▀▀▀ ▀▀▀   ▀▀▀   ▀'

echo wrap >/sys/class/charlcd/lcd1/overflow
big-digits lcd1 12:34
check "on two rows" has_rows /dev/lcd1 '▀█  ▀▀█·▀██ █▄█' '▄█▄ █▄▄·▄▄█   █'
check "too many digits are refused" ends_in failure big-digits lcd1 12:34:56
check "and change nothing" has_rows /dev/lcd1 '▀█  ▀▀█·▀██ █▄█' '▄█▄ █▄▄·▄▄█   █'
check "so is a panel with one row" ends_in failure big-digits lcd5 1

check "no datasheet is violated" no_violation
finish
