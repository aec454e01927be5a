// Lays text out in rows, counting cells and not bytes.
import type { MenuDisplay } from "./api";

/** An item's row, less its first cell, which is the marker's. */
export interface ItemRow {
  value: string;
  text: string;
  /** The label, cut or padded to just `labelCells`. */
  label?: string;
  labelCells?: number;
}

export interface Layout {
  /** A row with the text in its middle. */
  centred(text: string): string;
  /** The value is at the right, and the label gives way to it. `former` is the same item's last row. */
  labelled(label: string, value: string, former?: ItemRow): ItemRow;
}

/** A character in UTF-8, or else one byte. */
const lettersOf = (text: string): string[] => text.match(/[\xc2-\xf4][\x80-\xbf]+|./g) || [];

/** The display would drop all that follows a line break. */
const oneLine = (text: string): string => text.split("\n").join(" ");

const blanks = (count: number): string => " ".repeat(Math.max(count, 0));

export const createLayout = (display: MenuDisplay): Layout => {
  let canMeasure = !!display.measure;

  const cellsIn = (text: string): number => {
    if (!/[^ -~]/.test(text)) return text.length;
    try {
      if (canMeasure) return display.measure!(text);
    } catch (error) {
      // A build without it has a stand-in that throws.
      if (!/left out/.test((error as Error).message)) throw error;
      canMeasure = false;
    }
    return lettersOf(text).length;
  };

  /** The text, cut or padded to just that many cells. */
  const fitted = (text: string, cells: number): string => {
    let spare = cells - cellsIn(text);
    while (spare < 0) {
      text = lettersOf(text).slice(0, spare).join("");
      spare = cells - cellsIn(text);
    }
    return text + blanks(spare);
  };

  return {
    centred(text) {
      const line = oneLine(text);
      // Counted first, and not as an argument, as that takes less stack.
      const spare = display.cols - cellsIn(line);
      return spare > 0 ? blanks(spare >> 1) + line : line;
    },
    labelled(label, value, former) {
      if (!value) return { value: value, text: oneLine(label) };
      const shown = oneLine(value);
      // The marker takes a cell, and so does the space before the value.
      const labelCells = display.cols - 2 - cellsIn(shown);
      if (labelCells < 0) return { value: value, text: shown };
      const cut = former && former.labelCells === labelCells ? former.label! : fitted(oneLine(label), labelCells);
      return { value: value, text: cut + " " + shown, label: cut, labelCells: labelCells };
    },
  };
};
