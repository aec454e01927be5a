// From a user's string to cells.
import { addToken, type Alphabet, Point, pointOf } from "./alphabet";
import { compose } from "./font";
import { giveSlot, Slot } from "./slots";
import { isInvisible, isMark, nextPoint } from "./utf8";
import { chr } from "../natives";

/** TABLE.kana has a letter for each full-width katakana: a half-width form, plain, voiced or half-voiced. */
const enum Kana {
  FullWidth = 0x30a1,
  /** The half-width form of the letter "\0". */
  HalfWidth = 0xff66 - 35,
  LastPlain = 90,
  LastVoiced = 118,
  VoicedOffset = 43,
  HalfVoicedOffset = 48,
  VoicingMark = 0xff9e,
}

/** Adds a character's cell, or two for a voiced katakana. */
const spell = (alphabet: Alphabet, point: number): void => {
  const kana = TABLE.kana.charCodeAt(point - Kana.FullWidth);
  const voicing = kana > Kana.LastVoiced ? 2 : +(kana > Kana.LastPlain);
  addToken(
    alphabet,
    point * alphabet.slotBytes < Slot.Bytes
      ? Point.Code + giveSlot(alphabet, point, Slot.User)
      : kana
        ? Kana.HalfWidth + kana - [0, Kana.VoicedOffset, Kana.HalfVoicedOffset][voicing]
        : point,
  );
  if (voicing) addToken(alphabet, Kana.VoicingMark - 1 + voicing);
};

/** In a build without the text tables a cell is its ROM code. The ASCII that a ROM moves comes in pairs. */
const asciiCell = (point: number): string => {
  const index = point < 0x80 ? TABLE.moved.indexOf(chr(point)) : -1;
  return index & 1 ? "?" : TABLE.moved[index + 1];
};

/** Decodes from `alphabet.at` until `room` cells are full or a line ends, and moves `at` past what it took. */
export const take = (alphabet: Alphabet, text: string, room: number): string => {
  for (alphabet.pending = ""; ;) {
    const free = room - alphabet.pending.length;
    // One cell more than fits is looked at, as a combining mark may follow the last.
    const ahead = text.substr(alphabet.at, free + 1);
    const found = !(HAS.raw && alphabet.raw) && ahead.match(alphabet.special);
    const plain = ahead.substr(0, found ? found.index : free);
    const cells = (alphabet.pending += plain);
    const resume = (alphabet.at += plain.length);
    if (!found || found[0] == "\n")
      return HAS.raw && alphabet.raw ? cells.split("\0").join(chr(alphabet.glyphCode)) : cells;

    const point = nextPoint(alphabet, text);
    if (isMark(point)) {
      if (HAS.text && cells) {
        alphabet.pending = cells.slice(0, -1);
        addToken(alphabet, compose(pointOf(alphabet, cells.slice(-1)), point));
      }
    } else if (!isInvisible(point)) {
      if (HAS.text) spell(alphabet, point);
      else alphabet.pending += asciiCell(point);
      if (alphabet.pending[room]) {
        alphabet.at = resume;
        return cells;
      }
    }
  }
};
