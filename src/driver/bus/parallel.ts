// The 6800 and 8080 buses. digitalWrite sets its pins one at a time, last first, and a pin may repeat,
// so one call carries a whole byte with its strobes.
import { awaitByte, type Link, Register, takePins } from "./link";
import { mapInPlace, now, read, toBytes, Words, write } from "../natives";

/** Each half of a word is, from bit 0: R/W, RS, four data lines, the strobe's two edges. */
const enum Word {
  Rs = 2,
  DataShift = 2,
  PulseHigh = 0x40,
  PulseLow = 0x80,
  BothHalves = 0x101,
}

/** Levels for the read strobe, and for `control`: the strobe, RS and R/W. Bit 0 goes first. */
const enum Read {
  Begin6800 = 0b101,
  Begin8080 = 0b001,
  /** Idle, active, idle. */
  Edges6800 = 0b010,
  Edges8080 = 0b101,
}

export const parallelBus = (link: Link): void => {
  // Every name here holds blocks for as long as the display lives, so there are few.
  const intel = HAS.intel && link.wr;
  const writeStrobe = intel || link.e!;
  const readStrobe = (HAS.intel && link.rd) || writeStrobe;
  // From DB7 down. It takes the place of the user's list, which frees that.
  const lines = (link.data = link.data!.slice().reverse());
  // Without an R/W pin its bit goes to RS, which the next bit sets again.
  const control = [readStrobe, link.rs!, link.rw || link.rs!];
  // On eight lines the first half's strobe bits go to DB0, which the second half sets again.
  const wide = lines[7];
  const halves = new Words(16).map(
    (_, nibble) => (intel ? Word.PulseLow : Word.PulseHigh) | Word.Rs | (nibble << Word.DataShift),
  );

  // Bound once, these run without a line of script.
  const put = write.bind(
    0,
    [writeStrobe, writeStrobe].concat(
      lines.slice(-4),
      control.slice(1),
      wide || writeStrobe,
      wide || writeStrobe,
      lines.slice(0, 4),
      control.slice(1),
    ),
  );
  const readLines = read.bind(0, lines);
  const flag = read.bind(0, lines[0]);
  const beginRead = write.bind(0, control, intel ? Read.Begin8080 : Read.Begin6800);
  // On four lines a read takes a second strobe.
  const endRead = write.bind(
    0,
    wide ? [readStrobe] : [readStrobe, readStrobe, readStrobe],
    intel ? Read.Edges8080 : Read.Edges6800,
  );

  let size: number;
  let words: TypedArray;
  let buffer: ArrayBuffer;

  link.narrow = !wide;
  link.open = () => takePins(lines.concat(control.slice(1), readStrobe, writeStrobe), intel ? 3 : 0);
  link.transfer = (instruction, data) => {
    const bytes = toBytes(instruction, data);
    let word;
    // Allocating is slow, and one row is as long as the next.
    if (size != (size = bytes.length)) buffer = (words = new Words(size)).buffer;
    mapInPlace(bytes, buffer, halves, 4);
    if (instruction) words[0] ^= Word.Rs * Word.BothHalves;
    // Of the native loops, this one has the least overhead.
    if (!(link.polled || link.byteTime)) return mapInPlace(words, words, put);
    // Reading the lines first turns them into inputs.
    if (link.polled)
      for (word of words) {
        readLines();
        beginRead();
        if (flag() | (endRead() as never)) awaitByte(link);
        put(word);
      }
    else
      for (word of words) {
        awaitByte(link);
        put(word);
        link.sentAt = now();
      }
  };
  link.receive = (register: Register) => {
    readLines();
    write(control, (intel ? Read.Begin8080 : Read.Begin6800) | (register * Word.Rs));
    let value = readLines();
    if (!wide) {
      write([readStrobe, readStrobe], intel ? Read.Edges8080 : Read.Edges6800);
      value = (value << 4) | readLines();
    }
    write([control[2], readStrobe], intel ? Read.Edges8080 & 1 : 0);
    return value;
  };
  // The other half is RS and data low, with its strobe idle; on eight lines it is DB0 to DB3, and has the strobe.
  link.nibble = (value) =>
    put(
      (((wide ? halves[0] : intel ? Word.PulseLow | Word.PulseHigh | Word.Rs : Word.Rs) << 8) | halves[value]) ^
        (Word.Rs * Word.BothHalves),
    );
};
