import { Astray, Away, pause } from "./bus/link";
import { probe, resync } from "./controller/ws0010";
import { commit } from "./screen";
import type { State } from "./state";

/** Brings the chip from any state to the one that `d` describes. With `probing`, it must answer. */
export const start = (d: State, powerUpMs: number, probing: unknown): void => {
  const graphic = HAS.graphics && d.graphic;
  d.away = Away.Yes;
  d.astray = Astray.Elsewhere;
  d.open();
  // A Clear from before the restart may still be running.
  pause(powerUpMs / 1000 + 0.007);
  if (HAS.ws0010 && !(HAS.us2066 && d.us2066)) {
    resync(d);
    if (probing) probe(d);
  }
  commit(d, false);
  if (graphic) graphic();
};
