// Keeps the chip's memory equal to the rows that the display should show.
import { Astray, Away } from "./bus/link";
import { command, Doze, Entry, Op, sendChanges, sendControl, sendSlow } from "./controller/instructions";
import { sendShift } from "./controller/shift";
import { configure } from "./controller/us2066";
import { sendMode } from "./controller/ws0010";
import type { State } from "./state";
import { overwrite } from "./strings";
import { Row } from "./text/alphabet";
import { assignSlots } from "./text/slots";

/** Puts cells in a row. Nothing is sent. */
export const place = (d: State, x: number, y: number, cells: string): void => {
  d.cells[y] = overwrite(d.cells[y], x, cells);
  d.shown[y] = null;
  d.dirty += y;
};

/** Points the chip at the cursor. After a full row that is the next row's start, where the next character goes. */
export const park = (d: State): void => {
  const cell = Math.min(d.y * d.reach + Math.max(d.x, 0), d.rows * d.reach - 1);
  command(d, d.starts[(cell / d.reach) | 0] + (cell % d.reach));
};

/** Sets every register, and sends all again. The display stays off until it is all there. */
const redraw = (d: State, changed?: boolean): void => {
  d.away = Away.Returning;
  d.astray = Astray.Elsewhere;
  if (HAS.us2066 && (!HAS.ws0010 || d.us2066)) configure(d);
  else {
    if (HAS.graphics) d.graphic = 0;
    command(d, Op.Control);
    sendMode(d);
  }
  wipe(d);
  sendSlow(d, Op.Home);
  if (HAS.text) d.held[Row.Glyphs] = "";
  d.dirty = d.everyRow;
  commit(d, changed);
  if (HAS.modes) d.shifts.forEach((cells, y) => cells && (d.us2066 || !y) && sendShift(d, cells, 1 << y));
  park(d);
  sendControl(d);
  d.away = Away.No;
};

/** What a commit must do first, when more than the text has changed. */
const catchUp = (d: State, changed?: boolean): void => {
  if (HAS.text && d.waiting) assignSlots(d);
  if (d.away & Away.Yes) redraw(d, changed);
  else if (HAS.raw && d.astray) command(d, Entry.Plain);
};

/** Clears the chip's text, and notes that it holds none. */
export const wipe = (d: State): void => {
  sendSlow(d, Op.Clear);
  d.starts.forEach((_, y) => (d.held[y] = "".padEnd(d.reach)));
};

/**
 * Ends a text call: sends what differs, and puts the address back if the cursor can be seen. `changed` says whether
 * the screen saver should wake; if it is left out, that depends on whether anything was sent.
 */
export const commit = (d: State, changed?: boolean): void => {
  if (d.away & Away.Yes || (HAS.text && (d.astray || d.waiting))) catchUp(d, changed);
  let y, codes, held;
  for (y of d.dirty as unknown as number[]) {
    y = +y;
    codes = HAS.text ? d.cells[y] || d.glyphs : d.cells[y];
    if (HAS.text && d.rom && y < Row.Glyphs) codes = codes.replace(/[\x80-\xff]/g, (token) => d.codes[token]);
    if (codes != (held = d.held[y] || "")) {
      // When the first, a middle and the last cell all differ, comparing the others costs more than it saves.
      if (codes[0] != held[0] && codes[7] != held[7] && codes[d.reach - 1] != held[d.reach - 1])
        d.transfer(d.starts[y] || Op.CgramAddress, codes);
      else sendChanges(d, d.starts[y] || Op.CgramAddress, codes, held);
      d.held[y] = codes;
      if (HAS.widgets) changed = changed ?? true;
    }
  }
  d.dirty = "";
  if (HAS.widgets && d.wake && changed) d.wake(Doze.Awake);
  if (d.cursorBits) park(d);
};
