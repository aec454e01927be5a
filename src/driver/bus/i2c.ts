import { fail } from "../checks";

/** Writes, then reads `count` bytes and returns the last. */
export type Transact = (bytes: Bytes, count?: number) => number;

export const i2cDevice =
  (i2c: I2C, address: number): Transact =>
  /** @hot */
  (bytes, count) => {
    try {
      i2c.writeTo(address, bytes);
      return count! && i2c.readFrom(address, count)[count - 1];
    } catch (error) {
      // Each firmware words its errors differently.
      return fail(`I2C failed at 0x${address.toString(16).toUpperCase()} (${error}); check SDA, SCL`);
    }
  };

/** Two I2C objects on the same pins are one bus. */
export const lineOf = (i2c: I2C): unknown => (i2c._options || {}).sda ?? i2c;
