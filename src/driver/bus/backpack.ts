// A 4-bit 6800 bus behind a PCF8574, where each I2C byte sets all eight ports at once.
import type { Options } from "../api";
import { inRange } from "../checks";
import { transact } from "./i2c";
import { type Bus, framed, type Link, Register } from "./link";
import { mapNibbles, nibbleTable } from "./nibbles";

export const backpackBus = (link: Link, options: Options): Bus => {
  const map = options.backpack || { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7] };
  const masks = [map.rs, map.rw, map.e].concat(map.data).map((port) => 1 << inRange("a backpack port", port, 0, 7));
  inRange(
    "the count of distinct backpack ports",
    masks.filter((mask, i) => masks.indexOf(mask) == i).length * +(masks.length == 7),
    7,
    7,
  );
  const strobe = masks[2];
  const lines = (nibble: number): number =>
    (nibble & 1 && masks[3]) | (nibble & 2 && masks[4]) | (nibble & 4 && masks[5]) | (nibble & 8 && masks[6]);
  // Two I2C bytes a nibble, E high and then low, for each register.
  const pulses = [0, masks[0]].map((rs) => nibbleTable((nibble) => ((rs | lines(nibble)) * 0x101) | strobe));

  return {
    open() {
      transact(options, 0);
    },
    // RS settles in a byte of its own.
    transfer: framed(link, (register, bytes) =>
      transact(options, [register * masks[0], new Uint8Array(mapNibbles(bytes, pulses[register]).buffer)]),
    ),
    receive(register: Register) {
      // A port that is set high can be read.
      const listening = (register * masks[0]) | masks[1] | lines(15);
      let value = 0;
      for (const shift of [4, 0]) {
        const ports = transact(options, [listening, listening | strobe], 1);
        for (let bit = 0; bit < 4; bit++) if (ports & masks[3 + bit]) value |= 1 << (shift + bit);
      }
      transact(options, [listening, 0]);
      return value;
    },
    nibble(value) {
      transact(options, [lines(value) | strobe, lines(value)]);
    },
  };
};
