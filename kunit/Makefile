# SPDX-License-Identifier: GPL-2.0-only
#
# One module a suite, named NAME-test. NAME.dtbo.o links in NAME.dtso.

