// The character ROMs, which are src/data/roms/ as src/build/pack-roms.ts packs them.
import { placeIn } from "./keys";

export const enum Point {
  /** U+F800 plus a code, in the private use area, is that code itself. */
  Code = 0xf800,
  Space = 0x20,
  Unknown = 0x3f,
  LastAscii = 0x7e,
}

/** A table starts with the keys of codes 0x80 to 0xFF, then 0x10 to 0x1F. Pairs of a key and its code follow. */
const enum Layout {
  HighCodes = 0x80,
  LowCodes = 0x10,
  FirstPair = HighCodes + LowCodes,
}

/** A pair's second half is two letters too, for the two nibbles of a code. */
const enum Code {
  Zero = 0x6969,
}

/** `plainAscii` is the body of a regex class of the ASCII that it has in the usual place. */
export type PackedRom = [name: string, plainAscii: string, keys: string];

export const enum RomField {
  Name,
  PlainAscii,
  Keys,
}

export const findRom = (name: string): PackedRom => TABLE.roms.find((rom) => rom[RomField.Name] == name)!;

/** Negative when the ROM lacks the character. */
export const romCode = (table: TypedArray, point: number): number => {
  if (point >> 8 == Point.Code >> 8) return point - Point.Code;
  const at = placeIn(table, point);
  if (at < 0) return point >= Point.Space && point <= Point.LastAscii ? point : -1;
  if (at < Layout.HighCodes) return Layout.HighCodes + at;
  if (at < Layout.FirstPair) return Layout.LowCodes - Layout.HighCodes + at;
  // Code 0 is no ROM's, and marks ASCII that this one lacks.
  const nibbles = table[at + 1] - Code.Zero;
  return ((nibbles >> 4) | nibbles) & 0xff || -1;
};
