// The editor types, checked against the installed package.
/// <reference types="espruino-char-oled/espruino" />
import { connect, type Display } from "espruino-char-oled";
import { close, controls, list } from "CharOLEDMenu";
import * as onBoard from "CharOLED";

const oled: Display = connect({ model: "SO1602A", bus: "i2c" });
oled.line(0, 21.5, "right");
// @ts-expect-error -- there is no such alignment
oled.line(0, "text", "middle");

list(oled, { "": { title: "Boiler" }, Eco: { value: false } }).move(1);
controls(oled, { knob: [A0, A1], select: A4, open: () => list(oled, [{ title: "Start", value: 390, edit: "time" }]) });
close(oled);
// @ts-expect-error -- there is no such editor
list(oled, [{ edit: "colour" }]);
// @ts-expect-error -- a menu needs a display
list("oled", {});

onBoard.connect({ model: "SOC1602C", cs: B1, spi: SPI1 });
// @ts-expect-error -- there is no such bus
onBoard.connect({ model: "SOC1602C", bus: "usb" });
// @ts-expect-error -- `require` is typed too
require("CharOLED").connect({ model: "SO1602A" }).shine(); // eslint-disable-line @typescript-eslint/no-require-imports
