# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx settings for building the manual outside a kernel tree."""

project = "oki-charlcd"
author = "oki-charlcd contributors"
html_show_copyright = False
highlight_language = "none"
