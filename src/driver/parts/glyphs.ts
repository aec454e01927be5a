import type { Glyph, GlyphCalls } from "../api";
import { fail, Limit, refuse, whole } from "../checks";
import type { GlyphLayout } from "../controller/controller";
import type { Cursor } from "../screen/cursor";
import { Words } from "../natives";
import type { Screen } from "../screen/screen";
import type { GlyphEncoder } from "../text/encoder";
import { Glyphs } from "../text/slots";

const rowOf = (row: unknown, largest: number): number => {
  if (typeof row != "string" || /^\d+$/.test(row)) return whole("glyph row", row, 0, largest);
  if (row.length != 5 || /[^#. ]/.test(row)) refuse("glyph row", "five of # and .", row);
  return parseInt(
    row.replace(/./g, (dot) => +(dot == "#")),
    2,
  );
};

/** The last row, which is the cursor's, may be left out. A `raw` glyph may lack any, and have any byte. */
const rowsOf = (glyph: Glyph, layout: GlyphLayout, raw: boolean): TypedArray => {
  const height = layout.glyphHeight;
  if (!(glyph instanceof Object && (raw || glyph.length == height || glyph.length == height - 1)))
    refuse("a glyph", `a list of ${height} rows`, glyph);
  const rows = new Words(height);
  for (let y = 0; y < height; y++) {
    if (raw) rows[y] = rowOf(glyph[y] || 0, Limit.Byte);
    else if (y < glyph.length) rows[y] = rowOf(glyph[y], layout.largestRow);
  }
  return rows;
};

export const checkedSlot = (slot: unknown, layout: GlyphLayout): number =>
  whole("slot", slot, 0, Glyphs.Bytes / layout.slotSize - 1);

export const glyphCalls = (
  screen: Screen,
  encoder: GlyphEncoder,
  layout: GlyphLayout,
  cursor: Cursor,
  raw: boolean,
): GlyphCalls => ({
  createChar(slot, glyph) {
    const place = checkedSlot(slot, layout);
    const rows = rowsOf(glyph, layout, raw);
    encoder.takeSlot(place, rows);
    if (raw) cursor.moveTo(0, 0);
    screen.commit();
  },

  defineChar(character, glyph) {
    if (raw) fail("defineChar needs raw: false");
    encoder.define(character, rowsOf(glyph, layout, raw), screen.wanted);
    // The same text may now make other cells.
    screen.distrust();
    screen.doubtEveryRow();
    screen.commit();
  },
});
