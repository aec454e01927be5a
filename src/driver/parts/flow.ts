// Word wrap, a log that scrolls up, and `measure`.
import type { FlowCalls } from "../api";
import { fail, oneOf } from "../checks";
import type { Cursor } from "../screen/cursor";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import { blanks, toText } from "../strings";
import type { Encoder } from "../text/encoder";
import type { Put } from "./printer";

/** Makes `put` break rows at spaces. A word is taken from the glass, so it may have come in several calls. */
export const breakAtWords =
  (put: Put, screen: Screen, cursor: Cursor): Put =>
  (cells) => {
    const textStart = cursor.textStart;
    const rest = put(cells);
    if (rest[0] == " ") return rest.replace(/^ +/, "");
    cursor.moveTo(cursor.x, cursor.y, textStart);
    if (!rest || cursor.step < 0) return rest;
    const written = screen.wanted[cursor.y].substr(0, cursor.x);
    const start = Math.max(textStart, written.lastIndexOf(" ") + 1);
    const word = start ? written.substr(start) : "";
    if (word) screen.place(start, cursor.y, blanks(word.length));
    return word + rest;
  };

const scrollUp = (screen: Screen, cursor: Cursor): void => {
  screen.rowNumbers.forEach((y) => screen.place(0, y, screen.wanted[y + 1] || blanks(screen.reach)));
  cursor.moveTo(cursor.x, screen.lastRow);
};

export const chooseOverflow = (screen: Screen, cursor: Cursor, hooks: Hooks, overflow: unknown): void => {
  if (!oneOf("overflow", overflow ?? "drop", "drop scroll")) return;
  // A voiced kana would never find room.
  if (screen.reach < 2) fail("overflow: scroll needs two columns");
  hooks.pastEnd = () => scrollUp(screen, cursor);
};

export const flowCalls = (screen: Screen, encoder: Encoder, raw: boolean): FlowCalls => ({
  measure(value) {
    const cells = encoder.cellsOf(raw ? toText(value) : toText(value).replace(/\n/g, ""));
    if (encoder.tidy) encoder.tidy(screen.wanted);
    return cells.length;
  },
});
