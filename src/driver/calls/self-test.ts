import type { SelfTestCalls } from "../api";
import { Entry, writeAt } from "../controller/instructions";
import { diagnose } from "../diagnose";
import { isIntact } from "../heal";
import { start } from "../start";
import type { Calls, State } from "../state";

/** Names the suspects after a failed start, and leaves the pins idle. */
export const suspects = (d: State): string[] => {
  const faults = diagnose(d);
  if (!d.options.i2c) d.port.open();
  return faults;
};

export const selfTestCalls: Calls<SelfTestCalls> = {
  selfTest() {
    const d = this;
    try {
      start(d, 0, true);
      if (!d.readable) {
        // "U" and "*" are 0x55 and 0x2A: between them each line is high and low, and unlike its neighbours.
        d.starts.forEach((address, y) =>
          writeAt(d, address, (y + "U*0123456789").padEnd(d.cols, "U*").substr(0, d.cols), Entry.Plain),
        );
        d.away = true;
        return { ok: true, faults: [], pattern: true };
      }
      if (!d.us2066 || isIntact(d)) return { ok: true, faults: [] };
    } catch (error) {
      if (!d.readable) return { ok: false, faults: [(error as Error).message] };
    }
    return { ok: false, faults: suspects(d) };
  },
};
