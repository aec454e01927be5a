// A run of cells in one row, as calls take it.
import { oneOf, whole } from "../checks";
import type { Screen } from "../screen/screen";

export interface Area {
  x: number;
  y: number;
  width: number;
}

const enum Mask {
  /** Keeps a small whole number as it is, and changes any other value. */
  Small = 0x7f,
}

const checkedArea = (screen: Screen, x: unknown, y: unknown, width: unknown): Area => {
  const area = { y: whole("row", y, 0, screen.lastRow), x: whole("x", x, 0, screen.reach - 1), width: 0 };
  area.width = whole("width", width, 1, screen.reach - area.x);
  return area;
};

/** @copied */
const isSmallWhole = (value: number): boolean => value === (value & Mask.Small);

/** @copied */
const isPlainArea = (screen: Screen, x: number, y: number, width: number): boolean =>
  isSmallWhole(x) &&
  isSmallWhole(y) &&
  isSmallWhole(width) &&
  width > 0 &&
  x + width <= screen.reach &&
  y <= screen.lastRow;

/** Nearly every call gives whole numbers in range, and one test of that is quicker than three checks. @hot */
export const areaOf = (screen: Screen, x: number, y: number, width: number): Area =>
  isPlainArea(screen, x, y, width) ? { x, y, width } : checkedArea(screen, x, y, width);

/** How many halves of the spare cells go before the text. */
export const enum Alignment {
  Left,
  Center,
  Right,
}

/** @hot */
export const alignmentOf = (align: unknown): Alignment =>
  align == null ? Alignment.Left : oneOf("alignment", align, "left center right");

/** Sets every cell of an area, from cells that fit it. @hot */
export const fill = (screen: Screen, area: Area, cells: string, halves: Alignment): void => {
  if (halves) cells = cells.padStart(cells.length + (((area.width - cells.length) * halves) >> 1));
  screen.place(area.x, area.y, cells.padEnd(area.width));
};
