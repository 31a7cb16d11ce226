// SPDX-License-Identifier: GPL-2.0-only
/* Sends a frame to the chip, the contrast PWM and the backlight, and switches the supplies. */

#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/ratelimit.h>
#include <linux/regulator/consumer.h>

#include "panel.h"

/* Time for a supply to rise, and for a reset circuit on the board to release the chip. */
#define OKI_VDD_RISE_MS		100
/* After a reset, the slowest chip needs 350 us. */
#define OKI_RESET_RECOVERY_US	400
#define OKI_PWM_MAX_CONTRAST	255

static int oki_read_default_level(struct device *dev, const char *name, u32 max, u32 *level)
{
	if (!max && device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s must be absent: nothing here can set it\n",
				     name);

	return oki_property_read_optional(dev, name, 0, max, level);
}

/* Gets the board's resources, and the default contrast and brightness. Switches nothing on. */
int devm_oki_hw_init(struct oki_panel *panel)
{
	struct oki_settings *settings = &panel->state.screen.settings;
	struct oki_hw *hw = panel->hw;
	const struct oki_layout *layout = &hw->odev->layout;
	struct oki_backlight *bl = &hw->backlight;
	struct device *dev = hw->odev->dev;
	u32 brightness;
	int err;

	hw->vdd = devm_oki_supply_get(dev, "vdd");
	if (IS_ERR(hw->vdd))
		return PTR_ERR(hw->vdd);

	hw->reset = hw->odev->chip->reset_us ? devm_oki_gpio_get(dev, "reset", true) : NULL;
	if (IS_ERR(hw->reset))
		return PTR_ERR(hw->reset);

	hw->contrast_pwm = devm_oki_pwm_get(dev);
	if (IS_ERR(hw->contrast_pwm))
		return PTR_ERR(hw->contrast_pwm);
	hw->max_contrast = hw->contrast_pwm ? OKI_PWM_MAX_CONTRAST : layout->max_contrast;

	err = devm_oki_backlight_init(bl, hw->odev);
	if (err)
		return err;

	settings->contrast = hw->contrast_pwm ? hw->max_contrast : layout->default_contrast;
	err = oki_read_default_level(dev, "oki,default-contrast", hw->max_contrast,
				     &settings->contrast);
	if (err)
		return err;

	brightness = bl->device ? bl->probe_level : bl->max;
	err = oki_read_default_level(dev, "default-brightness", bl->max, &brightness);
	oki_backlight_set(bl, brightness);

	return err;
}

static int oki_hw_start_chip(struct oki_hw *hw)
{
	const struct oki_chip *chip = hw->odev->chip;
	int err = chip->ops->power_on ? chip->ops->power_on(hw->odev) : 0;

	if (err || !chip->reset_us)
		return err;

	oki_wait_us(chip->reset_us);
	err = gpiod_set_value_cansleep(hw->reset, 0);
	oki_wait_us(OKI_RESET_RECOVERY_US);
	if (err)
		chip->ops->power_off(hw->odev);

	return err;
}

static int oki_hw_power_on(struct oki_hw *hw)
{
	int err;

	if (hw->powered)
		return 0;

	if (hw->vdd) {
		err = regulator_enable(hw->vdd);
		if (err)
			return err;
		oki_wait_us(OKI_VDD_RISE_MS * USEC_PER_MSEC);
	}

	err = oki_hw_start_chip(hw);
	if (err) {
		if (hw->vdd)
			regulator_disable(hw->vdd);
		return err;
	}

	hw->powered = true;
	oki_cache_invalidate(&hw->cache, OKI_CACHE_POWER_ON);
	return 0;
}

/* If a PWM makes the contrast, the chip's own contrast register stays at its maximum. */
static int oki_hw_flush(struct oki_panel *panel)
{
	struct oki_hw *hw = panel->hw;
	unsigned int contrast = hw->frame.settings.contrast;
	int err;

	if (hw->contrast_pwm)
		hw->frame.settings.contrast = hw->odev->layout.max_contrast;
	err = oki_flush(hw->odev, &hw->cache, &hw->frame);
	hw->frame.settings.contrast = contrast;

	return err;
}

