# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/oki,charlcd-emulator-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I2C backpack for an emulated OKI character display

maintainers:
  - oki-charlcd contributors <contributors@oki-charlcd.invalid>

description:
  A 100 kHz adapter in software, with a PCF8574 at 27h. P0 is wired to the
  panel's RS, P1 to RW, P2 to E, P3 to the backlight and P4-P7 to DB4-DB7.

properties:
  compatible:
    const: oki,charlcd-emulator-i2c

  oki,panels:
    description: The oki,charlcd-emulator node of a parallel chip.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items:
      - maxItems: 1

  "#address-cells":
    const: 1

  "#size-cells":
    const: 0

patternProperties:
  "@27$":
    type: object

required:
  - compatible
  - oki,panels

additionalProperties: false

examples:
  - |
    i2c {
        compatible = "oki,charlcd-emulator-i2c";
        oki,panels = <&lcd>;
        #address-cells = <1>;
        #size-cells = <0>;
    };
