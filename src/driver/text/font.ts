// The built-in font. Its tables stand inside functions, so they stay in flash until a new character needs them.
import { chr } from "../strings";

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
  End = 0x180,
  KindLetter = 35,
}

const enum Mark {
  First = 0x300,
  /** The comma, cedilla and ogonek, U+0326 to U+0328, follow the 13 marks above. */
  Below = 13,
  Gap = 0x26 - Below,
}

const words = (base64: string): TypedArray => new Uint16Array(E.toArrayBuffer(atob(base64)));

/** 0 when the character has none. */
export const relativeOf = (point: number): number => {
  if (point >= Latin.First && point < Latin.End) {
    const pair = TABLE.latin.substr((point - Latin.First) * 2, 2);
    return ((pair.charCodeAt(1) - Latin.KindLetter) << Relative.KindShift) | pair.charCodeAt(0);
  }
  const index = words(TABLE.relativeKeys).indexOf(point);
  return index < 0 ? 0 : words(TABLE.relatives)[index];
};

/** The letter that `base` and a combining mark make, or `base` if the font has none. */
export const compose = (base: number, mark: number): number => {
  const offset = mark - Mark.First;
  const kind = offset < Mark.Below ? offset : offset - Mark.Gap;
  if (offset >= Mark.Below && (kind < Mark.Below || kind >= Relative.Same)) return base;
  const latin = base < 0x80 ? TABLE.latin.indexOf(chr(base) + chr(kind + Latin.KindLetter)) : -1;
  return latin & 1
    ? words(TABLE.relativeKeys)[words(TABLE.relatives).indexOf((kind << Relative.KindShift) | base)] || base
    : Latin.First + latin / 2;
};

/** A character's eight rows, or nothing if the font lacks it. */
export const dotsOf = (point: number): TypedArray | undefined => {
  const index = words(TABLE.shapeKeys).indexOf(point);
  if (index >= 0) {
    const rows = new Uint8Array(8);
    E.mapInPlace(E.toArrayBuffer(atob(TABLE.shapes).substr(index * 5, 5)), rows, undefined, 5);
    return rows;
  }
  const relative = relativeOf(point);
  const kind = relative >> Relative.KindShift;
  const base = relative && kind < Relative.Nearest ? dotsOf(relative & Relative.Base) : undefined;
  if (!base || kind == Relative.Same) return base;
  // A tall letter steps down a row to make room for an accent above.
  const drop = +(kind < Mark.Below && base[1] > 0);
  return dotsOf(Mark.First + kind)!.map((row, y) => row | base[y - drop]);
};
