// Where `print` goes next.
import { Entry } from "./controller/instructions";
import type { State } from "./state";

/** 1 when the cursor moves right as text is written, else -1. */
export const direction = (d: State): number => (d.entry & Entry.Increment) - 1;

export const nextRow = (d: State): void => {
  d.x = direction(d) > 0 ? 0 : d.cols - 1;
  d.y = Math.min(d.y + 1, d.rows);
};

/** Moves the cursor over cells that were written, and notes the shift that they caused. */
export const advance = (d: State, count: number): void => {
  d.x += count * direction(d);
  if ((HAS.modes || HAS.raw) && d.entry & Entry.AutoShift)
    d.shifts = d.shifts.map((cells) => cells + count * direction(d));
  if (HAS.raw && d.options.raw && d.options.wrap === false && (d.x < 0 || d.x >= d.span)) {
    // An HD44780's address runs on into the row that is next in memory, and round.
    const order = d.starts[2] < d.starts[1] ? [0, 2, 1, 3] : [0, 1, 2, 3];
    d.y = order[(order.indexOf(d.y) + direction(d) + d.rows) % d.rows];
    d.x = d.x < 0 ? d.span - 1 : 0;
  }
};

export const goHome = (d: State): void => {
  d.x = d.y = 0;
  d.shifts = [0, 0, 0, 0];
};

export const blank = (d: State): void => {
  d.cells = d.starts.map(() => "".padEnd(d.span));
  d.shown = [];
};
