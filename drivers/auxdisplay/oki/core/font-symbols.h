/* SPDX-License-Identifier: GPL-2.0-only */
/* Signs, arrows and blocks; font-art.h explains the form. */

{ L"\\~", {
	{ _____, _____ },
	{ X____, _____ },
	{ _X___, _X___ },
	{ __X__, X_X_X },
	{ ___X_, ___X_ },
	{ ____X, _____ },
	{ _____, _____ },
} },
