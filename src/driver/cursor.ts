// Where `print` goes next.
import { Entry } from "./controller/instructions";
import type { State } from "./state";

export const nextRow = (d: State): void => {
  d.x = HAS.modes && !(d.entry & Entry.Increment) ? d.reach - 1 : 0;
  // An HD44780's address runs on into the row that is next in memory, and round.
  d.y =
    HAS.raw && d.raw && d.wrap === false
      ? +(d.starts[2] < d.starts[1] ? "2310" : "1230")[d.y] % d.rows
      : Math.min(d.y + 1, d.rows);
};

/** Notes that `rows`, a bit each, have shifted left. */
export const noteShift = (d: State, cells: number, rows: number): void => {
  d.shifts = d.starts.map((_, y) => (d.shifts[y] | 0) + cells * ((rows >> y) & 1));
};

export const goHome = (d: State): void => {
  d.x = d.y = 0;
  if (HAS.modes) d.shifts = [];
};

export const blank = (d: State): void => {
  d.cells = d.starts.map(() => "".padEnd(d.reach));
  d.shown = [];
};
