# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Test results from a shell script, in the VM or on the host.

tap_count=0
tap_failures=0

# check NAME COMMAND...: one test, which passes if COMMAND succeeds.
check() {
	tap_name=$1
	shift
	tap_count=$((tap_count + 1))
	if "$@"; then
		echo "ok $tap_count $tap_name"
	else
		echo "not ok $tap_count $tap_name"
		tap_failures=$((tap_failures + 1))
	fi
}

# equal EXPECTED ACTUAL: a command for check, which shows a difference.
equal() {
	[ "$1" = "$2" ] && return
	printf 'expected: %s\n     got: %s\n' "$1" "$2" | sed 's/^/# /'
	return 1
}

# finish: the last line of a suite. One that stops short of this has failed.
finish() {
	echo "1..$tap_count"
	[ "$tap_failures" -eq 0 ]
}
