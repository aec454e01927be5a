// The entry modes: printing leftward, and a display that shifts to follow the cursor. The chip itself stays in its
// plain mode, so that any row can be redrawn.
import type { EntryCalls } from "../api";
import { Limit, oneOf, whole } from "../checks";
import { type Controller, Rows } from "../controller/controller";
import type { Cursor } from "../screen/cursor";
import type { Screen } from "../screen/screen";
import { blanks } from "../strings";
import type { Encoder } from "../text/encoder";
import { firstCells, type Printer, type Put } from "./printer";

const reversed = (cells: string): string => cells.split("").reverse().join("");

/**
 * Goes on past the end of a row by moving every row's cells along, as a longer line would shift. What has left the
 * glass is blanked, because the chip's lines are rings and would bring it back at the other end.
 */
const slide = (screen: Screen, chip: Controller, cursor: Cursor, cells: string): void => {
  const facing = (row: string): string => (cursor.step > 0 ? row : reversed(row));
  screen.wanted.forEach((row, y) => {
    const slid = (facing(row) + (y == cursor.y ? cells : blanks(cells.length))).substr(cells.length);
    const gone = Math.max(0, chip.shifts![y] * cursor.step);
    screen.place(0, y, facing(slid.substr(gone).padStart(screen.reach)));
  });
};

/** With `endless`, auto-shift never runs out of row. */
export const createEntryPut =
  (screen: Screen, encoder: Encoder, chip: Controller, cursor: Cursor, endless: boolean): Put =>
  /** @hot */
  (cells) => {
    const leftward = cursor.step < 0;
    const taken = firstCells(encoder, cells, leftward ? cursor.x + 1 : screen.reach - cursor.x);
    const moved = taken.length * cursor.step;
    const rest = cells.substr(taken.length);
    if (taken) screen.place(leftward ? cursor.x + moved + 1 : cursor.x, cursor.y, leftward ? reversed(taken) : taken);
    cursor.moveTo(cursor.x + moved, cursor.y);
    if (!cursor.autoShift) return rest;
    chip.noteShift!(moved, Rows.All);
    if (!endless || !rest) return rest;
    slide(screen, chip, cursor, rest);
    return "";
  };

/** Sends the shift that a text has caused once all of it is laid out, so that a failed transfer loses none. */
export const createShiftingPrinter =
  (printer: Printer, chip: Controller): Printer =>
  /** @hot */
  (text) => {
    const before = chip.shifts![0];
    printer(text);
    if (chip.shifts![0] != before) chip.sendShift!(chip.shifts![0] - before, Rows.All);
  };

export const entryCalls = (screen: Screen, cursor: Cursor): EntryCalls => ({
  moveCursor(cells) {
    const count = whole("cells", cells, -Limit.Large, Limit.Large);
    const from = cursor.resting();
    const x = from.x + count;
    if (count) cursor.moveTo(cursor.circles ? x : whole("x", x, 0, screen.reach - 1), from.y);
    screen.commit();
  },
  setEntry(direction, autoShift) {
    cursor.turn(oneOf("direction", direction, "left right") ? 1 : -1, !!autoShift);
  },
});
