import type { SelfTestCalls } from "../api";
import { diagnose } from "../diagnose";
import { isIntact } from "../heal";
import { start } from "../start";
import type { Calls } from "../state";

export const selfTestCalls: Calls<SelfTestCalls> = {
  selfTest() {
    const d = this;
    let stuck;
    try {
      start(d, 0, d.readable);
      if (!d.readable) {
        // "U" and "*" are 0x55 and 0x2A: between them each line is high and low, and unlike its neighbours.
        d.starts.forEach((address, y) => d.transfer(address, (y + "").padEnd(d.cols, "U*")));
        d.away = true;
        return { ok: true, faults: [], pattern: true };
      }
      if (isIntact(d)) return { ok: true, faults: [] };
    } catch (error) {
      stuck = /stuck/.test("" + error);
    }
    return { ok: false, faults: diagnose(d, stuck) };
  },
};
