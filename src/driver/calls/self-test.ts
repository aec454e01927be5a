import type { SelfTestCalls, SelfTestResult } from "../api";
import { Away } from "../bus/link";
import { diagnose } from "../diagnose";
import { isIntact } from "../heal";
import { start } from "../start";
import type { Calls } from "../state";

export const selfTestCalls: Calls<SelfTestCalls> = {
  selfTest() {
    const d = this;
    const result: SelfTestResult = { ok: true, faults: [] };
    let stuck;
    try {
      start(d, 0, d.readable);
      if (!d.readable) {
        // "U" and "*" are 0x55 and 0x2A: between them each line is high and low, and unlike its neighbours.
        d.starts.forEach((address, y) => d.transfer(address, (y + "").padEnd(d.cols, "U*")));
        d.away = Away.Yes;
        result.pattern = true;
      }
      if (d.away || isIntact(d)) return result;
    } catch (error) {
      stuck = /stuck/.test(error as string);
    }
    result.faults = diagnose(d, stuck);
    result.ok = false;
    // The pins are left idle.
    if (!d.i2c) d.open();
    return result;
  },
};
