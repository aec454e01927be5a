// Ten-bit serial frames on an 8-bit SPI: each is left-aligned, and ends in six zeros.
import { toByteString } from "../natives";
import { type Framing, type Register, Status } from "./bus";

const enum Header {
  RsShift = 7,
  Read = 0x40,
  /** RS and R/W push every later bit this far along. */
  Bits = 2,
}

export const paddedFrames = (spi: SPI, cs: Pin): Framing => {
  /**
   * Packs the header and the bytes, in native code. Base64 cuts bytes into sixes of bits, so to drop its first letter
   * leaves two bits of the first byte, and moves all the others up behind them. @hot
   */
  const packFrame = (register: Register, bytes: Bytes): string => {
    const unpacked = toByteString(register << 1, bytes);
    const size = unpacked.length;
    return atob(btoa(unpacked + "\0\0\0\0\0").substr(1, Math.ceil(size / 3) * 4)).substr(0, size);
  };

  return {
    /** @hot */
    frame(register, bytes) {
      if (typeof bytes != "number") spi.write(packFrame(register, bytes), cs);
      else spi.write((register << Header.RsShift) | (bytes >> Header.Bits), bytes << (8 - Header.Bits), cs);
    },
    // The answer is on clocks 11 to 18.
    isBusy: () => spi.send([Header.Read, 0, 0], cs)[1] & (Status.Busy >> Header.Bits),
    receive(register) {
      const answer = spi.send([(register << Header.RsShift) | Header.Read, 0, 0], cs);
      return ((answer[1] << Header.Bits) | (answer[2] >> (8 - Header.Bits))) & 0xff;
    },
  };
};
