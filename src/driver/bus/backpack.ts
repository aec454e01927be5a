// A 4-bit 6800 bus behind a PCF8574, where each I2C byte sets all eight ports at once.
import { fail, inRange } from "../checks";
import { transact } from "./i2c";
import { type Frame, type Link } from "./link";
import { mapInPlace, toBytes, Words } from "../natives";

export const backpackBus = (link: Link): Frame => {
  const map = link.backpack;
  const masks = (map ? [map.rs, map.rw, map.e].concat(map.data) : [0, 1, 2, 4, 5, 6, 7]).map(
    (port) => 1 << inRange("backpack port", port, 0, 7),
  );
  if (masks.length != 7 || masks.some((mask, i) => masks.indexOf(mask) < i)) fail("backpack needs 7 different ports");
  const strobe = masks[2];
  const lines = new Words(16).map(
    (_, n) => (n & 1 && masks[3]) | (n & 2 && masks[4]) | (n & 4 && masks[5]) | (n & 8 && masks[6]),
  );
  // Two I2C bytes a nibble, E high and then low, for each register.
  const pulses = [0, masks[0]].map((rs) => lines.map((ports) => ((rs | ports) * 0x101) | strobe));

  link.narrow = true;
  // E may have been left high, and must fall before the other lines move.
  link.open = () => transact(link, [transact(link, "", 1) & ~strobe, 0]);
  link.receive = (register, flagOnly) => {
    // A port that is set high can be read.
    const listening = (register * masks[0]) | masks[1] | lines[15];
    const pulse = [listening, listening | strobe];
    const high = lines.indexOf(transact(link, pulse, 1) & lines[15]) << 4;
    const low = flagOnly ? 0 : lines.indexOf(transact(link, pulse, 1) & lines[15]);
    transact(link, [flagOnly ? pulse : "", listening]);
    return high | low;
  };
  link.nibble = (value) => transact(link, [lines[value] | strobe, lines[value]]);
  return (register, bytes) => {
    const source = toBytes(bytes);
    const words = new Words(source.length * 2);
    mapInPlace(source, words, pulses[register], 4);
    // RS settles in a byte of its own.
    transact(link, [register * masks[0], words.buffer]);
  };
};
