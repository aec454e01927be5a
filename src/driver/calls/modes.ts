import type { ModeCalls } from "../api";
import { pause } from "../bus/link";
import { fail, inRange, Limit, oneOf } from "../checks";
import { command, Entry, Op } from "../controller/instructions";
import { sendShift } from "../controller/shift";
import { Geometry2066, sendLook } from "../controller/us2066";
import { sendMode } from "../controller/ws0010";
import { noteShift } from "../cursor";
import { useFont } from "../fonts";
import { commit } from "../screen";
import type { Calls, State } from "../state";

/** A bit for each row listed, or for all when there is no list. */
export const rowMask = (d: State, rows?: number[]): number =>
  rows == null
    ? Geometry2066.AllRows
    : (d.us2066 &&
        rows instanceof Array &&
        rows.reduce((mask, row) => mask | (1 << inRange("row", row, 0, d.rows - 1)), 0)) ||
      fail("rows needs a list and a US2066");

export const modeCalls: Calls<ModeCalls> = {
  setBrightness(level) {
    this.level = inRange("brightness", level, 0, 1, true);
    (HAS.us2066 && (!HAS.ws0010 || this.us2066) ? sendLook : sendMode)(this);
  },

  setFont(name) {
    useFont(this, name);
    // Both controllers change font only with the display off, and some modules only at the head of a program.
    command(this, Op.Control);
    this.restore(0);
  },

  scroll(cells, rows) {
    const mask = rowMask(this, rows);
    inRange("cells", cells, -Limit.Large, Limit.Large);
    commit(this, true);
    noteShift(this, cells, mask);
    sendShift(this, cells, mask);
  },

  moveCursor(cells) {
    this.setCursor(this.x + inRange("cells", cells, -Limit.Large, Limit.Large), this.y);
  },

  setEntry(direction, autoShift) {
    this.entry = Op.Entry | (oneOf("direction", direction, "left right") * Entry.Increment) | +!!autoShift;
    this.x = E.clip(this.x, 0, this.reach - +(direction == "left"));
  },

  powerDown() {
    this.close();
    this.off();
    // The panel must discharge before its supply goes.
    pause(0.1);
  },
};
