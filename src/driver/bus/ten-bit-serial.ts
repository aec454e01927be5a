// Serial frames of RS, R/W and then bytes, on any pins and with exactly the sheet's clocks.
import type { Options } from "../api";
import { writePins } from "../natives";
import type { Framing } from "./bus";

/** Levels from bit 0: SCL high and /CS low; then SCL low, SDI and SCL high for RS, and again for R/W. */
const enum Header {
  Write = 0b100_100_01,
  Read = 0b110_100_01,
  Rs = 0b000_010_00,
}

const enum Clocks {
  /** Eight dummy clocks come before the answer. */
  Read = "\0\0",
}

export const tenBitFrames = (spi: SPI, options: Options): Framing => {
  const cs = options.cs!;
  const clock = [options.scl!, options.sdi!, options.scl!];
  // No SPI sends two bits and then eights, so the header goes by hand.
  const headerPins = clock.concat(clock, cs, clock[0]);
  const write = spi.write.bind(spi);
  const send = spi.send.bind(spi);
  return {
    /** @hot */
    frame(register, bytes) {
      writePins(headerPins, register ? Header.Write | Header.Rs : Header.Write);
      write(bytes, cs);
    },
    /** @hot */
    isBusy() {
      writePins(headerPins, Header.Read);
      return send(Clocks.Read, cs)[1] >= "\x80";
    },
    receive(register) {
      writePins(headerPins, Header.Read | (register * Header.Rs));
      return send(Clocks.Read, cs).charCodeAt(1);
    },
  };
};
