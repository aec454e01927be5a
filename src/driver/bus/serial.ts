// The WS0010's serial bus on any pins, with exact clock counts. Bits go through digitalWrite, not a
// software SPI, whose data setup time is too near the sheet's limit on a fast board.
import type { Options } from "../api";
import { type Bus, framed, type Link, Register } from "./link";
import { mapNibbles, nibbleTable, takePins } from "./nibbles";

/** Each bit is an octal digit, sent from the right: SCL low, SDI, SCL high. */
const enum Digit {
  Zero = 4,
  One = 6,
}

export const serialBus = (link: Link, options: Options): Bus => {
  const cs = options.cs!;
  const scl = options.scl!;
  const bit = [scl, options.sdi!, scl];
  const headerPins = bit.concat(bit, cs);
  const putNibble = digitalWrite.bind(0, bit.concat(bit, bit, bit));
  const digits = nibbleTable(
    (nibble) => 0o4444 | ((nibble >> 2) & 2) | ((nibble & 4) << 2) | ((nibble & 2) << 6) | ((nibble & 1) << 10),
  );
  // /CS falls, then RS and R/W are clocked in.
  const begin = (register: Register, direction: Digit): void =>
    digitalWrite(headerPins, ((direction << 3) | Digit.Zero | (register << 1)) << 1);

  return {
    open() {
      takePins(bit.concat(cs), 0b1011);
    },
    transfer: framed(link, (register, bytes) => {
      begin(register, Digit.Zero);
      mapNibbles(bytes, digits).forEach(putNibble);
      digitalWrite(cs, 1);
    }),
    receive(register, flagOnly) {
      const sdo = options.sdo!;
      let value = 0;
      begin(register, Digit.One);
      // Eight dummy clocks come before the answer.
      putNibble(0o4444);
      putNibble(0o4444);
      pinMode(sdo);
      for (let mask = 0x80; mask; mask >>= flagOnly ? 8 : 1) {
        digitalWrite(bit, Digit.Zero);
        value |= digitalRead(sdo) * mask;
      }
      if (flagOnly) {
        putNibble(0o4444);
        digitalWrite(bit.concat(bit, bit), 0o444);
      }
      digitalWrite(cs, 1);
      return value;
    },
  };
};
