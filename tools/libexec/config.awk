# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the panels' lines in a Raspberry Pi's config.txt against the overlays.
# The input is the output of config_lines in system.sh. These variables are set:
#
#   job        "errors" prints each wrong line and its correction, for the user.
#              "list" prints these for each panel, separated by tabs: its node's
#              name, its [filter], its dtoverlay line, its last line, and that
#              line's file.
#              "without" is like "errors", but for the one panel in nodes. It also
#              removes the parameters that set the property.
#   directory  where our overlays are installed
#   overlays   their names
#   places     the prefixes with which the firmware looks for an overlay
#   board      the names of the board's own parameters
#   nodes      the names of the panels' nodes in the running device tree
#   property   a property that the driver has refused

BEGIN {
	# The firmware ignores the rest of a longer line.
	LONGEST = 98
	# It reads a number with strtoull(), and also takes these words.
	NUMBER = "^(0[xX][0-9a-fA-F]+|0[0-7]?|[1-9][0-9]*|y|yes|on|true|n|no|off|false)$"
}

function has(list, item) {
	return index(" " list " ", " " item " ") > 0
}

function word(at) {
	return ((byte[at] * 256 + byte[at + 1]) * 256 + byte[at + 2]) * 256 + byte[at + 3]
}

# Bytes of the overlay, with a space for each one that is not printable.
function text(at, size,	out) {
	for (out = ""; size-- > 0; at++)
		out = out (byte[at] > 32 && byte[at] < 127 ? sprintf("%c", byte[at]) : " ")
	return out
}

function string(at,	size) {
	for (size = 0; byte[at + size]; size++)
		continue
	return text(at, size)
}

# Read the compiled overlay: its parameters, what each one sets, and the panel's node.
function load(	command, row, numbers, count, i, size, at, token, parent, name) {
	command = "od -An -v -tu1 '" directory "/" overlay ".dtbo'"
	for (size = 0; (command | getline row) > 0; ) {
		count = split(row, numbers, " ")
		for (i = 1; i <= count; i++)
			byte[size++] = numbers[i] + 0
	}
	close(command)

	# Token 1 starts a node, 3 is a property, and 9 is the end.
	for (at = word(8); at < size && (token = word(at)) != 9; at += 4 - at % 4) {
		if (token == 1) {
			parent = string(at + 4)
			at += 4 + length(parent)
		} else if (token == 3) {
			name = string(word(12) + word(at + 8))
			# __local_fixups__ comes later, and repeats these names.
			if (parent == "__overrides__" && !has(parameters, name)) {
				parameters = parameters " " name
				targets[name] = text(at + 12, word(at + 4))
			} else if (parent == "__symbols__" && name == "panel") {
				node = string(at + 12)
				sub(/.*\//, "", node)
			}
			at += 11 + word(at + 4)
		}
	}
}

# The number of letters to add, remove or change to make one word into the other.
function edit_distance(a, b,	cost, i, j, best) {
	for (i = 0; i <= length(a); i++) {
		for (j = 0; j <= length(b); j++) {
			best = i && j ? cost[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1)) : i + j
			if (i && cost[i - 1, j] < best)
				best = cost[i - 1, j] + 1
			if (j && cost[i, j - 1] < best)
				best = cost[i, j - 1] + 1
			cost[i, j] = best
		}
	}
	return best
}

# The item that the user probably meant, or "" if none is within the limit.
function closest(wrong, list, limit,	items, count, i, distance, best) {
	wrong = tolower(wrong)
	count = split(list, items, " ")
	for (i = 1; i <= count; i++) {
		distance = edit_distance(wrong, items[i])
		if (distance > 2 && length(wrong) > 3 && index(items[i], wrong) + index(wrong, items[i]))
			distance = 2
		if (distance <= limit) {
			best = items[i]
			limit = distance - 1
		}
	}
	return best
}

function error(message) {
	errors[lines] = errors[lines] message "\n"
}

# Returns the value as it should be, or "" if that cannot be guessed.
function check_value(name, value,	choices) {
	if (match(targets[name], /[{][^}]*/)) {
		choices = substr(targets[name], RSTART + 1, RLENGTH - 1)
		gsub(/=[^,]*/, "", choices)
		gsub(/,/, " ", choices)
		if (!has(choices, value))
			error(name " must be one of: " choices)
		return closest(value, choices, 2)
	}
	# A target that ends with an offset, ? or !, or that switches a fragment, takes a number.
	if (targets[name] !~ /(:[0-9]+|[?!]| [-+=!][0-9]+) /)
		return value
	# i2cdetect prints an address without 0x. Backpacks are at 32-39 and 56-63.
	if (name == "addr" && value ~ /^[0-7][0-9a-fA-F]$/ && value !~ /^(3[2-9]|5[6-9]|6[0-3])$/) {
		error("The address " value " needs 0x before it.")
		return "0x" value
	}
	if (value ~ NUMBER)
		return value
	error(name " cannot be \"" value "\": write a number, or on or off for a flag.")
	value = tolower(value)
	gsub(/^[ 0]+| /, "", value)
	if (value !~ NUMBER)
		sub(/[^0-9].*/, "", value)
	return value
}

