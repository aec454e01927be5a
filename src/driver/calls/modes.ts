import type { ModeCalls } from "../api";
import { pause, send } from "../bus/link";
import { fail, inRange, Limit, oneOf } from "../checks";
import { Entry, Op, sendShift, Shift } from "../controller/instructions";
import { Geometry2066, sendContrast, shiftRows } from "../controller/us2066";
import { sendMode } from "../controller/ws0010";
import { chooseFont } from "../fonts";
import { commit, park } from "../screen";
import { start } from "../start";
import type { Calls, State } from "../state";
import { respell } from "../text/alphabet";

/** A bit for each row listed, or for all when there is no list. */
export const rowMask = (d: State, rows?: number[]): number => {
  if (rows === undefined) return Geometry2066.AllRows;
  if (!d.us2066 || !Array.isArray(rows) || !rows.length) fail("rows must be a list, and need a US2066");
  let mask = 0;
  for (const row of rows) mask |= 1 << inRange("row", row, 0, d.rows - 1);
  return mask;
};

export const modeCalls: Calls<ModeCalls> = {
  setBrightness(level) {
    this.level = inRange("brightness", level, 0, 1, true);
    (HAS.us2066 && (this.us2066 || !HAS.ws0010) ? sendContrast : sendMode)(this);
  },

  setFont(name) {
    chooseFont(this, name);
    if (HAS.text) respell(this);
    // Both controllers change font only with the display off, and some modules only at the head of a program.
    send(this, [Op.Control]);
    start(this, 0);
  },

  scroll(cells, rows) {
    const d = this;
    const mask = rowMask(d, rows);
    inRange("cells", cells, -Limit.Large, Limit.Large);
    commit(d, true);
    d.shifts = d.shifts.map((shift, y) => (shift + cells * ((mask >> y) & 1)) % Shift.Turn);
    if (HAS.us2066 && rows) shiftRows(d, cells, mask);
    else sendShift(d, cells);
  },

  moveCursor(cells) {
    this.setCursor(this.x + inRange("cells", cells, -this.x, this.reach - 1 - this.x), this.y);
  },

  setEntry(direction, autoShift) {
    this.entry = Op.Entry | (oneOf("direction", direction, "left right") * Entry.Increment) | +!!autoShift;
    commit(this);
    park(this);
  },

  powerDown() {
    this.close();
    this.off();
    // The panel must discharge before its supply goes.
    pause(0.1);
  },
};
