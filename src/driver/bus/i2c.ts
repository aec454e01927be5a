// The US2066's I2C bus, and the transaction that the backpack shares with it.
import { awaitByte, type Frame, type Link, lose, pause, takePins } from "./link";

const enum Control {
  Commands = 0x00,
  Data = 0x40,
  OneCommand = 0x80,
}

/** Writes, then reads `count` bytes and returns the last. Each chip words its errors differently. */
export const transact = (link: Link, bytes: Bytes, count?: number): number => {
  const address = link.address!;
  try {
    link.i2c!.writeTo(address, bytes);
    return count! && link.i2c!.readFrom(address, count)[count - 1];
  } catch (error) {
    return lose(link, `I2C failed at 0x${address.toString(16).toUpperCase()} (${error}); check SDA, SCL`);
  }
};

/** With a time for each byte, it sends frames. */
export const i2cBus = (link: Link): Frame | number => {
  link.open = () => {
    if (link.reset)
      for (const level of [0, 1]) {
        takePins([link.reset], level);
        pause(0.001);
      }
  };
  link.transfer = (instruction, data) => {
    // Reads are unproven on the SO1602A, so a redraw does without them.
    if (link.polled && !link.away) awaitByte(link);
    transact(
      link,
      data ? [instruction && [Control.OneCommand, instruction], Control.Data, data] : [Control.Commands, instruction],
    );
  };
  // The status comes first; RAM gives a dummy byte before its answer.
  link.receive = (register) => transact(link, register * Control.Data, register + 1);
  return link.byteTime && ((register, byte) => transact(link, [register * Control.Data, byte]));
};
