// The quick way to send unpaced bytes on four lines: shiftOut, with the strobe as one of its data pins. Its own clock
// pulse would be far too short.
import { mapInPlace, toBytes } from "../natives";
import type { Burst } from "./parallel";

/** A round is, from bit 0: RS, four data lines, and the strobe. */
const enum Round {
  Rs = 1,
  DataShift = 1,
  StrobeShift = 5,
  Pins = 6,
  RsOfBoth = Rs | (Rs << Pins),
  /**
   * A nibble takes two rounds of the pins, with the strobe active and then idle. The other rounds leave it idle, and
   * keep the bytes 10 µs apart on the fastest board.
   */
  Count = 9,
}

export const nibbleBurst: Burst = (lines, idle) => {
  // Once a word is used up, shiftOut goes on with its sign.
  const strobes = idle ? -1 << (Round.Pins + Round.StrobeShift) : 1 << Round.StrobeShift;
  const wordsFor = (rs: number): TypedArray =>
    new Int16Array(16).map((_, nibble) => {
      const levels = rs | (nibble << Round.DataShift);
      return strobes | levels | (levels << Round.Pins);
    });
  const instructionWords = wordsFor(0);
  const dataWords = wordsFor(Round.Rs);
  const rounds = { repeat: Round.Count };

  /** @hot */
  return (instructions, data) => {
    const bytes = toBytes(instructions, data);
    const words = new Int16Array(bytes.length * 2);
    mapInPlace(bytes, words, data ? dataWords : instructionWords, 4);
    // An instruction before data has been mapped as data, so its two nibbles lose their RS.
    if (data && instructions) {
      words[0] ^= Round.RsOfBoth;
      words[1] ^= Round.RsOfBoth;
    }
    shiftOut(lines, rounds, words);
  };
};
