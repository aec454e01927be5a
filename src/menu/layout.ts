// Lays text out in rows, counting cells and not bytes.
import type { MenuDisplay } from "./api";
import { charactersOf } from "./letters";
import { can } from "./parts";

/** An item's row, less its first cell, which is the marker's. */
export interface ItemRow {
  label: string;
  value: string;
  text: string;
  /** The cells that the value leaves for the label. Below -1, the value itself is cut. */
  room: number;
}

/** Counts the cells of one display. */
export interface Ruler {
  readonly display: MenuDisplay;
  measures?: boolean;
  cellsIn(text: string): number;
}

/** The display would drop all that follows a line break. */
export const oneLine = (text: string): string => text.split("\n").join(" ");

export function cellsIn(this: Ruler, text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  // With a variable here the minifier nests nothing round the call, which runs where the stack is deepest.
  const display = this.display;
  this.measures = this.measures ?? can(display, "measure");
  return this.measures ? display.measure!(text) : charactersOf(text).length;
}

/** The value is at the right, and the label gives way to it. `former` may have the label ready. */
export const labelled = (ruler: Ruler, label: string, value: string, former?: ItemRow): ItemRow => {
  const shown = oneLine(value);
  // The marker takes a cell, and so does the space before a value.
  const room = ruler.display.cols - (value ? 2 + ruler.cellsIn(shown) : 1);
  let text = room < 0 ? "" : oneLine(label);
  if (former && former.room == room && former.label === label && value && former.value)
    text = former.text.substr(0, former.text.length - former.value.length);
  else if (value && room >= 0) {
    let spare = room - ruler.cellsIn(text);
    while (spare < 0) {
      text = charactersOf(text).slice(0, spare).join("");
      spare = room - ruler.cellsIn(text);
    }
    text += " ".repeat(spare + 1);
  }
  return { label: label, value: value, text: text + shown, room: room };
};

/** The whole row for an edited value that leaves no room for both the marker and the brackets. */
export const crowded = (ruler: Ruler, value: string): string => {
  const shown = oneLine(value);
  const spare = ruler.display.cols - ruler.cellsIn(shown);
  if (spare > 0) return spare > 1 ? "[" + shown + "]" : "*" + shown;
  // It is the end of a value that changes most.
  return charactersOf(shown).slice(-spare).join("");
};
