import { Op, readAt } from "./controller/instructions";
import { commit, park } from "./screen";
import { start } from "./start";
import type { State } from "./state";
import { Slot } from "./text/alphabet";

/** Compares the rows and the glyphs in use with the chip's. The last slot is always in use, as the canary. */
export const isIntact = (d: State): boolean => {
  const dots = (rows: string): string => E.toString(E.toUint8Array(rows).map((row) => row & 31));
  commit(d);
  const intact =
    d.starts.every((address, y) => readAt(d, address, d.cols) == (d.held[y] || "").substr(0, d.cols)) &&
    [0, 8, 16, 24, 32, 40, 48, 56].every(
      (at) =>
        (at < Slot.Bytes - 8 && !d.owners[(at / d.slotBytes) | 0]) ||
        dots(readAt(d, Op.CgramAddress + at, 8)) == dots(d.glyphs.substr(at, 8)),
    );
  park(d);
  return intact;
};

export const heal = (d: State): void => {
  // A timer has nobody to throw to. A fault that lasts is tried again at the next check, and thrown by the next call.
  const succeeds = (step: () => unknown): unknown => {
    try {
      return step();
    } catch (_) {
      return false;
    }
  };
  if (!(d.readable && (d.graphic || succeeds(() => isIntact(d))))) succeeds(() => start(d, 0));
};
