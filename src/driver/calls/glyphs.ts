import type { Glyph, GlyphCalls } from "../api";
import { fail, inRange, Limit } from "../checks";
import { commit } from "../screen";
import type { Calls, State } from "../state";
import { claimSlot, respell, Slot, storeGlyph } from "../text/alphabet";
import { nextPoint } from "../text/utf8";

export const glyphHeight = (d: State): number => (d.slotBytes > 8 ? 11 : 8);

export const checkSlot = (d: State, slot: number): number => inRange("slot", slot, 0, Slot.Bytes / d.slotBytes - 1);

const parseGlyph = (d: State, glyph: Glyph): string => {
  const raw = d.options.raw;
  const rows = [];
  if (!glyph || typeof glyph != "object" || (!raw && glyph.length != glyphHeight(d)))
    fail(`a glyph is a list of ${glyphHeight(d)} rows`);
  for (let y = 0; y < glyphHeight(d); y++) {
    let row = raw ? glyph[y] || 0 : glyph[y];
    if (typeof row == "string") {
      if (row.length != 5 || /[^#. ]/.test(row)) fail(`a glyph row is five of # and ., not ${row}`);
      row = parseInt(
        row.replace(/./g, (dot) => (dot == "#" ? "1" : "0")),
        2,
      );
    }
    // The US2066 takes blink bits above the dots.
    rows.push(inRange("a glyph row", row, 0, raw || d.us2066 ? Limit.Byte : 31));
  }
  return E.toString(rows);
};

export const glyphCalls: Calls<GlyphCalls> = {
  createChar(slot, glyph) {
    const d = this;
    const rows = parseGlyph(d, glyph);
    claimSlot(d, checkSlot(d, slot));
    storeGlyph(d, slot, rows);
    if (d.options.raw) d.x = d.y = 0;
    commit(d);
  },

  defineChar(character, glyph) {
    const d = this;
    const rows = parseGlyph(d, glyph);
    d.at = 0;
    const point = typeof character == "string" ? nextPoint(d, character) : 0;
    // An emoji may bring a variation selector.
    if (point > 31 && d.at < character.length && nextPoint(d, character) != 0xfe0f) d.at = 0;
    if (d.options.raw || !(point > 31) || d.at != character.length)
      fail("defineChar takes one printable character, and no raw option");
    d.defined[point] = rows;
    respell(d);
    commit(d);
  },
};
