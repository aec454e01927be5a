// The calls that set cells by their place.
import type { RowCalls } from "../api";
import type { Screen } from "../screen/screen";
import { toText } from "../strings";
import type { Encoder } from "../text/encoder";
import { alignmentOf, areaOf, fill } from "./area";

const enum Line {
  /** 80 cells of 12 bytes, which a letter with an accent has when it is encoded twice. */
  MostBytes = 960,
}

/** Copies no more of a line than could show. */
const linesOf = (text: string, rowNumbers: number[]): string[] => {
  const lines: string[] = [];
  let start = 0;
  for (const y of rowNumbers) {
    const lineBreak = text.indexOf("\n", start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    lines[y] = text.substr(start, Math.min(end - start, Line.MostBytes));
    start = end + 1;
  }
  return lines;
};

/** A space, a sign or a digit is one cell whatever follows it. A letter may take an accent. @copied */
const startsWithMark = (text: string): boolean => text >= " " && text < "A";

export const createRowCalls = (screen: Screen, encoder: Encoder, cols: number): RowCalls => {
  const sources = screen.sources;

  /** The row's cells, if only its first is new, as when a menu's marker moves. Other scripts are slow to encode. @apart */
  const remarked = (y: number, text: string): string | false => {
    const former = sources[y] || "";
    if (text.substr(1) != former.substr(1) || !startsWithMark(text) || !startsWithMark(former)) return false;
    return encoder.cellsOf(text[0]) + screen.wanted[y].slice(1, cols);
  };

  /** @apart */
  const showRow = (y: number, value: unknown): void => {
    // toText would take a string too, but the call costs time on every row.
    const text = typeof value == "string" ? value : toText(value);
    const cells = (encoder.codesOf && remarked(y, text)) || encoder.fit(text, cols).cells;
    screen.place(0, y, cells.padEnd(cols), text, cells.length);
  };

  /** @hot */
  const field: RowCalls["field"] = (x, y, width, value, align) => {
    const area = areaOf(screen, x, y, width);
    const halves = alignmentOf(align);
    const fitted = encoder.fit(toText(value), area.width);
    fill(screen, area, fitted.cells, halves);
    screen.commit();
    return fitted.complete;
  };

  return {
    /** @hot */
    show(textOrRows) {
      const rows = textOrRows instanceof Array ? textOrRows : linesOf(toText(textOrRows), screen.rowNumbers);
      for (const y of screen.rowNumbers) if ((rows[y] ?? "") !== sources[y]) showRow(y, rows[y]);
      screen.commit();
    },
    line(row, text, align) {
      field(0, row, cols, text, align);
    },
    field,
  };
};
