// A 4-bit 6800 bus behind an I2C port expander, where each byte sets all eight ports at once.
import type { BackpackMap } from "../api";
import { fail, refuse, whole } from "../checks";
import { mapInPlace, toBytes, Words } from "../natives";
import { type Lines, Status } from "./bus";
import type { Expander } from "./expanders";

/** The bit among the ports of RS, R/W, E, and DB4 to DB7. */
const bitsOf = (map: BackpackMap): number[] => {
  if (map.rw == null) refuse("backpack.rw", "a port, 0 to 7; where R/W is grounded give a spare one", map.rw);
  if (!(map.data instanceof Array)) refuse("backpack.data", "a list of 4 ports", map.data);
  const ports = [map.rs, map.rw, map.e].concat(map.data);
  const bits = ports.map((port, i) => 1 << whole("backpack." + (["rs", "rw", "e"][i] || "data"), port, 0, 7));
  if (bits.length != 7 || bits.some((bit, i) => bits.indexOf(bit) < i)) fail("backpack needs 7 different ports");
  return bits;
};

export const backpackLines = (expander: Expander): Lines => {
  const setPorts = expander.setPorts;
  const bits = bitsOf(expander.portMap);
  const rs = bits[0];
  const strobe = bits[2];
  const nibbles = new Words(16).map(
    (_, n) => (n & 1 && bits[3]) | (n & 2 && bits[4]) | (n & 4 && bits[5]) | (n & 8 && bits[6]),
  );
  // For each register, two bytes a nibble: E high, and then low.
  const pulses = [0, rs].map((select) => nibbles.map((levels) => ((select | levels) * 0x101) | strobe));
  // A PCF8574 can read the ports that it has set high.
  const forStatus = bits[1] | nibbles[15];

  /** Raises E and reads the data lines. @hot */
  const readNibble = (listening: number): number =>
    nibbles.indexOf(setPorts([listening, listening | strobe], 1) & nibbles[15]);

  return {
    narrow: true,
    open: () => expander.open(strobe),
    nibble: (value) => setPorts([nibbles[value] | strobe, nibbles[value]]),
    /** @hot */
    frame(register, bytes) {
      const source = toBytes(bytes);
      const words = new Words(source.length * 2);
      mapInPlace(source, words, pulses[register], 4);
      // RS settles in a byte of its own.
      setPorts([register * rs, words.buffer]);
    },
    isBusy() {
      const high = readNibble(forStatus);
      setPorts([forStatus, forStatus | strobe, forStatus]);
      return high & (Status.Busy >> 4);
    },
    receive(register) {
      const listening = forStatus | (register * rs);
      const byte = (readNibble(listening) << 4) | readNibble(listening);
      setPorts(listening);
      return byte;
    },
  };
};
