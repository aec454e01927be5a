// The US2066's I2C bus, and the transaction that the backpack shares with it.
import type { Options } from "../api";
import { fail } from "../checks";
import { awaitByte, type Bus, framed, type Link, Register } from "./link";

const enum Control {
  Commands = 0x00,
  Data = 0x40,
  OneCommand = 0x80,
}

/** Writes, then reads `count` bytes and returns the last. Each chip words its errors differently. */
export const transact = (options: Options, bytes: Bytes, count?: number): number => {
  const address = options.address!;
  try {
    options.i2c!.writeTo(address, bytes);
    return count ? options.i2c!.readFrom(address, count)[count - 1] : 0;
  } catch (error) {
    return fail(`I2C failed at 0x${address.toString(16).toUpperCase()} (${error}); check SDA, SCL and address`);
  }
};

export const i2cBus = (link: Link, options: Options): Bus => ({
  open() {},
  transfer: link.byteTime
    ? framed(link, (register, byte) => transact(options, [register * Control.Data, byte]))
    : (commands, data) => {
        if (link.polled) awaitByte(link);
        transact(
          options,
          data
            ? [commands.map((command) => [Control.OneCommand, command]), Control.Data, data]
            : [Control.Commands, commands],
        );
      },
  // The status comes first; RAM gives a dummy byte before its answer.
  receive: (register: Register) => transact(options, register * Control.Data, register + 1),
});
