// A row is a string with one byte a cell, so that it can be compared, cut and padded natively. ASCII that the ROM has
// in its usual place stands for itself. Any other character gets a token, 0x80 to 0xFF, for as long as it is shown.
import { fontIndex, Relative, relativeOf } from "./font";
import { romCode, unpackRom } from "./rom";
import { chr, toBytes } from "../natives";

export interface Alphabet {
  raw?: boolean;
  cells: string[];
  /** The rows whose codes may have changed, and `Row.Glyphs`: a digit each. */
  dirty: string;
  everyRow: string;
  /** The place in the text being decoded, and the cells that it has given so far. */
  at: number;
  pending: string;
  /** The font's place among all seven ROMs. */
  romIndex: number;
  /** Matches the bytes that do not stand for themselves. */
  special: RegExp;
  /** It is unpacked once a token exists. */
  rom?: TypedArray | 0;
  /** Each token's code point, by its number, and its code, by the token itself. */
  points: number[];
  codes: Record<string, string>;
  /** Tokens that show a stand-in until a slot is free. */
  waiting: string;
  /** For each CGRAM slot, its token, `Slot.User`, or nothing. */
  owners: string[];
  /** What CGRAM should hold. */
  glyphs: string;
  /** 8, or 16 in 5x10 mode. */
  slotBytes: number;
  /** The code of slot 0. */
  glyphCode: number;
  /** The user's rows, by code point. */
  defined: Record<number, string>;
}

export const enum Row {
  /** CGRAM is sent as if it were one more row. */
  Glyphs = 4,
}

export const enum Point {
  /** U+F800 plus a code, in the private use area, is that code itself. */
  Code = 0xf800,
  Unknown = 63,
}

export const enum Token {
  First = 0x80,
  Count = 0x80,
  /** This many are remembered before one that is off the glass is given to another character. */
  Kept = 16,
}

export const pointOf = (alphabet: Alphabet, cell: string): number =>
  alphabet.points[toBytes(cell)[0] - Token.First] || toBytes(cell)[0];

/** Gives a token the ROM's glyph, or else the nearest that the ROM has and a place in the queue for a slot. */
export const resolve = (alphabet: Alphabet, token: string): void => {
  const rom = alphabet.rom || (alphabet.rom = unpackRom(alphabet.romIndex));
  let point = pointOf(alphabet, token);
  let inexact: unknown = alphabet.defined[point];
  let code = point - Point.Code;
  while (code >> 8 && (code = romCode(rom, point)) < 0) {
    const relative = relativeOf(fontIndex(), point);
    if (relative >> Relative.KindShift != Relative.Same) inexact = true;
    // A small Greek or Cyrillic letter is nearest to its capital.
    point =
      relative & Relative.Base ||
      ((point > 0x3b0 && point < 0x3ca) || (point > 0x42f && point < 0x450) ? point - 32 : Point.Unknown);
  }
  alphabet.codes[token] = chr(code);
  alphabet.owners = alphabet.owners.map((owner) => (owner == token ? "" : owner));
  alphabet.waiting = alphabet.waiting.replace(token, "") + (inexact ? token : "");
};

/** Adds a character's token to the pending cells, and returns it. */
export const addToken = (alphabet: Alphabet, point: number): string => {
  const points = alphabet.points;
  let number = points.indexOf(point);
  if (number < 0) {
    number = points.length < Token.Kept ? points.length : 0;
    while (number < Token.Count && (alphabet.cells + alphabet.pending).includes(chr(Token.First + number))) number++;
    if (number < Token.Count) {
      points[number] = point;
      resolve(alphabet, chr(Token.First + number));
    }
  }
  const token = number < Token.Count ? chr(Token.First + number) : "?";
  alphabet.pending += token;
  return token;
};
