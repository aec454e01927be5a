import type { Glyph, GlyphCalls } from "../api";
import { fail, inRange, Limit } from "../checks";
import { useFont } from "../fonts";
import { commit } from "../screen";
import type { Calls, State } from "../state";
import { toText } from "../strings";
import { pointOf } from "../text/alphabet";
import { take } from "../text/decode";
import { giveSlot, Slot } from "../text/slots";
import { toByteString, Words } from "../natives";

const parseGlyph = (d: State, glyph: Glyph): string => {
  const height = d.slotBytes > 8 ? 11 : 8;
  if (!(glyph instanceof Object) || (!d.raw && glyph.length != height)) fail(`a glyph is a list of ${height} rows`);
  return toByteString(
    new Words(height).map((_, y) => {
      const row = d.raw ? glyph[y] || 0 : glyph[y];
      if (row === "" + row)
        return /^[#. ]+$/.test(row) && row.length == 5
          ? parseInt(
              row.replace(/./g, (dot) => +(dot == "#")),
              2,
            )
          : fail("a glyph row is five of # and ., not " + row);
      // The US2066 takes blink bits above the dots.
      return inRange("glyph row", row, 0, d.raw || d.us2066 ? Limit.Byte : 31);
    }),
  );
};

export const glyphCalls: Calls<GlyphCalls> = {
  createChar(slot, glyph) {
    const d = this;
    giveSlot(d, inRange("slot", slot, 0, Slot.Bytes / d.slotBytes - 1), Slot.User, parseGlyph(d, glyph));
    if (d.raw) d.x = d.y = 0;
    commit(d);
  },

  defineChar(character, glyph) {
    const d = this;
    const rows = parseGlyph(d, glyph);
    d.at = 0;
    const cell =
      !d.raw &&
      character === "" + character &&
      !/[\0-\x1f]/.test(character) &&
      take(d, (character = toText(character)), 1);
    if (!cell || character[d.at]) fail("defineChar needs one character, and raw: false");
    d.defined[pointOf(d, cell as string)] = rows;
    useFont(d, d.fontName);
    commit(d);
  },
};
