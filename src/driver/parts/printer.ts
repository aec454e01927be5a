// Lays text out from the cursor on. Nothing is sent.
import type { Cursor } from "../screen/cursor";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import type { Encoder } from "../text/encoder";

/** Places as many cells as the cursor's row has room for, and returns the others. */
export type Put = (cells: string) => string;

export type Printer = (text: string) => void;

/** @hot */
export const firstCells = (encoder: Encoder, cells: string, room: number): string =>
  encoder.cut ? encoder.cut(cells, room) : cells.substr(0, room);

export const createPut =
  (screen: Screen, encoder: Encoder, cursor: Cursor): Put =>
  /** @hot */
  (cells) => {
    const taken = firstCells(encoder, cells, screen.reach - cursor.x);
    if (taken) screen.place(cursor.x, cursor.y, taken);
    cursor.moveTo(cursor.x + taken.length, cursor.y);
    return cells.substr(taken.length);
  };

/** Unless it `wraps`, what passes the end of a row is dropped. `raw` text has no controls. */
export const createPrinter = (
  encoder: Encoder,
  cursor: Cursor,
  hooks: Hooks,
  put: Put,
  reach: number,
  wraps: boolean,
  raw: boolean,
): Printer => {
  /** @hot */
  const hasRow = (): boolean => {
    if (hooks.pastEnd && cursor.isPastEnd()) hooks.pastEnd();
    return !cursor.isPastEnd();
  };

  /** @hot */
  const printCells = (cells: string): void => {
    while (cells && hasRow()) {
      cells = put(cells);
      if (!wraps) cells = "";
      if (cells) cursor.nextRow();
    }
  };

  const stepBack = (): void => {
    const from = cursor.resting();
    cursor.moveTo(E.clip(from.x - cursor.step, 0, reach - 1), from.y, cursor.textStart);
  };

  /** @hot */
  return (text) => {
    while (text) {
      const control = !raw && text.match(/[\n\x08]/);
      const run = control ? text.substr(0, control.index) : text;
      printCells(encoder.cellsOf(run));
      if (!control) return;
      if (control[0] != "\n") stepBack();
      else if (hasRow()) cursor.nextRow();
      else return;
      text = text.substr(run.length + 1);
    }
  };
};