/* The PWM core skips a state that has not changed. */
static int oki_hw_set_pwm(struct oki_hw *hw)
{
	struct pwm_state state;

	if (!hw->contrast_pwm)
		return 0;

	pwm_init_state(hw->contrast_pwm, &state);
	state.enabled = true;
	/* This cannot fail, since the contrast is within the range. */
	pwm_set_relative_duty_cycle(&state, hw->frame.settings.contrast, OKI_PWM_MAX_CONTRAST);

	return pwm_apply_might_sleep(hw->contrast_pwm, &state);
}

/* Sets the backlight even if the chip fails, since it may have a connection of its own. */
static int oki_hw_show_frame(struct oki_panel *panel)
{
	struct oki_hw *hw = panel->hw;
	/* If they do share a bus, the backlight's driver may have hidden the same error. */
	bool resend = hw->error || !hw->powered;
	int err, backlight_err;

	err = oki_hw_power_on(hw) ?: oki_hw_flush(panel) ?: oki_hw_set_pwm(hw);
	backlight_err = oki_backlight_apply(panel, resend);
	hw->error = err ?: backlight_err;

	return hw->error;
}

/*
 * A bus returns -EAGAIN if a transfer went wrong for a reason that is unlikely to last,
 * such as lost arbitration on I2C. That is an error only if a second attempt fails too.
 */
static int oki_hw_try_twice(struct oki_panel *panel, int (*attempt)(struct oki_panel *panel))
{
	int err = attempt(panel);

	return err == -EAGAIN ? attempt(panel) : err;
}

/* Of a series of failures, only the first is logged. */
static void oki_hw_log_error(struct oki_panel *panel, const char *action, int err)
{
	if (err && !panel->hw->failures && __ratelimit(&panel->log_limit))
		dev_err(panel->dev.parent, "cannot %s: %pe\n", action, ERR_PTR(err));
}

/* Sends the frame that was last rendered, first powering the panel on if it is off. */
int oki_hw_send(struct oki_panel *panel)
{
	struct oki_hw *hw = panel->hw;
	int err = oki_hw_try_twice(panel, oki_hw_show_frame);

	/* There is no class device during probe, which logs its own message, or an unbind. */
	if (device_is_registered(&panel->dev))
		oki_hw_log_error(panel, "update the panel", err);
	/* A program would take EAGAIN to mean "write again". */
	hw->error = err == -EAGAIN ? -EIO : err;
	hw->failures = err ? hw->failures + 1 : 0;

	return hw->error;
}

static int oki_hw_lower_lines(struct oki_panel *panel)
{
	return panel->hw->odev->chip->ops->power_off(panel->hw->odev);
}

/* Switches off the backlight, the display and the supplies. Goes on after an error. */
void oki_hw_power_off(struct oki_panel *panel)
{
	struct oki_hw *hw = panel->hw;

	oki_hw_log_error(panel, "switch the backlight off", oki_backlight_off(&hw->backlight));
	if (!hw->powered)
		return;

	/* The supply may be one that stays on. */
	hw->frame.settings.display = false;
	hw->frame.settings.lamp_test = false;
	/* The next probe may be unable to change the lines or font of a chip that is running. */
	hw->frame.settings.two_lines = hw->odev->layout.two_lines;
	hw->frame.settings.tall_font = hw->odev->layout.tall_font;
	oki_hw_log_error(panel, "switch the display off", oki_hw_try_twice(panel, oki_hw_flush));

	if (hw->contrast_pwm)
		pwm_disable(hw->contrast_pwm);

	oki_hw_log_error(panel, "lower the lines", oki_hw_try_twice(panel, oki_hw_lower_lines));
	oki_hw_log_error(panel, "lower the lines", gpiod_set_value_cansleep(hw->reset, 1));
	if (hw->vdd)
		regulator_disable(hw->vdd);
	hw->powered = false;
}
