// Tables of characters, as src/build/keys.ts packs them. A character's key is two letters, so that a table is text: its
// place in a page of 64, and the page's. They are searched natively, as 16-bit words.
import { Words } from "../natives";

const enum Key {
  PageShift = 6,
  Place = 0x3f,
  OwnPages = 0x12,
  /** The key of the first place in the first page. */
  Zero = 0x2323,
}

const enum Ascii {
  First = 0x20,
}

export const PRINTABLE_ASCII = TABLE.ascii;

/** The 16-bit words that the bytes make. */
export const wordsIn = (bytes: string): TypedArray => new Words(E.toArrayBuffer(bytes));

/**
 * Neighbours on one page are packed between two "~": the page, and then either their places, or just the first and the
 * one after the last. The table has one spare word at its end, for `placeIn`.
 */
export const tableOf = (packed: string): TypedArray => {
  const pieces = packed.split("~");
  for (let at = 1; pieces[at]; at += 2) {
    const group = pieces[at];
    const page = group[0];
    const places = group[3]
      ? group.substr(1)
      : PRINTABLE_ASCII.slice(group.charCodeAt(1) - Ascii.First, group.charCodeAt(2) - Ascii.First);
    pieces[at] = places.split("").join(page) + page;
  }
  return wordsIn(pieces.join("") + "  ");
};

/** The pages of the European alphabets go by their own numbers, and later ones by their place in a list. @hot */
const rankOf = (page: number): number => Key.OwnPages + 1 + wordsIn(atob(TABLE.pages)).indexOf(page);

/** Negative when the table lacks the character. On Espruino a miss takes ten times as long as a hit, so none is allowed. @apart */
export const placeIn = (table: TypedArray, point: number): number => {
  const page = point >> Key.PageShift;
  const key = Key.Zero + ((page < Key.OwnPages ? page : rankOf(page)) << 8) + (point & Key.Place);
  const spare = table.length - 1;
  table[spare] = key;
  const at = table.indexOf(key);
  return at < spare ? at : -1;
};

/** The character of a key in the European alphabets. */
export const pointOfKey = (key: number): number => {
  const count = key - Key.Zero;
  return ((count >> 8) << Key.PageShift) | (count & Key.Place);
};
