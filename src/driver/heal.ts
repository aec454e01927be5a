import { sendControl } from "./controller/instructions";
import type { Self } from "./state";

/** Compares the known rows and the glyphs in use with the chip's. The first glyph is always read, as a canary. */
export const isIntact = (d: Self): boolean =>
  d.starts.every((_, y) => !d.held[y] || d.held[y].startsWith(d.read(y))) &&
  d.owners.every((_, slot) =>
    d.readChar(slot).every((row, y) => !((row ^ d.glyphs.charCodeAt(slot * d.slotBytes + y)) & 31)),
  );

export const heal = (d: Self): void => {
  // A timer has nobody to throw to. A fault that lasts is tried again at the next check, and thrown by the next call.
  try {
    // Whether the display is on cannot be read, and saying so again does not flicker.
    if (d.readable && (d.graphic || isIntact(d))) return sendControl(d);
  } catch {
    // A chip that cannot be read needs restoring too.
  }
  try {
    d.restore(0);
  } catch {
    // See above.
  }
};
