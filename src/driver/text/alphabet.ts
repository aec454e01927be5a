// A row is a string with one byte a cell, so that it can be compared, cut and padded natively. ASCII that the ROM has
// in its usual place stands for itself. Any other character gets a token, 0x80 to 0xFF, for as long as it is shown.
import type { Options } from "../api";
import { chr, overwrite } from "../strings";
import { dotsOf, Relative, relativeOf } from "./font";
import { romCode, unpackRom } from "./rom";
import type { Reader } from "./utf8";

export interface Alphabet extends Reader {
  options: Options;
  cells: string[];
  /** A bit for each row that the chip may not hold, and `Held.GlyphsDirty`. */
  dirty: number;
  /** The font's place among all seven ROMs. */
  romIndex: number;
  /** Matches the bytes that do not stand for themselves. */
  special: RegExp;
  /** These three exist once a token does. */
  rom?: TypedArray | 0;
  points: TypedArray;
  codes: TypedArray;
  lastToken: number;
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

export const enum Held {
  Glyphs = 4,
  GlyphsDirty = 1 << Glyphs,
  AllDirty = 31,
}

export const enum Slot {
  User = "user",
  Bytes = 64,
}

export const enum Point {
  /** U+F800 plus a code, in the private use area, is that code itself. */
  Code = 0xf800,
  Unknown = 63,
}

const enum Token {
  First = 0x80,
  Count = 0x80,
}

export const slotCode = (alphabet: Alphabet, slot: number): number =>
  alphabet.glyphCode + (slot * alphabet.slotBytes) / 8;

/** Gives a token the ROM's glyph, or else the nearest that the ROM has and a place in the queue for a slot. */
const resolve = (alphabet: Alphabet, token: string): void => {
  const index = token.charCodeAt(0) - Token.First;
  let point = alphabet.points[index];
  let inexact = !!alphabet.defined[point];
  let code = point - Point.Code;
  while (code >> 8 && (code = romCode(alphabet.rom as TypedArray, point)) < 0) {
    const relative = relativeOf(point);
    if (relative >> Relative.KindShift != Relative.Same) inexact = true;
    // A small Greek or Cyrillic letter is nearest to its capital.
    point =
      relative & Relative.Base ||
      ((point > 0x3b0 && point < 0x3ca) || (point > 0x42f && point < 0x450) ? point - 32 : Point.Unknown);
  }
  alphabet.codes[index] = code;
  alphabet.owners[alphabet.owners.indexOf(token)] = "";
  alphabet.waiting = alphabet.waiting.replace(token, "") + (inexact ? token : "");
};

/** `pending` holds the cells that are decoded but not yet in a row. */
export const tokenFor = (alphabet: Alphabet, point: number, pending: string): string => {
  if (!alphabet.rom) {
    alphabet.rom = unpackRom(alphabet.romIndex);
    alphabet.lastToken = 0;
    alphabet.points = new Uint16Array(Token.Count);
    alphabet.codes = new Uint8Array(Token.Count);
  }
  const known = alphabet.points.indexOf(point);
  if (known >= 0) return chr(Token.First + known);
  const inUse = alphabet.cells.join("") + pending;
  for (let tries = Token.Count; tries--;) {
    const token = chr(Token.First + (alphabet.lastToken = (alphabet.lastToken + 1) % Token.Count));
    if (!inUse.includes(token)) {
      alphabet.points[alphabet.lastToken] = point;
      resolve(alphabet, token);
      return token;
    }
  }
  return "?";
};

export const pointOf = (alphabet: Alphabet, cell: string): number => {
  const byte = cell.charCodeAt(0);
  return byte < Token.First ? byte : alphabet.points[byte - Token.First];
};

export const encode = (alphabet: Alphabet, cells: string): string =>
  cells.replace(/[\x80-\xff]/g, (token) => chr(alphabet.codes[token.charCodeAt(0) - Token.First]));

export const storeGlyph = (alphabet: Alphabet, slot: number, rows: string): void => {
  alphabet.glyphs = overwrite(alphabet.glyphs, slot * alphabet.slotBytes, rows.padEnd(alphabet.slotBytes, "\0"));
  alphabet.dirty = Held.AllDirty;
};

/** Takes a slot for the user. The character that had it queues for another. */
export const claimSlot = (alphabet: Alphabet, slot: number): void => {
  const owner = alphabet.owners[slot];
  if (owner == Slot.User) return;
  if (owner) resolve(alphabet, owner);
  alphabet.owners[slot] = Slot.User;
  storeGlyph(alphabet, slot, "");
};

/** Hands the slots that nothing shows to the waiting characters, in reading order. */
export const assignSlots = (alphabet: Alphabet): void => {
  const screen = alphabet.cells.join("");
  let slot = 0;
  for (let found; alphabet.waiting && (found = screen.match(new RegExp(`[${alphabet.waiting}]`)));) {
    let owner;
    while ((owner = alphabet.owners[slot]) && (owner == Slot.User || screen.includes(owner))) slot++;
    if (slot * alphabet.slotBytes >= Slot.Bytes) return;
    const token = found[0];
    const point = pointOf(alphabet, token);
    const rows = alphabet.defined[point] || dotsOf(point);
    alphabet.waiting = alphabet.waiting.replace(token, "");
    if (rows) {
      if (owner) resolve(alphabet, owner);
      alphabet.owners[slot] = token;
      alphabet.codes[token.charCodeAt(0) - Token.First] = slotCode(alphabet, slot);
      storeGlyph(alphabet, slot, E.toString(rows));
    }
  }
};

/** Starts the tokens afresh, after a change of font or of the user's characters. The text stays the same. */
export const respell = (alphabet: Alphabet): void => {
  const before = { points: alphabet.points } as Alphabet;
  const rows = alphabet.cells;
  // The user's own ASCII characters are special too.
  const source =
    Object.keys(alphabet.defined)
      .filter((point) => +point < Token.First)
      .map((point) => `\\x${(+point).toString(16)}|`)
      .join("") +
    "[^" +
    TABLE.special.split(",")[alphabet.romIndex] +
    "]";
  alphabet.special = new RegExp(source);
  if (alphabet.options.raw) return;
  alphabet.rom = 0;
  alphabet.waiting = "";
  alphabet.cells = [];
  alphabet.owners = alphabet.owners.map((owner) => (owner == Slot.User ? owner : ""));
  alphabet.cells = rows.map((row) =>
    row.replace(new RegExp(source, "g"), (cell) => tokenFor(alphabet, pointOf(before, cell), "")),
  );
  alphabet.dirty = Held.AllDirty;
};