# Returns the parameter as it should be, or "" to leave it out.
function check_parameter(parameter, is_dtparam,	name, value, meant, corrected) {
	name = value = parameter
	sub(/=.*/, "", name)
	# The firmware adds some i2c parameters to those of the board.
	if (!has(parameters, name) && (has(board, name) || name ~ /^i2c/))
		return parameter

	meant = has(parameters, name) ? name : closest(name, parameters, 2)
	if (meant == "" && is_dtparam && board == "")
		return parameter
	if (meant != name)
		error(overlay " has no parameter \"" name "\". It has:" parameters)
	if (meant == "")
		return ""

	# A parameter with a table, such as board, can only give values that are allowed.
	if (job == "without" && targets[meant] ~ " " property "[:?! ]" && targets[meant] !~ /[{]/) {
		error("The driver has refused the parameter " meant ". Without it, the default applies.")
		return ""
	}

	last = lines
	if (!sub(/^[^=]*=/, "", value))
		return meant
	corrected = check_value(meant, value)
	# Setting reg also renames the node.
	if (meant == name && targets[name] ~ / reg:0 / && value ~ /^(0[xX][0-9a-fA-F]+|[0-9]+)$/)
		sub(/@.*/, "@" (value ~ /[xX]/ ? tolower(substr(value, 3)) : sprintf("%x", value)), node)
	return corrected == "" ? "" : meant "=" corrected
}

# Check one line of the panel, and build its corrected form.
function add_line(start, list,	items, count, i, item, row, done) {
	typed[++lines] = line
	files[lines] = file
	errors[lines] = done = ""
	if (length(line) > LONGEST)
		error("The firmware reads only " LONGEST " characters of a line.")

	row = start
	count = split(list, items, ",")
	for (i = 1; i <= count; i++) {
		item = is_ours && items[i] != "" ? check_parameter(items[i], start == "") : items[i]
		if (item == "")
			continue
		if (row != "" && length(row item) >= LONGEST) {
			done = done row "\n    "
			row = ""
		}
		row = (row == "" ? "dtparam=" : row ",") item
	}
	fixed[lines] = done row
}

function is_on_boot_partition(name,	prefixes, count, i, path, unused, found) {
	count = split(places, prefixes, " ")
	for (i = 1; i <= count; i++) {
		path = prefixes[i] name ".dtbo"
		found += (getline unused <path) > 0
		close(path)
	}
	return found
}

function start_panel(list,	name, plain) {
	name = list
	sub(/[,: ].*/, "", name)
	list = substr(list, length(name) + 2)
	sub(/\.dtbo$/, "", name)
	plain = tolower(name)
	if (plain ~ /debian-buses/ || (plain !~ /^oki/ && !has(overlays, "oki-" plain)))
		return

	# The user's own overlay has parameters that are not known here.
	is_ours = has(overlays, plain) || !is_on_boot_partition(name)
	if (!is_ours && plain !~ /^oki/)
		return
	overlay = is_ours ? closest(plain ~ /^oki/ ? plain : "oki-" plain, overlays, 99) : name
	node = parameters = ""
	panel_filter = filter
	last = 1
	if (is_ours)
		load()
	add_line("dtoverlay=" overlay, list)
	if (is_ours && overlay != plain)
		error("There is no such overlay. These are installed: " overlays)
}

function end_panel(	i, is_odd) {
	if (!lines)
		return
	while (node ~ /@0./)
		sub(/@0/, "@", node)
	if (job == "list" && errors[1] !~ /no such overlay/)
		printf "%s\t%s\t%s\t%s\t%s\n", (node == "" ? "-" : node), panel_filter, typed[1],
			typed[last], files[last]

	for (i = 1; (job == "errors" || job == "without" && node == nodes) && i <= lines; i++) {
		# If the node exists, the firmware has accepted the form of the dtoverlay line.
		is_odd = has(nodes, node) ? i > 1 && typed[i] !~ /^dtparam=[^ ]/ : typed[i] != fixed[i]
		if (errors[i] == "" && is_ours && is_odd)
			errors[i] = "The firmware may not understand it in this form.\n"
		if (errors[i] == "")
			continue
		printf "\n%s has this line:\n    %s\n%s", files[i], typed[i], errors[i]
		if (fixed[i] == "")
			print "Fix: remove that line, and reboot."
		else
			print "Fix: if this is what you meant, change it to this, and reboot:\n    " fixed[i]
	}
	lines = 0
}

$1 != "[none]" {
	filter = $1
	split(substr($0, length(filter) + 2), fields, "\t")
	line = setting = fields[1]
	file = fields[2]
	sub(/ +#.*/, "", setting)
	match(setting, / *= */)
	key = tolower(substr(setting, 1, RSTART - 1))
	setting = substr(setting, RSTART + RLENGTH)

	# A dtparam line belongs to the last overlay before it.
	if (key == "dtoverlay") {
		end_panel()
		start_panel(setting)
	} else if (key == "dtparam" && lines && (filter == panel_filter || filter == "[all]")) {
		add_line("", setting)
	}
}

END {
	end_panel()
}
