// The built-in font, which is src/data/font.txt as src/build/pack-font.ts packs it.
import { mapInPlace, Words } from "../natives";
import { capitalOf, plainLetter } from "./forms";
import { placeIn, pointOfKey, tableOf, wordsIn } from "./keys";
import { Point, romCode } from "./rom";

/** A relative is 16 bits: how the character differs, then the code point that it differs from. */
const enum Relative {
  Base = 0x7ff,
  KindShift = 11,
  /** The kinds below these are accents, numbered as their shapes are. */
  Same = 16,
  Nearest = 17,
}

/** These have relatives, and need no key. */
const enum Latin {
  First = 0xc0,
  Count = 0xc0,
}

const enum Shape {
  Rows = 8,
  Dots = 5,
  Bytes = 5,
}

/** How a character can be shown. */
export interface Likeness {
  /** The ROM's glyph for it, or else the nearest. */
  code: number;
  /** Its own dots, where the ROM's glyph is only near and the font has them. */
  dots?: TypedArray;
}

export interface Font {
  /** The letter that `base` and a combining mark make, or `base` if the font has none. */
  compose(base: number, mark: number): number;
  /** For a character that the ROM lacks. */
  likenessOf(point: number, rom: TypedArray): Likeness;
}

/** It takes 300 blocks, so it is kept no longer than a call. */
export const loadFont = (): Font => {
  /** Those of U+00C0 to U+017F, and then one for each key from the first related one. */
  const relatives = wordsIn(atob(TABLE.relatives));
  /** The code points that have shapes, the accents first, and overlapping those the ones that have relatives. */
  const keys = tableOf(TABLE.fontKeys);
  const shapes = atob(TABLE.shapes);

  /** 0 when the character has none. */
  const relativeOf = (point: number): number => {
    if (point >= Latin.First && point < Latin.First + Latin.Count) return relatives[point - Latin.First];
    const at = placeIn(keys, point) - TABLE.firstRelatedKey;
    return at < 0 ? 0 : relatives[Latin.Count + at];
  };

  const shapeAt = (at: number): TypedArray => {
    const rows = new Words(Shape.Rows);
    mapInPlace(E.toArrayBuffer(shapes.substr(at * Shape.Bytes, Shape.Bytes)), rows, undefined, Shape.Dots);
    return rows;
  };

  /** A character's eight rows, or nothing if the font lacks it. */
  const dotsOf = (point: number): TypedArray | undefined => {
    const at = placeIn(keys, point);
    if (at >= 0 && at < TABLE.shapedKeys) return shapeAt(at);
    const relative = relativeOf(point);
    const kind = relative >> Relative.KindShift;
    const letter = relative && kind < Relative.Nearest ? dotsOf(relative & Relative.Base) : undefined;
    if (!letter || kind == Relative.Same) return letter;
    const accent = shapeAt(kind);
    // A tall letter steps down a row under an accent. Its blank last row wraps to the top.
    const drop = accent[0] && letter[1] ? 1 : 0;
    return accent.map((row, y) => row | letter[(y - drop) & (Shape.Rows - 1)]);
  };

  return {
    compose(base, mark) {
      const kind = placeIn(keys, mark);
      const at = kind < 0 || base > Relative.Base ? -1 : relatives.indexOf((kind << Relative.KindShift) | base);
      if (at < 0) return base;
      return at < Latin.Count ? Latin.First + at : pointOfKey(keys[TABLE.firstRelatedKey - Latin.Count + at]);
    },

    likenessOf(point, rom) {
      let nearest = point;
      let exact = true;
      let code = -1;
      while (code < 0) {
        const relative = relativeOf(nearest);
        exact = exact && relative >> Relative.KindShift == Relative.Same;
        nearest = relative & Relative.Base || capitalOf(nearest) || plainLetter(nearest) || Point.Unknown;
        code = romCode(rom, nearest);
      }
      return { code, dots: exact ? undefined : dotsOf(point) };
    },
  };
};
