// Tables of 16-bit words, which are searched natively.
import { Words } from "../natives";

/** It has one spare word at its end, for `placeIn`. */
export const tableOf = (bytes: string): TypedArray => new Words(E.toArrayBuffer(bytes + "  "));

/** Negative when the table lacks the word. On Espruino a miss takes ten times as long as a hit, so none is allowed. @apart */
export const placeIn = (table: TypedArray, word: number): number => {
  const spare = table.length - 1;
  table[spare] = word;
  const at = table.indexOf(word);
  return at < spare ? at : -1;
};
