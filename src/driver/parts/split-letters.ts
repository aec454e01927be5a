// Joins a letter whose bytes come in more than one call, as a serial port brings them. The bytes that have come show
// at once; when more of the letter follows, they are taken back and printed again with it.
import { forEachChange } from "../changes";
import { type Controller, Rows } from "../controller/controller";
import type { Cursor } from "../screen/cursor";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import { asMixed } from "../text/decode";
import { asBytes } from "../text/unicode";
import type { Printer } from "./printer";

const enum Size {
  /** A letter with an accent, encoded twice, has no more. */
  Letter = 12,
  /** A long text is decoded this much at a time, so that little of what cannot show is. */
  Piece = 96,
}

interface Moment {
  wanted: string[];
  x: number;
  y: number;
  textStart: number;
  shifted: number;
}

/** The first place from `at` on where a letter begins. */
const letterStart = (text: string, at: number): number => {
  const start = text.substr(at, Size.Letter).match(/[^\x80-\xc2\xcc\xcd]/);
  return start ? at + start.index : at;
};

/** Whether the second of two bytes can belong with the first: as more of its UTF-8, or as an accent. @hot */
const mayBelong = (pair: string): boolean => /[\x80-\xff][\x80-\xc2]|.[\xcc\xcd]/.test(pair);

/** The end of a mixed text, if it may be the first part of a letter and yet take cells of its own. */
const unfinishedEnd = (mixed: string): (string[] & { index: number }) | null =>
  mixed.match(/[\xe0-\xf4][\x80-\xbf]\xc2*$|[\xf0-\xf4][\x80-\xbf][\x80-\xbf]\xc2*$|[\xc2\xc3\xcc\xcd]$/);

export const createLetterJoiner = (
  printer: Printer,
  screen: Screen,
  chip: Controller,
  cursor: Cursor,
  hooks: Hooks,
): Printer => {
  /** The end of the last text, and the screen before and after it. */
  let tail = "";
  let before: Moment;
  let after: Moment;

  const thisMoment = (): Moment => ({
    wanted: screen.wanted.slice(),
    x: cursor.x,
    y: cursor.y,
    textStart: cursor.textStart,
    shifted: chip.shifts ? chip.shifts[0] : 0,
  });

  const lastCell = (rows: string[]): string => (rows[cursor.y] || "").substr(cursor.x - cursor.step, 1);

  /** Whether the cursor, and the cells that the tail changed, are as it left them. */
  const isUndisturbed = (): boolean => {
    let same = cursor.x == after.x && cursor.y == after.y && lastCell(screen.wanted) == lastCell(after.wanted);
    const compare = (x: number, y: number, run: string): void => {
      same = same && screen.wanted[y].startsWith(run, x);
    };
    after.wanted.forEach((row, y) => forEachChange(row, before.wanted[y], y, compare));
    return same;
  };

  const takeBack = (): void => {
    before.wanted.forEach((row, y) => forEachChange(row, after.wanted[y], y, screen.place));
    cursor.moveTo(before.x, before.y, before.textStart);
    if (chip.shifts) chip.noteShift!(before.shifted - after.shifted, Rows.All);
  };

  /** Bytes that the rest of their letter would take back are kept off a marquee, which they would stop. */
  const printBesideMarquees = (): void => {
    const mixed = asMixed(tail);
    const end = unfinishedEnd(mixed);
    if (!end) return printer(tail);
    printer(mixed.substr(0, end.index));
    for (const byte of end[0].split("")) if (!hooks.claims!(cursor.x, cursor.y)) printer(byte);
  };

  /** @hot */
  return (given) => {
    let text = asBytes(given);
    if (!text) return;
    if (tail && mayBelong(tail.substr(-1) + text[0]) && isUndisturbed()) {
      takeBack();
      text = tail + text;
    }
    let at = 0;
    while (text.length - at > Size.Letter * 2 && (!cursor.isPastEnd() || hooks.pastEnd)) {
      const end = letterStart(text, Math.min(at + Size.Piece, text.length - Size.Letter));
      printer(text.slice(at, end));
      at = end;
    }
    tail = text.substr(at, Size.Letter * 2);
    before = thisMoment();
    if (hooks.written) printBesideMarquees();
    else printer(tail);
    after = thisMoment();
  };
};
