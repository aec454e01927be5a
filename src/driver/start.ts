import { pause } from "./bus/link";
import { Op, sendSlow } from "./controller/instructions";
import { configure, sendContrast } from "./controller/us2066";
import { probe, resync } from "./controller/ws0010";
import { forget, redraw } from "./screen";
import type { State } from "./state";

/** Brings the chip from any state to the one that `d` describes. */
export const start = (d: State, powerUpMs: number, testing?: boolean): void => {
  const polled = d.polled;
  const graphic = d.graphic;
  forget(d);
  d.direct = false;
  d.port.open();
  // A Clear from before the restart may still be running.
  pause(powerUpMs / 1000 + 0.007);
  // Reads are unproven on the SO1602A, so a US2066 starts without them.
  if (HAS.us2066 && d.us2066) d.polled = false;
  try {
    if (HAS.us2066 && (d.us2066 || !HAS.ws0010)) {
      configure(d);
      sendContrast(d);
    } else {
      resync(d);
      if (polled || (HAS.selftest && testing && d.readable)) probe(d);
    }
    sendSlow(d, Op.Clear);
    redraw(d);
  } finally {
    d.polled = polled;
  }
  if (HAS.graphics && graphic) d.reflip!();
};
