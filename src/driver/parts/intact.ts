import type { Controller } from "../controller/controller";
import { toByteString } from "../natives";
import type { Screen } from "../screen/screen";
import type { GlyphEncoder } from "../text/encoder";

const enum Glyph {
  Slots = 8,
  Dots = 0b11111,
}

/** Compares the known rows and the glyphs in use with the chip's. The first glyph is always read, as a canary. */
export const isIntact = (screen: Screen, encoder: Partial<GlyphEncoder>, chip: Controller, cols: number): boolean => {
  screen.commit();
  let intact = true;
  for (let y = 0; intact && y < screen.held.length; y++) {
    const codes = screen.held[y];
    if (codes) intact = codes.startsWith(toByteString(chip.readMemory(chip.rowStarts[y], cols)));
  }
  const slots = encoder.glyphs ? Glyph.Slots : 0;
  for (let slot = 0; intact && slot < slots; slot++) {
    const wanted = encoder.glyphs!(slot);
    if (!slot || encoder.isInUse!(slot))
      intact = chip.readGlyph(slot).every((row, y) => !((row ^ wanted.charCodeAt(y)) & Glyph.Dots));
  }
  screen.park();
  return intact;
};
