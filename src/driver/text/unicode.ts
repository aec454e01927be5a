// The encoder for text as people type it. A native replace finds the bytes that do not stand for themselves, and a
// table of the sequences met so far gives their cells; only a new sequence is decoded in script.
import { refuse } from "../checks";
import type { GlyphLayout } from "../controller/controller";
import { isLongerThan } from "../strings";
import { createAlphabet } from "./alphabet";
import { asMixed, decode, isInRanges, isUtf8Around } from "./decode";
import type { Fitted, GlyphEncoder } from "./encoder";
import { fitDecoded } from "./fit";
import { inRomForm, isKatakana, isVoicingMark } from "./forms";
import { findRom, Point, RomField } from "./rom";

const enum Pattern {
  /** What can follow the first byte of a character, in any of its forms, with any accents. */
  Rest = "[\x80-\xc2\xcc\xcd]*",
  /** An accent after a plain letter: in UTF-8, or encoded twice. */
  Accented = ".[\xcc\xcd]" + Rest + "|.\xc3\x8c\xc2" + Rest,
}

const enum Mark {
  First = 0x300,
  Last = 0x36f,
}

/** On a firmware with Unicode strings, their UTF-8. @hot */
export const asBytes = (text: string): string => (E.fromUTF8 && E.fromUTF8(text)) || text;

export const createUnicodeEncoder = (layout: GlyphLayout): GlyphEncoder => {
  const alphabet = createAlphabet(layout);
  const slots = alphabet.slots;
  const kept: string[] = [];
  /** The cells of each sequence. */
  let known: Record<string, string> = {};
  let plainAscii: string;
  /** One finds whether any byte is special, and the other each sequence. */
  let special: RegExp;
  let sequences: RegExp;
  /** The alphabet may have grown, or loaded the font, since it was last tidied. */
  let hasLearnt = false;

  /** A text's characters, with accents on their letters and nothing invisible. */
  const lettersOf = (text: string, anyLetter: boolean): number[] => {
    const letters: number[] = [];
    hasLearnt = true;
    // Named, so that the build puts the code here. A call would take stack, where text is at its deepest.
    const points = decode(asMixed(text), anyLetter, alphabet.defined);
    for (const point of points) {
      if (point < Mark.First || point > Mark.Last) {
        if (!isInRanges(point, TABLE.invisibleRanges)) letters.push(point);
      } else if (letters.length) letters.push(alphabet.font().compose(letters.pop()!, point));
    }
    return letters;
  };

  const cellFor = (point: number): string => {
    encoder.codesOf = alphabet.codesOf;
    hasLearnt = true;
    encoder.unsettled = true;
    return alphabet.cellFor(point);
  };

  /** What only the rest of the `text` could decide is not remembered. */
  const learn = (sequence: string, text: string): string => {
    let letters = lettersOf(sequence, false);
    const isOneLetter = letters.length == 1;
    if (letters[1] && isUtf8Around(sequence, text)) letters = lettersOf(sequence, true);
    let cells = "";
    for (const letter of letters)
      for (const point of alphabet.defined[letter] ? [letter] : inRomForm(letter)) cells += cellFor(point);
    if (isOneLetter && alphabet.lasts(cells)) known[sequence] = cells;
    return cells;
  };

  /** After a change of ROM or of glyphs, other ASCII may be special. */
  const revise = (rows: string[]): void => {
    let userAscii = "";
    alphabet.defined.forEach((_, point) => {
      if (point <= Point.LastAscii) userAscii += "|\\x" + point.toString(16);
    });
    special = RegExp(`[^${plainAscii}]${userAscii}`);
    sequences = RegExp(`${Pattern.Accented}|[^${plainAscii}]${Pattern.Rest}${userAscii}`, "g");
    known = {};
    hasLearnt = true;
    encoder.unsettled = true;
    encoder.cellsOf(
      rows
        .concat(kept)
        .join("")
        .replace(/[^ -~]/g, ""),
    );
  };

  const tidy = (rows: string[]): void => {
    hasLearnt = false;
    // Named, to save a call's stack, as in `lettersOf`.
    const hasForgotten = alphabet.tidy(rows, kept);
    if (!hasForgotten) return;
    // On older firmware, a for...in loses its place when its key is deleted.
    for (const sequence of Object.keys(known)) if (!alphabet.lasts(known[sequence])) delete known[sequence];
  };

  const encoder = {
    codesOf: null as GlyphEncoder["codesOf"],
    unsettled: false,
    cellFor,
    tidy,

    /** @hot */
    fit(text: string, width: number): Fitted {
      if (!isLongerThan(text, width) && !special.test(text)) return { cells: text, complete: true };
      return fitDecoded(encoder, text, width);
    },

    /** @hot */
    cellsOf(text: string): string {
      if (!special.test(text)) return text;
      if (slots.waiting) encoder.unsettled = true;
      const bytes = asBytes(text);
      return bytes.replace(sequences, /** @hot */ (sequence) => known[sequence] || learn(sequence, bytes));
    },

    /** A voicing mark stays with its kana. @hot */
    cut(cells: string, width: number): string {
      if (!isLongerThan(cells, width)) return cells;
      const firstCutOff = alphabet.points[cells.charCodeAt(width)];
      return cells.substr(0, isVoicingMark(firstCutOff) ? width - 1 : width);
    },

    /** @hot */
    settle(rows: string[]): number[] | undefined {
      if (hasLearnt) tidy(rows);
      const changed = slots.assign(rows);
      encoder.unsettled = slots.starved;
      return changed;
    },

    glyphs: (slot?: number) =>
      slot == null ? slots.memory : slots.memory.substr(slot * layout.slotSize, layout.slotSize),

    keep(holder: number, cells: string): string {
      kept[holder] = cells;
      encoder.unsettled = true;
      return cells;
    },

    cellOfCode: (code: number) => cellFor(Point.Code + code),

    takeSlot(slot: number, rows?: Bytes): void {
      slots.seize(slot, true, rows);
      encoder.unsettled = true;
    },

    noteGlyphRow(at: number, row: number): void {
      encoder.takeSlot((at / layout.slotSize) | 0);
      slots.patch(at, row);
    },

    isInUse: (slot: number) => !!slots.owners[slot],

    define(character: unknown, glyph: Bytes, rows: string[]): void {
      const letters = typeof character == "string" ? lettersOf(asBytes(character), true) : [];
      if (letters.length != 1 || letters[0] < Point.Space) refuse("character", "one character", character);
      // A katakana is the same character at either width.
      const romForm = inRomForm(letters[0]);
      alphabet.define(isKatakana(letters[0]) && !romForm[1] ? romForm[0] : letters[0], glyph);
      revise(rows);
    },

    useRom(name: string, rows: string[]): void {
      const rom = findRom(name);
      plainAscii = rom[RomField.PlainAscii];
      alphabet.useRom(rom[RomField.Keys]);
      revise(rows);
    },
  };
  return encoder;
};
