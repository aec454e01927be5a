// The WS0010's serial bus on any pins, with exact clock counts. Bits go through digitalWrite, not a
// software SPI, whose data setup time is too near the sheet's limit on a fast board.
import { type Frame, type Link, takePins } from "./link";
import { read, toBytes, Words, write } from "../natives";

/** Each bit is an octal digit, sent from the right: SCL low, SDI, SCL high. */
const enum Digits {
  Zero = 0o4,
  FourZeros = 0o4444,
  EightZeros = 0o44444444,
  /** /CS falls, in a bit of its own; then come RS and R/W. */
  Write = 0o44 << 1,
  Read = 0o64 << 1,
  Rs = 0o2 << 1,
}

export const serialBus = (link: Link): Frame => {
  const cs = link.cs!;
  const bit = [link.scl!, link.sdi!, link.scl!];
  const sevenBits = bit.concat(bit, bit, bit, bit, bit, bit);
  const byte = bit.concat(sevenBits);
  const begin = write.bind(0, bit.concat(bit, cs));
  const digits = new Words(16).map(
    (_, n) => Digits.FourZeros | ((n >> 2) & 2) | ((n & 4) << 2) | ((n & 2) << 6) | ((n & 1) << 10),
  );

  link.open = () => {
    takePins(bit.concat(cs), 0b1011);
    if (link.sdo) {
      pinMode(link.sdo);
      read(link.sdo);
    }
  };
  link.receive = (register, flagOnly) => {
    let value = 0;
    begin(Digits.Read | (register * Digits.Rs));
    // Eight dummy clocks come before the answer.
    write(byte, Digits.EightZeros);
    for (let mask = 0x80; mask; mask >>= flagOnly ? 8 : 1) {
      write(bit, Digits.Zero);
      value |= read(link.sdo!) * mask;
    }
    if (flagOnly) write(sevenBits, Digits.EightZeros);
    write(cs, 1);
    return value;
  };
  return (register, bytes) => {
    begin(Digits.Write | (register * Digits.Rs));
    for (const value of toBytes(bytes)) write(byte, (digits[value & 15] << 12) | digits[value >> 4]);
    write(cs, 1);
  };
};
