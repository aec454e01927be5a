import type { Align, CoreCalls } from "../api";
import { inRange, Limit, oneOf } from "../checks";
import { Control, Entry, Op, sendControl, sendSlow, writeAt } from "../controller/instructions";
import { Cursor2066, sendLook } from "../controller/us2066";
import { advance, blank, direction, goHome, nextRow } from "../cursor";
import { codesOf, commit, flush, park, place } from "../screen";
import { start } from "../start";
import type { Calls, State } from "../state";
import { overwrite, toText } from "../strings";
import { Held } from "../text/alphabet";
import { take } from "../text/decode";

/** Writes at the cursor in the user's entry mode, whatever the chip holds, so that auto-shift sees every cell. */
const emit = (d: State, cells: string): void => {
  const y = d.y;
  const address = d.starts[y] + d.x;
  const backward = (HAS.modes || HAS.raw) && direction(d) < 0;
  const x = backward ? d.x + 1 - cells.length : d.x;
  const dirty = d.dirty;
  place(d, x, y, backward ? cells.split("").reverse().join("") : cells);
  advance(d, cells.length);
  d.dirty = dirty;
  // New glyphs must be loaded first.
  if (HAS.text && (dirty || d.waiting)) flush(d);
  const held = d.held[y];
  const codes = codesOf(d, cells);
  d.held[y] = "";
  writeAt(d, address, codes, d.entry);
  d.held[y] = held && overwrite(held, x, backward ? codes.split("").reverse().join("") : codes);
};

const lineEnd = (text: string, from: number): number => (text.indexOf("\n", from) + 1 || text.length + 1) - 1;

/** Copies no more of a line than could show: a cell is at most 12 bytes, with its accent and encoded twice. */
const firstLines = (text: string, count: number): string[] => {
  const lines = [];
  for (let from = 0, end; count-- && from < text.length; from = end + 1) {
    end = lineEnd(text, from);
    lines.push(text.slice(from, Math.min(end, from + 960)));
  }
  return lines;
};

export const coreCalls: Calls<CoreCalls> = {
  print(value) {
    const d = this;
    const text = "" + value;
    const raw = HAS.raw && d.options.raw;
    if (d.away) commit(d);
    for (d.at = 0; d.at < text.length && d.y < d.rows;) {
      const cells = take(
        d,
        text,
        (HAS.modes || HAS.raw) && direction(d) < 0 ? Math.min(d.x + 1, d.reach) : d.reach - d.x,
      );
      if (cells) emit(d, cells);
      if (d.at >= text.length) break;
      if (!raw && text[d.at] == "\n") {
        d.at++;
        nextRow(d);
      } else if (d.options.wrap !== false) nextRow(d);
      else if (!raw) d.at = lineEnd(text, d.at);
    }
    commit(d, !!text);
  },

  show(textOrRows) {
    const d = this;
    const rows = Array.isArray(textOrRows) ? textOrRows : firstLines(toText(textOrRows), d.rows);
    for (let y = 0, row; y < d.rows; y++) {
      if ((row = rows[y]) == null) row = "";
      if (row !== d.shown[y]) {
        d.at = 0;
        place(d, 0, y, take(d, (row = "" + row), d.cols).padEnd(d.cols));
        d.shown[y] = row;
      }
    }
    commit(d);
  },

  line(row, text, align) {
    this.field(0, row, this.cols, text, align);
  },

  field(x, y, width, value, align?: Align) {
    const d = this;
    const text = toText(value);
    inRange("row", y, 0, d.rows - 1);
    inRange("width", width, 1, d.reach - inRange("x", x, 0, d.reach - 1));
    const halves = oneOf("alignment", align === undefined ? "left" : align, "left center right");
    d.at = 0;
    const cells = take(d, text, width);
    const fitted = d.at >= text.length;
    place(d, x, y, ("".padEnd(((width - cells.length) * halves) >> 1) + cells).padEnd(width));
    commit(d);
    return fitted;
  },

  clear() {
    const d = this;
    blank(d);
    const glyphs = d.held[Held.Glyphs];
    d.held = [];
    if (!d.away) sendSlow(d, Op.Clear);
    (d.held = d.cells.slice())[Held.Glyphs] = glyphs;
    if (HAS.raw && d.options.raw) d.entry |= Entry.Increment;
    // Clear leaves the address alone on some modules, and the shift on others.
    d.home();
  },

  home() {
    goHome(this);
    if (!this.away) sendSlow(this, Op.Home);
    commit(this, true);
  },

  setCursor(x, y) {
    const d = this;
    // HD44780 scripts centre text with a half position.
    if (HAS.raw && d.options.raw && x > 0) x -= x % 1;
    inRange("y", y, 0, d.rows - 1);
    d.x = inRange("x", x, 0, d.reach - 1);
    d.y = y;
    commit(d);
    park(d);
  },

  cursor(style) {
    const d = this;
    const index =
      style && typeof style == "string"
        ? oneOf("cursor style", style, HAS.us2066 && d.us2066 ? "off blink line block invert" : "off blink line block")
        : style
          ? Control.Cursor
          : Control.Underline;
    const inverts = (index ^ d.cursorBits) & Cursor2066.Invert;
    d.cursorBits = index;
    commit(d, true);
    if (HAS.us2066 && inverts) sendLook(d);
    sendControl(d);
  },

  on() {
    this.lit = true;
    if (HAS.widgets && this.wake) this.wake();
    sendControl(this);
  },

  off() {
    this.lit = false;
    sendControl(this);
  },

  restore(powerUpMs) {
    start(
      this,
      inRange("powerUpMs", powerUpMs === undefined ? this.options.powerUpMs : powerUpMs, 0, Limit.Large, true),
    );
  },

  close() {
    if (HAS.widgets && this.stopSaver) this.stopSaver();
    if (HAS.heal || HAS.widgets) for (const stop of this.stops) stop();
  },
};
