// Lays text out in rows, counting cells and not bytes.
import type { MenuDisplay } from "./api";
import { can } from "./display";
import { charactersOf } from "./letters";

/** An item's row, less its first cell, which is the marker's. */
export interface ItemRow {
  label: string;
  valueText: string;
  text: string;
  /** The cells that the value leaves for the label. Below -1, the value itself is cut. */
  room: number;
}

export type CellsIn = (text: string) => number;

/** The display would drop all that follows a line break. */
export const oneLine = (text: string): string => text.split("\n").join(" ");

export const createCellCounter = (display: MenuDisplay): CellsIn => {
  const measures = can(display, "measure");
  /** @hot */
  return (text) => {
    if (!/[^ -~]/.test(text)) return text.length;
    return measures ? display.measure!(text) : charactersOf(text).length;
  };
};

/** The value is at the right, and the label gives way to it. `former` may have the label ready. */
export const labelled = (cols: number, cellsIn: CellsIn, label: string, value: string, former?: ItemRow): ItemRow => {
  const shown = oneLine(value);
  // The marker takes a cell, and so does the space before a value.
  const room = cols - (value ? 2 + cellsIn(shown) : 1);
  let text = room < 0 ? "" : oneLine(label);
  if (former && former.room == room && former.label === label && value && former.valueText)
    text = former.text.substr(0, former.text.length - former.valueText.length);
  else if (value && room >= 0) {
    let spare = room - cellsIn(text);
    while (spare < 0) {
      text = charactersOf(text).slice(0, spare).join("");
      spare = room - cellsIn(text);
    }
    text += " ".repeat(spare + 1);
  }
  return { label: label, valueText: value, text: text + shown, room: room };
};

/** The whole row for an edited value that leaves no room for both the marker and the brackets. */
export const crowded = (cols: number, cellsIn: CellsIn, value: string): string => {
  const shown = oneLine(value);
  const spare = cols - cellsIn(shown);
  if (spare > 0) return spare > 1 ? "[" + shown + "]" : "*" + shown;
  // It is the end of a value that changes most.
  return charactersOf(shown).slice(-spare).join("");
};
