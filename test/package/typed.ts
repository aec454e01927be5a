// The editor types, checked against the installed package.
import { connect, type Display } from "espruino-char-oled";

const oled: Display = connect({ model: "SO1602A", bus: "i2c" });
oled.line(0, 21.5, "right");
// @ts-expect-error -- there is no such alignment
oled.line(0, "text", "middle");
