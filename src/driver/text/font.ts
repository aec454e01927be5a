// The built-in font, packed by src/build/pack-font.ts. Its tables stand inside functions, so they stay in flash.
import { mapInPlace, Words } from "../natives";

/** A relative is 16 bits: how the character differs, then the code point that it differs from. */
export const enum Relative {
  Base = 0x7ff,
  KindShift = 11,
  /** The kinds below these are accents, whose dots are filed under U+0300 plus the kind. */
  Same = 16,
  Nearest = 17,
}

const enum Latin {
  First = 0xc0,
  Count = 0xc0,
}

const enum Mark {
  First = 0x300,
  /** The comma, cedilla and ogonek, U+0326 to U+0328, follow the 13 marks above. */
  Below = 13,
  Gap = 0x26 - Below,
}

/**
 * The relatives of U+00C0 to U+017F, the relatives of the first keys, then the keys: the other code points that the
 * font knows. The last keys have shapes.
 */
export const fontIndex = (): TypedArray => new Words(E.toArrayBuffer(atob(TABLE.fontIndex)));

/** Nothing when the character has none. */
export const relativeOf = (index: TypedArray, point: number): number =>
  index.subarray(0, TABLE.firstKey)[
    point >= Latin.First && point < Latin.First + Latin.Count
      ? point - Latin.First
      : (index.subarray(TABLE.firstKey).indexOf(point) + 1 || TABLE.firstKey) + (Latin.Count - 1)
  ];

/** The letter that `base` and a combining mark make, or `base` if the font has none. */
export const compose = (base: number, mark: number): number => {
  const index = fontIndex();
  const kind =
    mark < Mark.First + Mark.Below
      ? mark - Mark.First
      : mark > 0x325 && mark < 0x329
        ? mark - (Mark.First + Mark.Gap)
        : -1;
  const at = index.subarray(0, TABLE.firstKey).indexOf((kind << Relative.KindShift) | base);
  return at < 0 ? base : at < Latin.Count ? Latin.First + at : index[TABLE.firstKey - Latin.Count + at];
};

/** A character's eight rows, or nothing if the font lacks it. */
export const dotsOf = (index: TypedArray, point: number): TypedArray | false => {
  const shape = index.subarray(TABLE.firstShape).indexOf(point);
  const relative = relativeOf(index, point);
  const kind = relative >> Relative.KindShift;
  let rows: TypedArray | false = new Words(8);
  if (shape >= 0) mapInPlace(E.toArrayBuffer(atob(TABLE.shapes).substr(shape * 5, 5)), rows, undefined, 5);
  else if (
    (rows = !!relative && kind < Relative.Nearest && dotsOf(index, relative & Relative.Base)) &&
    kind < Relative.Same
  ) {
    const letter = rows;
    // A tall letter steps down a row to make room for an accent above. Its blank last row wraps to the top, as
    // Espruino throws at a negative index.
    return (dotsOf(index, Mark.First + kind) as TypedArray).map(
      (row, y) => row | letter[(y - +(kind < Mark.Below && letter[1] > 0)) & 7],
    );
  }
  return rows;
};
