// The US2066's own pins on each bus, from table 5-1 of its datasheet. They serve for a module whose header is not known.
import type { ProfileBus } from "./profile.js";

/** A label, and where it goes if the board has no pin for it. */
export type Tie = [label: string, level: string];

const LOW = "GND";
const HIGH = "3.3 V";
const OPEN = "-";

const tiedLow = (...labels: string[]): Tie[] => labels.map((label) => [label, LOW]);
const dataFrom = (first: number): string[] => Array.from({ length: 8 - first }, (_, i) => `DB${first + i}`);

/** On serial and I2C, the clock and the two data lines are DB0 to DB2. */
function busPins(bus: ProfileBus): Tie[] {
  if (bus === "i2c") return tiedLow("SA0", "R/W", "E", "SCL", "SDA_in", "SDA_out", ...dataFrom(3));
  if (bus === "serial") return [...tiedLow("RS", "R/W", "E", "SCL", "SDI"), ["SDO", OPEN], ...tiedLow(...dataFrom(3))];
  if (bus === "8080") return [...tiedLow("RS", "/WR"), ["/RD", HIGH], ...tiedLow(...dataFrom(0))];
  return tiedLow("RS", "R/W", "E", ...dataFrom(0));
}

/** The levels of BS2, BS1 and BS0. */
function busSelect(bus: ProfileBus, isNarrow: boolean): number {
  if (bus === "serial") return 0b000;
  if (bus === "i2c") return 0b010;
  return (bus === "8080" ? 0b110 : 0b100) | Number(isNarrow);
}

/** For a supply of 3.3 V. `isNarrow` is true of four data lines. */
export const us2066Pins = (bus: ProfileBus, isNarrow: boolean): Tie[] => [
  ["VSS", LOW],
  ["VDD", HIGH],
  ["REGVDD", LOW],
  ...busPins(bus),
  ["/CS", LOW],
  ["/RES", HIGH],
  ...[0, 1, 2].map((bit): Tie => [`BS${bit}`, (busSelect(bus, isNarrow) >> bit) & 1 ? HIGH : LOW]),
];

/** How the labels above read in the controller's sheet, and so in most modules'. */
export function us2066Names(bus: ProfileBus): string {
  if (bus === "i2c") return "SA0 is D/C, SCL is D0, SDA_in is D1 and SDA_out is D2";
  if (bus === "serial") return "RS is D/C, SCL is D0 (SCLK), SDI is D1 (SID) and SDO is D2 (SOD)";
  return bus === "8080" ? "RS is D/C, /WR is R/W and /RD is E" : "RS is D/C";
}
