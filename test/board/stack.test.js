// A script that had stack enough under release 7f89ba1 must go on having it.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as assert from "uvu/assert";
import { CASES, modulesOf, stackBytesOf } from "../released/stack.js";
import { onFirmware } from "../support/suite.js";

const RELEASED = JSON.parse(readFileSync(new URL("../released/stack.json", import.meta.url), "utf8"));
const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * In a trimmed build these may take that much more. Each is less than one level of a script's own calls, and leaves
 * the call shallower than a `print` was.
 */
const EXCESS_IF_TRIMMED = {
  'oled.show(["a row that is all new"])': 80,
  'oled.field(1, 1, 4, "Łódź")': 104,
  "try { oled.setCursor(99, 99); } catch (error) {}": 288,
};

onFirmware("the stack", (test) => {
  CASES.forEach((each, i) =>
    test.sweepUnless(i < 2)(`no more than the release took: ${each.name}`, () => {
      const found = stackBytesOf(each, modulesOf(each, CHECKOUT));
      const excessOf = (call) => (each.trim && EXCESS_IF_TRIMMED[call]) ?? 0;
      const deeper = Object.entries(RELEASED[each.name])
        .filter(([call, uses]) => !uses.every((most, use) => found[call]?.[use] <= most + excessOf(call)))
        .map(([call, uses]) => `${call}: ${found[call]}, from ${uses}`);
      assert.equal(deeper, []);
    }),
  );
});
