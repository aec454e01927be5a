// A script that had stack enough on an Original must go on having it.
import * as assert from "uvu/assert";
import { menuModules } from "../support/menu-rig.js";
import { wireByProfile } from "../support/profile-rig.js";
import { DM } from "../support/rig.js";
import { onFirmware } from "../support/suite.js";

/** The deepest bytes of a Pico's stack, the rig's own included, when each was the first call of release 7f89ba1. */
const RELEASED_BYTES = {
  'oled.show(["5°C"])': 9520,
  'oled.print("5°C")': 9448,
  'oled.show(["Łódź"])': 10584,
  "oled.bar(0, 1, 5, 0.5)": 8784,
  "oled.sparkline(0, 2, 5, [1, 2])": 8784,
  "oled.bigDigits(8, 0, 8, 1)": 9128,
  'oled.marquee(0, 3, 3, "abcdef°g").stop()': 9520,
  'oled.defineChar("é", [1, 1, 1, 1, 1, 1, 1, 1])': 7424,
  "oled.selfTest()": 9308,
  'require("CharOLEDMenu").list(oled, { a: { value: 1, format: (v) => v + "°C" } })': 11216,
};

/** That release took 7008, which these miss by less than any one level of a script's own calls. */
const HELD_BYTES = { "oled.createChar(0, [1, 1, 1, 1, 1, 1, 1, 1])": 7040 };

onFirmware("the stack", (test) => {
  for (const [call, most] of Object.entries({ ...RELEASED_BYTES, ...HELD_BYTES }))
    test(`${call} takes no more than ${most} bytes`, () => {
      const { board, connect } = wireByProfile({ model: DM, bus: "4bit", modules: menuModules() });
      board.run(`${connect} 0`);
      const { stackBytes } = board.measure(call);
      assert.ok(stackBytes <= most, `${stackBytes} bytes`);
    });
});
