import type { CoreCalls } from "../api";
import { inRange, milliseconds, oneOf } from "../checks";
import { Control, Doze, Entry, Op, sendControl, sendSlow } from "../controller/instructions";
import { sendLook } from "../controller/us2066";
import { blank, goHome, nextRow } from "../cursor";
import { commit, place, wipe } from "../screen";
import { start } from "../start";
import type { Calls, State } from "../state";
import { nextLine, toText } from "../strings";
import { take } from "../text/decode";

/** Copies no more of a line than could show: 80 cells of at most 12 bytes, with an accent and encoded twice. */
const firstLines = (text: string, rows: number[]): string[] => {
  let from = 0;
  return rows.map(() => text.slice(from, Math.min(from + 960, (from = nextLine(text, from)) - 1)));
};

const showRow = (d: State, y: number, text: string): void => {
  const cells = (d.shown[y] = text).padEnd(d.cols);
  // Plain text that fills its row needs no decoding.
  if (!(cells[d.cols] || d.reach > d.cols || d.special.test(cells))) {
    d.cells[y] = cells;
    d.dirty += y;
    return;
  }
  d.at = 0;
  place(d, 0, y, take(d, toText(text), d.cols).padEnd(d.cols));
  d.shown[y] = text;
};

export const coreCalls: Calls<CoreCalls> = {
  print(value) {
    const d = this;
    const text = toText(value);
    const backward = HAS.modes && !(d.entry & Entry.Increment);
    let moved = 0;
    for (d.at = 0; text[d.at] && d.y < d.rows;) {
      const cells = take(d, text, backward ? d.x + 1 : d.reach - d.x);
      const step = backward ? -cells.length : cells.length;
      if (step) place(d, backward ? d.x + step + 1 : d.x, d.y, backward ? cells.split("").reverse().join("") : cells);
      d.x += step;
      moved += step;
      if (!(HAS.raw && d.raw) && (text[d.at] == "\n" || d.wrap === false)) {
        if ((d.at = nextLine(text, d.at)) <= text.length) nextRow(d);
      } else if (text[d.at]) nextRow(d);
    }
    commit(d, !!text);
    if (HAS.modes && d.entry & Entry.AutoShift) d.scroll(moved);
  },

  show(textOrRows) {
    const d = this;
    const rows = textOrRows instanceof Array ? (textOrRows as unknown[]) : firstLines(toText(textOrRows), d.starts);
    let y = 0;
    let row;
    for (row of d.starts) {
      if ((row = rows[y] ?? "") !== d.shown[y]) showRow(d, y, "" + row);
      y++;
    }
    commit(d);
  },

  line(row, text, align) {
    this.field(0, row, this.cols, text, align);
  },

  field(x, y, width, value, align) {
    const d = this;
    const text = toText(value);
    inRange("row", y, 0, d.rows - 1);
    inRange("width", width, 1, d.reach - inRange("x", x, 0, d.reach - 1));
    const halves = oneOf("alignment", align ?? "left", "left center right");
    d.at = 0;
    const cells = take(d, text, width);
    place(d, x, y, ("".padEnd(((width - cells.length) * halves) >> 1) + cells).padEnd(width));
    commit(d);
    return !text[d.at];
  },

  clear() {
    blank(this);
    if (!this.away) wipe(this);
    if (HAS.raw && this.raw) this.entry |= Entry.Increment;
    // Clear leaves the address alone on some modules, and the shift on others.
    this.home();
  },

  home() {
    goHome(this);
    commit(this, true);
    sendSlow(this, Op.Home);
  },

  setCursor(x, y) {
    const d = this;
    inRange("y", y, 0, d.rows - 1);
    // HD44780 scripts centre text with a half position.
    d.x = inRange("x", x, 0, d.reach - 1, HAS.raw && d.raw) | 0;
    d.y = y;
    commit(d);
  },

  cursor(style) {
    const d = this;
    const us2066 = HAS.us2066 && d.us2066;
    d.cursorBits =
      style && style === "" + style
        ? oneOf("cursor style", style, "off blink line block" + (us2066 ? " invert" : ""))
        : style
          ? Control.Cursor
          : Control.Underline;
    commit(d, true);
    if (us2066) sendLook(d);
    sendControl(d);
  },

  on() {
    this.dark = false;
    if (HAS.widgets && this.wake) this.wake(Doze.Awake);
    sendControl(this);
  },

  off() {
    this.dark = true;
    sendControl(this);
  },

  restore(powerUpMs) {
    start(this, milliseconds("powerUpMs", powerUpMs ?? this.startMs, 0), this.polled);
  },

  close() {
    const wake = HAS.widgets && this.wake;
    if (HAS.heal || HAS.widgets) for (const timer of Object.values(this.timers)) timer.stop();
    if (wake) wake((this.wake = Doze.Awake));
  },
};
