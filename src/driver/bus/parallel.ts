// The 6800 and 8080 buses. digitalWrite sets its pins one at a time, last first, and a pin may repeat,
// so one call carries a whole byte with its strobes.
import type { Options } from "../api";
import { awaitByte, type Bus, type Link, Register } from "./link";
import { nibbleTable, takePins } from "./nibbles";

/** Each half of a word is, from bit 0: R/W, RS, four data lines, the strobe's two edges. */
const enum Word {
  Rs = 2,
  DataShift = 2,
  PulseHigh = 0x40,
  PulseLow = 0x80,
  BothHalves = 0x101,
  /** `byte * Spread >> 2 & Nibbles` puts the high nibble in the first half and the low one in the second. */
  Spread = 0x1001,
  Nibbles = 0x3c3c,
}

export const parallelBus = (link: Link, options: Options): Bus => {
  const rs = options.rs!;
  const intel = HAS.intel && options.wr;
  const writeStrobe = intel || options.e!;
  const readStrobe = (HAS.intel && options.rd) || writeStrobe;
  // Without an R/W pin its bit goes to RS, which the next bit sets again.
  const rw = options.rw || rs;
  const lines = options.data!.slice().reverse();
  const high = lines.slice(0, 4);
  const wide = lines[7];
  // On eight lines the first half's strobe bits go to DB0, which the second half sets again.
  const firstStrobe = wide || writeStrobe;
  const pins = [writeStrobe, writeStrobe].concat(lines.slice(-4), rs, rw, firstStrobe, firstStrobe, high, rs, rw);
  const pulse = intel ? Word.PulseLow : Word.PulseHigh;
  // Written to the read strobe, from bit 0: idle, active, idle.
  const edges = intel ? 5 : 2;
  // Written to the strobe, RS and R/W, from the top bit.
  const statusRead = intel ? 1 : 5;
  const control = [readStrobe, rs, rw];
  const dataHalves = nibbleTable((nibble) => pulse | Word.Rs | (nibble << Word.DataShift));

  // Bound once, these run without a line of script.
  const put = digitalWrite.bind(0, pins);
  const release = digitalRead.bind(0, lines);
  const beginRead = digitalWrite.bind(0, control);
  const endRead = digitalWrite.bind(
    0,
    wide ? readStrobe : [readStrobe, readStrobe, readStrobe],
    wide ? edges & 1 : edges,
  );

  // The loops read only their own parameters and the nearest scope: a far name costs more than a pin.
  const putEach = (bytes: Sequence<number>, base: number, byte?: number, flag?: Pin): void => {
    if (link.polled)
      for (byte of bytes as number[]) {
        release();
        beginRead(statusRead);
        if (digitalRead(flag!) | (endRead() as never)) awaitByte(link);
        put(base | (((byte * Word.Spread) >> 2) & Word.Nibbles));
      }
    else
      for (byte of bytes as number[]) {
        if (link.byteTime) awaitByte(link);
        put(base | (((byte * Word.Spread) >> 2) & Word.Nibbles));
      }
  };

  return {
    open() {
      takePins(lines.concat(rs, rw, readStrobe, writeStrobe), intel ? 3 : 0);
    },
    transfer(commands, data) {
      putEach(commands, pulse * Word.BothHalves, 0, lines[0]);
      if (!data) return;
      if (link.polled || link.byteTime)
        return putEach(E.toUint8Array(data), (pulse | Word.Rs) * Word.BothHalves, 0, lines[0]);
      const words = new Uint16Array(data.length);
      E.mapInPlace(E.toArrayBuffer(data), new Uint8Array(words.buffer), dataHalves, 4);
      words.forEach(put);
    },
    receive(register: Register) {
      release();
      beginRead(statusRead | (register * Word.Rs));
      let value = release();
      if (!wide) {
        digitalWrite([readStrobe, readStrobe], edges);
        value = (value << 4) | release();
      }
      digitalWrite([rw, readStrobe], edges & 1);
      return value;
    },
    nibble(value) {
      digitalWrite(wide ? pins : pins.slice(8), (pulse * Word.BothHalves) | (value << Word.DataShift));
    },
  };
};
