// Shares the CGRAM slots between the user's glyphs and the characters that the ROM lacks.
import { overwrite } from "../strings";
import { type Alphabet, pointOf, resolve } from "./alphabet";
import { dotsOf, fontIndex } from "./font";
import { chr, toBytes, toByteString } from "../natives";

export const enum Slot {
  /** The owner of a slot that is taken for good. It is no token, and always counts as being on the screen. */
  User = "\n",
  Bytes = 64,
  /** Every row carries a spare bit: five zero nibbles in a row would resync some WS0010s. */
  SpareBit = 0x20,
}

/** Makes `owner` the slot's, and returns its code. The character that had it queues for another. */
export const giveSlot = (alphabet: Alphabet, slot: number, owner: string, rows?: Bytes | false): number => {
  const size = alphabet.slotBytes;
  const before = alphabet.owners[slot];
  if (before && before != Slot.User) resolve(alphabet, before);
  if (rows || before != owner) {
    const bytes = toByteString(toBytes(rows || "").map((row) => row | Slot.SpareBit));
    // A space is a blank row with its spare bit.
    alphabet.glyphs = overwrite(alphabet.glyphs, slot * size, bytes.padEnd(size));
    alphabet.dirty = alphabet.everyRow;
  }
  alphabet.owners[slot] = owner;
  return alphabet.glyphCode + (slot * size) / 8;
};

/** Hands the slots that nothing shows to the waiting characters, in reading order. */
export const assignSlots = (alphabet: Alphabet): void => {
  const screen = alphabet.cells + Slot.User;
  for (let found, slot = 0; alphabet.waiting && (found = screen.match(RegExp(`[${alphabet.waiting}]`)));) {
    while (alphabet.owners[slot] && screen.includes(alphabet.owners[slot])) slot++;
    if (slot * alphabet.slotBytes >= Slot.Bytes) return;
    const token = found[0];
    const point = pointOf(alphabet, token);
    const rows = alphabet.defined[point] || dotsOf(fontIndex(), point);
    if (rows) alphabet.codes[token] = chr(giveSlot(alphabet, slot, token, rows));
    alphabet.waiting = alphabet.waiting.replace(token, "");
  }
};
