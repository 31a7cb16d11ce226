# SPDX-License-Identifier: GPL-2.0-only

# $(call oki-compat,MACRO,header,pattern) defines MACRO if the header matches.
oki-compat = $(shell grep -qs '$(3)' $(srctree)/include/linux/$(2) && echo -D$(1))

oki-compat-flags := \
	$(call oki-compat,COMPAT_HEX_H,hex.h,hex2bin) \
	$(call oki-compat,COMPAT_GPIO_SET_VOID,gpio/driver.h,void.*\*set_multiple) \
	$(call oki-compat,COMPAT_GPIO_SET_RV,gpio/driver.h,set_multiple_rv) \
	$(call oki-compat,COMPAT_GPIOD_SET_VOID,gpio/consumer.h,^void gpiod_set_value_cansleep) \
	$(call oki-compat,COMPAT_I2C_PROBE_NEW,i2c.h,probe_new) \
	$(call oki-compat,COMPAT_PLATFORM_MOD_NAME,platform_device.h,driver_register.*MODNAME) \
	$(call oki-compat,COMPAT_PWMCHIP_ALLOC,pwm.h,devm_pwmchip_alloc) \
	$(call oki-compat,COMPAT_PWM_MIGHT_SLEEP,pwm.h,int pwm_apply_might_sleep) \
	$(call oki-compat,COMPAT_SPI_ALLOC_HOST,spi/spi.h,devm_spi_alloc_host) \
	$(call oki-compat,COMPAT_SPI_GET_CHIPSELECT,spi/spi.h,spi_get_chipselect) \
	$(call oki-compat,COMPAT_SPI_GET_CSGPIOD,spi/spi.h,spi_get_csgpiod) \
	$(call oki-compat,COMPAT_TTY_NO_WORKQUEUE,tty_driver.h,TTY_DRIVER_NO_WORKQUEUE) \
	$(call oki-compat,COMPAT_TTY_WRITE_SIZE,tty_driver.h,ssize_t .\*write.) \
	$(call oki-compat,COMPAT_COPY_SPLICE_READ,fs.h,copy_splice_read)

# Before 6.10, $(src) in a kernel tree is relative to $(srctree).
oki-src := $(firstword $(wildcard $(src)/compat.h $(srctree)/$(src)/compat.h))
subdir-ccflags-y += -include $(oki-src) $(oki-compat-flags)

# $(call oki-uses,MACRO,pattern) defines MACRO for each source that matches.
oki-uses = $(foreach file,$(shell cd $(dir $(oki-src)) && grep -RlE --include='*.c' '$(2)' *), \
	$(eval CFLAGS_$(file:.c=.o) += -D$(1)))

$(call oki-uses,COMPAT_USES_HEX,hex2bin|bin2hex|hex_to_bin|hex_byte_pack|hex_asc)
$(call oki-uses,COMPAT_USES_GPIOD_SET,gpiod_set_value_cansleep)

obj-$(CONFIG_OKI_CHARLCD_EMULATOR) += emulator/

obj-$(CONFIG_OKI_CHARLCD) += oki-charlcd.o
oki-charlcd-y := core/module.o core/property.o core/resource.o core/wait.o
oki-charlcd-y += $(addprefix core/io/,attribute.o file.o nodes.o sysfs.o sysfs-cgram.o)
oki-charlcd-y += $(addprefix core/panel/,backlight.o charmap.o flush.o hw.o panel.o update.o)
oki-charlcd-y += $(addprefix core/stream/,ansi.o charlcd.o parser.o text.o)
oki-charlcd-y += $(addprefix core/screen/,edit.o encoder.o frame.o view.o)
oki-charlcd-y += $(addprefix core/charset/,charmap.o charmap-parse.o charset.o unicode.o)
oki-charlcd-$(CONFIG_OKI_CHARLCD_FONT) += core/charset/font.o
oki-charlcd-$(CONFIG_OKI_CHARLCD_LEDS) += core/io/leds.o
oki-charlcd-$(CONFIG_OKI_CHARLCD_TTY) += core/io/tty.o core/stream/terminal.o core/stream/vt.o
oki-charlcd-$(subst m,y,$(CONFIG_OKI_CHARLCD_KUNIT_TEST)) += ../../../kunit/exports.o

obj-$(CONFIG_OKI_CHARLCD_LCD) += oki-lcd.o
oki-lcd-y := $(addprefix chips/,lcd.o lcd-busy.o lcd-clear.o lcd-driver.o lcd-probe.o)
oki-lcd-y += bus/parallel.o
# Built in, this can reach I2C only if that is built in too.
ifneq ($(filter y $(CONFIG_OKI_CHARLCD_LCD),$(CONFIG_I2C)),)
oki-lcd-y += bus/backpack.o bus/expander.o bus/i2c.o bus/i2c-lcd.o
endif

obj-$(CONFIG_OKI_CHARLCD_SERIAL) += oki-serial.o
oki-serial-y := bus/serial.o

obj-$(CONFIG_OKI_CHARLCD_HD44780) += oki-hd44780.o
oki-hd44780-y := chips/hd44780.o

obj-$(CONFIG_OKI_CHARLCD_HD44780_CLONE) += oki-hd44780-clone.o
oki-hd44780-clone-y := chips/hd44780-clone.o

obj-$(CONFIG_OKI_CHARLCD_JHD1313) += oki-jhd1313.o
oki-jhd1313-y := chips/jhd1313.o

obj-$(CONFIG_OKI_CHARLCD_ML9044) += oki-ml9044.o
oki-ml9044-y := chips/ml9044.o

obj-$(CONFIG_OKI_CHARLCD_ML9207) += oki-ml9207.o
oki-ml9207-y := chips/ml9207.o

obj-$(CONFIG_OKI_CHARLCD_MSM6222B) += oki-msm6222b.o
oki-msm6222b-y := chips/msm6222b.o

obj-$(CONFIG_OKI_CHARLCD_MSM9005) += oki-msm9005.o
oki-msm9005-y := chips/msm9005.o

obj-$(CONFIG_OKI_CHARLCD_ST7032) += oki-st7032.o
oki-st7032-y := chips/st7032.o
