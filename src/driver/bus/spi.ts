// The WS0010's serial bus on an 8-bit SPI: each frame is left-aligned and ends in six zeros.
import { type Frame, type Link, takePins } from "./link";
import { toBytes } from "../natives";

export const spiBus = (link: Link): Frame => {
  const spi = link.spi!;
  const cs = link.cs!;
  link.open = () => {
    takePins([cs], 1);
    // A software SPI leaves its clock low until it has sent something.
    spi.write(0);
  };
  link.receive = (register) => {
    // The answer is on clocks 11 to 18.
    const answer = spi.send([(register << 7) | 0x40, 0, 0], cs);
    return ((answer[1] << 2) | (answer[2] >> 6)) & 0xff;
  };
  return (register, bytes) => {
    // RS and R/W push every later bit two places along.
    let carried = register * 2;
    spi.write(
      // A lone byte, as polling sends, is far quicker by arithmetic.
      typeof bytes == "number"
        ? [(register << 7) | (bytes >> 2), bytes << 6]
        : toBytes(bytes, 0).map((byte) => (carried << 6) | ((carried = byte) >> 2)),
      cs,
    );
  };
};
