// The I2C port expanders that backpacks are made with.
import type { BackpackMap } from "../api";
import type { Transact } from "./i2c";

export interface Expander {
  portMap: BackpackMap;
  /** Sets all eight ports to each byte in turn, and may then read them. */
  setPorts: Transact;
  /** Leaves every port low. `strobe` is the bit of E, which may have been left high, and must fall first. */
  open(strobe: number): void;
}

export const pcf8574 = (transact: Transact, map?: BackpackMap): Expander => ({
  portMap: map || { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7] },
  setPorts: transact,
  open: (strobe) => transact([transact("", 1) & ~strobe, 0]),
});

/** The datasheet's registers. */
const enum Mcp {
  IODIR = 0x00,
  IOCON = 0x05,
  GPIO = 0x09,
  /** In IOCON: the address stays where it is, so that one transaction can set the ports many times. */
  SEQOP = 0x20,
  AllOutputs = 0x00,
}

/** Adafruit's backpack. It grounds R/W; port 0 is spare, and port 7 switches a backlight that an OLED lacks. */
export const mcp23008 = (transact: Transact): Expander => ({
  portMap: { rs: 1, rw: 0, e: 2, data: [3, 4, 5, 6] },
  setPorts: (levels) => transact([Mcp.GPIO, levels]),
  open(strobe) {
    const levels = transact(Mcp.GPIO, 1);
    transact([Mcp.IOCON, Mcp.SEQOP]);
    transact([Mcp.GPIO, levels & ~strobe, 0]);
    transact([Mcp.IODIR, Mcp.AllOutputs]);
  },
});
