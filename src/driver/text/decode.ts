// From a user's string to cells.
import { chr } from "../strings";
import { type Alphabet, claimSlot, Point, pointOf, Slot, slotCode, tokenFor } from "./alphabet";
import { compose } from "./font";
import { isInvisible, isMark, nextPoint } from "./utf8";

const enum Kana {
  FullWidth = 0x30a1,
  Count = 0x53,
  /** Voiced U stands apart from its plain form. */
  Vu = 0x30f4,
  HalfWidthU = 0xff73,
  HalfWidth = 0xff66,
  FirstLetter = 35,
  Voiced = 0xff9e,
}

/** One cell, or two for a voiced katakana. */
const spell = (alphabet: Alphabet, point: number, pending: string): string => {
  if (point * alphabet.slotBytes < Slot.Bytes) {
    claimSlot(alphabet, point);
    point = Point.Code + slotCode(alphabet, point);
  }
  // NUL cannot be told from an unused token.
  point = point || Point.Unknown;
  if (point == Kana.Vu) return spell(alphabet, Kana.HalfWidthU, pending) + spell(alphabet, Kana.Voiced, pending);
  const kana = point - Kana.FullWidth;
  // Each letter of the table is a half-width form. A "!" voices the letter before it, and a second half-voices it.
  const letters = kana >= 0 && kana < Kana.Count && !alphabet.defined[point] && TABLE.kana.substr(kana, 3);
  if (!letters) return tokenFor(alphabet, point, pending);
  const voicing = letters[2] != "!" ? 0 : letters[1] != "!" ? 1 : 2;
  const letter = letters[2 - voicing];
  const plain = tokenFor(alphabet, Kana.HalfWidth + letter.charCodeAt(0) - Kana.FirstLetter, pending);
  return voicing ? plain + tokenFor(alphabet, Kana.Voiced - 1 + voicing, pending + plain) : plain;
};

/** In a build without the text tables a cell is its ROM code. The ASCII that ROM A moves comes in pairs. */
const asciiCell = (point: number): string => {
  const index = point < 0x80 ? TABLE.moved.indexOf(chr(point)) : -1;
  return index & 1 ? "?" : TABLE.moved[index + 1];
};

const takeSpecial = (alphabet: Alphabet, text: string, room: number): string => {
  for (let cells = ""; ;) {
    // One cell more than fits is looked at, as a combining mark may follow the last.
    const ahead = text.substr(alphabet.at, room - cells.length + 1);
    const found = ahead.match(alphabet.special);
    const plain = ahead.substr(0, found ? found.index : room - cells.length);
    const start = (alphabet.at += plain.length);
    cells += plain;
    if (!found || found[0] == "\n") return cells;

    const point = nextPoint(alphabet, text);
    if (HAS.text && isMark(point)) {
      const base = cells.slice(0, -1);
      if (cells) cells = base + tokenFor(alphabet, compose(pointOf(alphabet, cells.slice(-1)), point), base);
    } else if (!isInvisible(point) && (HAS.text || !isMark(point))) {
      const more = HAS.text ? spell(alphabet, point, cells) : asciiCell(point);
      if (cells.length + more.length > room) {
        alphabet.at = start;
        return cells;
      }
      cells += more;
    }
  }
};

/** Decodes from `alphabet.at` until `room` cells are full or a line ends, and moves `at` past what it took. */
export const take = (alphabet: Alphabet, text: string, room: number): string => {
  const ahead = text.substr(alphabet.at, room + 1);
  if (!(HAS.raw && alphabet.options.raw) && alphabet.special.test(ahead)) return takeSpecial(alphabet, text, room);
  alphabet.at += room;
  return ahead.substr(0, room);
};
