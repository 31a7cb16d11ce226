# SPDX-License-Identifier: GPL-2.0-only

# $(call oki-compat,MACRO,header,pattern) defines MACRO if the header matches.
oki-compat = $(shell grep -qs '$(3)' $(srctree)/include/linux/$(2) && echo -D$(1))

oki-compat-flags := \
	$(call oki-compat,COMPAT_GPIO_SET_VOID,gpio/driver.h,void.*\*set_multiple) \
	$(call oki-compat,COMPAT_PWMCHIP_ALLOC,pwm.h,devm_pwmchip_alloc) \
	$(call oki-compat,COMPAT_PWM_APPLY_STATE,pwm.h,int pwm_apply_state)

# Before 6.10, $(src) in a kernel tree is relative to $(srctree).
oki-src := $(firstword $(wildcard $(src)/compat.h $(srctree)/$(src)/compat.h))
subdir-ccflags-y += -include $(oki-src) $(oki-compat-flags)

obj-$(CONFIG_OKI_CHARLCD_EMULATOR) += emulator/
