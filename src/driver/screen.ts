// Keeps the chip's memory equal to the rows that the display should show.
import { send } from "./bus/link";
import { Control, Entry, Op, sendControl, sendShift, sendSlow, writeAt } from "./controller/instructions";
import { Cursor2066, shiftRows } from "./controller/us2066";
import { sendMode, Ws0010 } from "./controller/ws0010";
import { forEachChange } from "./diff";
import type { State } from "./state";
import { overwrite } from "./strings";
import { assignSlots, encode, Held } from "./text/alphabet";

/** Puts cells in a row. Nothing is sent. */
export const place = (d: State, x: number, y: number, cells: string): void => {
  d.cells[y] = overwrite(d.cells[y], x, cells);
  d.shown[y] = null;
  d.dirty |= 1 << y;
};

export const codesOf = (d: State, cells: string): string =>
  HAS.text && d.rom
    ? encode(d, cells)
    : HAS.raw && d.options.raw
      ? cells.replace(/[\x00-\x07]/g, (cell) => E.toString(cell.charCodeAt(0) | d.glyphCode))
      : cells;

/** Returns whether it changed something that was known. */
const sync = (d: State, index: number, start: number, codes: string): boolean => {
  const held = d.held[index];
  if (codes == held) return false;
  // Unknown until the transfer has succeeded.
  d.held[index] = "";
  let end = 0;
  // When the first, a middle and the last column all differ, the others are not worth comparing.
  if (!held) end = codes.length;
  else if (codes[0] != held[0] && codes[7] != held[7] && codes[d.cols - 1] != held[d.cols - 1]) end = d.cols;
  if (end) writeAt(d, start, codes.substr(0, end), Entry.Plain);
  if (held && codes.substr(end) != held.substr(end))
    forEachChange(codes.substr(end), held.substr(end), (at, run) => writeAt(d, start + end + at, run, Entry.Plain));
  d.held[index] = codes;
  return !!held;
};

/** CGRAM as the chip should hold it. */
export const glyphBytes = (d: State): string =>
  d.glyphCode ? E.toString(E.toUint8Array(d.glyphs).map((row) => row | Ws0010.SpareBit)) : d.glyphs;

/** Loads glyphs, then sends the rows that differ. Returns whether anything that was known has changed. */
export const flush = (d: State): boolean => {
  let changed = false;
  if (HAS.text) {
    if (d.waiting) assignSlots(d);
    if (d.dirty & Held.GlyphsDirty) changed = sync(d, Held.Glyphs, Op.CgramAddress, glyphBytes(d));
  }
  for (let y = 0; y < d.rows; y++)
    if ((d.dirty >> y) & 1 && sync(d, y, d.starts[y], codesOf(d, d.cells[y]))) changed = true;
  d.dirty = 0;
  return changed;
};

/** Points the chip at the cursor. After a full row that is the next row's start, where the next character goes. */
export const park = (d: State): void => {
  const wraps = d.x >= d.reach && d.y < d.rows - 1;
  writeAt(
    d,
    d.starts[Math.min(d.y + +wraps, d.rows - 1)] + (wraps ? 0 : Math.max(0, Math.min(d.x, d.reach - 1))),
    "",
    d.entry,
  );
};

/** Distrusts all that is remembered of the chip's memory and address. */
export const forget = (d: State): void => {
  d.held = [];
  d.dirty = Held.AllDirty;
  d.pointer = d.chipEntry = 0;
};

/** Sends everything, with the display off until it is all there. */
export const redraw = (d: State): void => {
  d.away = true;
  d.graphic = false;
  send(d, [Op.Control]);
  if (HAS.ws0010 && !d.us2066) sendMode(d);
  sendSlow(d, Op.Home);
  forget(d);
  flush(d);
  if (HAS.modes || HAS.raw) {
    if (HAS.us2066 && d.us2066) d.shifts.forEach((cells, y) => cells && shiftRows(d, cells, 1 << y));
    else sendShift(d, d.shifts[0]);
  }
  park(d);
  sendControl(d);
  d.away = false;
};

/** Ends a text call: shows its changes, and puts the address back if the cursor can be seen. */
export const commit = (d: State, changed?: boolean): void => {
  d.direct = false;
  if (d.away) redraw(d);
  if ((flush(d) || changed) && HAS.widgets && d.wake) d.wake();
  if (d.cursorBits & (Control.Cursor | Cursor2066.Invert)) park(d);
};
