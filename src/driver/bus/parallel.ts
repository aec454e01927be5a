// The 6800 and 8080 buses. digitalWrite sets its pins one at a time, last first, and a pin may repeat,
// so one call carries a whole byte with its strobes.
import type { Options } from "../api";
import { mapInPlace, toBytes, Words } from "../natives";
import type { Lines, Register, Transfer } from "./bus";
import type { Pace } from "./pace";
import type { PinAccess } from "./pins";

/** A byte goes as a word. Each half of that is, from bit 0: R/W, RS, four data lines, and the strobe twice. */
const enum Half {
  Rs = 2,
  DataShift = 2,
  StrobeShift = 6,
  Bits = 8,
  RsOfBoth = Rs | (Rs << Bits),
}

const enum Polls {
  /** These read no clock, and so are quick. Most bytes need no more. */
  BeforeTimeout = 4,
}

/** Four levels of the read strobe, one after another from bit 0. */
const enum Strobes {
  Bits = 4,
  All = 0b1111,
  Second = 0b0010,
  Last = 0b1000,
}

/** Sends unpaced bytes on four lines in a quicker way. `lines` are the strobe, DB7 to DB4, and RS. */
export type Burst = (lines: Pin[], idle: number) => Transfer;

/** `idle` is the strobes' level at rest: 0 on a 6800 bus, and 1 on an 8080. */
export const parallelLines = (options: Options, pace: Pace, idle: number, access: PinAccess, burst?: Burst): Lines => {
  const drive = access.drive;
  const sense = access.sense;
  const writeStrobe = (options.wr || options.e)!;
  const readStrobe = options.rd || writeStrobe;
  // Without an R/W pin its bit goes to RS, which the next bit sets again.
  const controls = [readStrobe, options.rs!, options.rw || options.rs!];
  /** Active, then idle. */
  const pulse = idle ? 0b10 : 0b01;
  const readLevels = idle ? 0b001 : 0b101;
  const narrow = !options.data![4];
  const strobes = [readStrobe, readStrobe, readStrobe, readStrobe];
  // A read ends with its strobe idle. On four lines a second pulse follows.
  const endLevels = (idle * Strobes.All) ^ (narrow ? Strobes.Second : 0);
  const againLevels = endLevels ^ Strobes.Last;
  const instructionHalves = new Uint8Array(16).map((_, n) => (pulse << Half.StrobeShift) | (n << Half.DataShift));
  const dataHalves = instructionHalves.map((half) => half | Half.Rs);

  let fromDb7: Pin[];
  let flagPin: Pin[];
  let wordPins: Pin[];

  const useLines = (data: Pin[]): void => {
    const halfOf = (strobe: Pin, lines: Pin[]): Pin[] => [strobe, strobe].concat(lines, controls.slice(1));
    fromDb7 = data.slice().reverse();
    flagPin = fromDb7.slice(0, 1);
    // On eight lines the first half's strobes go to DB0, which the second half sets again.
    const firstHalf = halfOf(fromDb7[7] || writeStrobe, fromDb7.slice(0, 4));
    // Calls are most of the cost, so the one that sends a byte first ends the poll before it.
    wordPins = halfOf(writeStrobe, fromDb7.slice(-4)).concat(firstHalf, pace.polled ? strobes : []);
  };
  useLines(options.data!);

  /** Reading the data lines turns them into inputs. @copied */
  const beginPoll = (): void => {
    sense(fromDb7);
    drive(controls, readLevels);
  };

  const isBusy = (): number => {
    beginPoll();
    const flag = sense(flagPin);
    drive(strobes, endLevels);
    return flag;
  };

  /** Ends a poll that found the chip busy, and leaves one open that finds it ready. @apart */
  const pollUntilReady = (): void => {
    for (let polls = 0; polls < Polls.BeforeTimeout; polls++) {
      drive(strobes, againLevels);
      if (!sense(flagPin)) return;
    }
    drive(strobes, endLevels);
    pace.awaitReady();
    beginPoll();
  };

  /** @hot */
  const putPolled = (words: TypedArray): void => {
    for (const word of words) {
      beginPoll();
      if (sense(flagPin)) pollUntilReady();
      drive(wordPins, (word << Strobes.Bits) | endLevels);
    }
  };

  /** @hot */
  const putUnpaced = (words: TypedArray): void => {
    for (const word of words) drive(wordPins, word);
  };

  /** @hot */
  const transferWords: Transfer = (instructions, data) => {
    const bytes = toBytes(instructions, data);
    const words = new Words(bytes.length);
    // Each nibble becomes one half of a word, the high one first. An instruction before data then loses its RS.
    mapInPlace(bytes, words.buffer, data ? dataHalves : instructionHalves, 4);
    if (data && instructions) words[0] ^= Half.RsOfBoth;
    if (pace.polled) putPolled(words);
    else if (pace.bursts) putUnpaced(words);
    else pace.eachTimed(drive, wordPins, words);
  };

  /**
   * An ESP32 drives a pin low for a moment as it first sets it high. So /RD goes high while the data lines float, and
   * /WR once they hold zeros, which are no instruction.
   */
  const openIntel = (): void => {
    if (options.rd) {
      sense(fromDb7);
      drive([readStrobe, controls[1]], 0b10);
    }
    drive(fromDb7.concat(controls[1]), 0);
    drive([writeStrobe], 1);
  };

  return {
    narrow,
    isBusy,
    transfer: pace.bursts && narrow && burst ? burst([writeStrobe].concat(fromDb7!, controls[1]), idle) : transferWords,
    useLines,
    open() {
      const pins = fromDb7.concat(controls, writeStrobe);
      access.take(pins);
      if (idle) openIntel();
      // E comes first: while it is high, the chip may be driving the data lines.
      else drive(pins, 0);
    },
    release() {
      drive(fromDb7.concat(controls.slice(1)), 0);
      // To drive an 8080's strobes low would begin a transfer.
      if (idle) sense([readStrobe, writeStrobe]);
    },
    receive(register: Register) {
      sense(fromDb7);
      drive(controls, readLevels | (register * Half.Rs));
      let byte = sense(fromDb7);
      if (narrow) {
        drive([readStrobe, readStrobe], ~pulse);
        byte = (byte << 4) | sense(fromDb7);
      }
      drive([controls[2], readStrobe], idle);
      return byte;
    },
    // The second half is zeros. On four lines it has no strobe; on eight it is DB0 to DB3, and has the only one.
    nibble: (value) =>
      drive(
        wordPins.slice(0, Half.Bits * 2),
        ((narrow ? (idle * 0b11) << Half.StrobeShift : instructionHalves[0]) << Half.Bits) | instructionHalves[value],
      ),
  };
};
