// A script that had stack enough under release 7f89ba1 must go on having it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as assert from "uvu/assert";
import { CASES, modulesOf, stackBytesOf } from "../released/stack.js";
import { onFirmware } from "../support/suite.js";

const RELEASED = JSON.parse(readFileSync(new URL("../released/stack.json", import.meta.url), "utf8"));
const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** The bytes that these may take beyond the release's, so long as that is no deeper than its `print("ab")`. */
const EXCESS = { 'oled.show(["a row that is all new"])': 80 };
const EXCESS_IF_TRIMMED = {
  ...EXCESS,
  'oled.show(["5°C"])': 24,
  'oled.show(["Łódź"])': 24,
  'oled.field(1, 1, 4, "Łódź")': 104,
  "try { oled.setCursor(99, 99); } catch (error) {}": 288,
};

onFirmware("the stack", (test) => {
  CASES.forEach((each, i) =>
    test.sweepUnless(i < 2)(`no more than the release took: ${each.name}`, () => {
      const found = stackBytesOf(each, modulesOf(each, CHECKOUT));
      const released = RELEASED[each.name];
      const excess = each.trim ? EXCESS_IF_TRIMMED : EXCESS;
      const [printBytes] = released['oled.print("ab")'];
      const limit = (call, bytes) => Math.max(bytes, Math.min(bytes + (excess[call] ?? 0), printBytes));
      const deeper = Object.entries(released)
        .filter(([call, uses]) => !uses.every((bytes, use) => found[call]?.[use] <= limit(call, bytes)))
        .map(([call, uses]) => `${call}: ${found[call]}, from ${uses}`);
      assert.equal(deeper, []);
    }),
  );
});
