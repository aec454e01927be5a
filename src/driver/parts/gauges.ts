// What the widgets that draw with blocks have in common.
import { fromNumeral, isNumber, refuse } from "../checks";
import type { GlyphEncoder, Holder } from "../text/encoder";

/** Returns a function that gives the cells of some code points. The encoder is asked for them only once. */
export const blocksFrom = (encoder: GlyphEncoder, holder: Holder, points: number[]): (() => string) => {
  let cells = "";
  /** @hot */
  return () => {
    cells = encoder.keep(holder, cells || points.map(encoder.cellFor).join(""));
    return cells;
  };
};

/** A sensor's value. NaN stands for one that failed, which arrives as NaN, null, nothing, or the text of those. @hot */
export const readingOf = (value: unknown): number => {
  if (typeof value == "number") return value;
  const number = fromNumeral(value);
  const failed = value == null || ["NaN", "null", "undefined", ""].includes("" + value);
  return isNumber(number) || failed ? number : refuse("a value", "a number", value);
};
