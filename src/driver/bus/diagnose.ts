// Names the wire at fault. It runs only after the chip has failed to answer properly, so a healthy display never
// depends on pull resistors, and no more harm can be done to what the chip holds.
import type { Options } from "../api";
import { readPins, writePins } from "../natives";
import { wordsOf } from "../strings";
import { type Bus, Register } from "./bus";
import { pause } from "./pace";

const enum Seconds {
  /** Whatever the chip has taken for an instruction is over by then. */
  Settle = 0.007,
}

const zerosIn = (byte: number): number => [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => !((byte >> bit) & 1)).length;

/** Two lines are swapped if the chip answers once the driver swaps them too. Neighbours are the likeliest. */
const findSwap = (bus: Bus, data: Pin[], answers: () => boolean): Pin[] | undefined => {
  for (let apart = 1; data[apart]; apart++)
    for (let high = data.length - 1; high >= apart; high--) {
      const guess = data.slice();
      guess[high] = data[high - apart];
      guess[high - apart] = data[high];
      bus.useLines!(guess);
      if (answers()) return [guess[high], data[high]];
    }
};

/** A sentence for each fault. `stuck` says that the busy flag stopped the test; `answers` tries the chip anew. */
export const diagnose = (options: Options, bus: Bus, stuck: boolean, answers: () => boolean): string[] => {
  const controlPin = (label: string): Pin => options[label.replace("/", "").toLowerCase() as "e"]!;
  // Strobes come first, so that they never drive another wire's test.
  const controls = wordsOf("E /WR /RD /CS R/W RS SCL SDI SDO").filter(controlPin);
  const wires = options.i2c ? "SDA, SCL, address" : controls.join(", ") + (options.spi ? ", SCL, SDI, SDO" : "");
  const silent = ["no answer: check VDD, VSS, " + wires + (options.reset ? ", /RES" : "")];
  if (bus.opaque) return silent;

  const data = options.data || [];
  const outputs = options.sdo ? [options.sdo] : data;
  const pins = controls.map(controlPin).concat(data);
  const labels = controls.concat(data.map((_, i) => "DB" + (8 - data.length + i)));
  const labelOf = (pin: Pin): string => labels[pins.indexOf(pin)];

  const idleBus = (): void => {
    bus.open();
    readPins(outputs);
  };

  /** What a pin reads once it has been charged to `level` and left to a pull the same way. */
  const float = (pin: Pin, level: number): number => {
    pinMode(pin);
    writePins(pin, level);
    pinMode(pin, level ? "input_pullup" : "input_pulldown");
    return readPins(pin);
  };

  /** The status bits that follow a pull to `level` twice running, where the chip should be driving them. */
  const bitsFollowing = (level: number): number => {
    let bits = 0xff;
    for (let reads = 0; reads < 2; reads++) {
      idleBus();
      pause(Seconds.Settle);
      for (const pin of outputs) float(pin, level);
      const status = bus.receive(Register.Instruction);
      bits &= level ? status : ~status;
    }
    return bits;
  };

  const shortAt = (pin: Pin, i: number): string | undefined => {
    const idle = labels[i][0] == "/" ? 1 : 0;
    // Data lines come first: a strobe would make the chip drive them, and so seem bridged itself.
    for (const other of pins.slice(i + 1).reverse()) {
      idleBus();
      writePins(other, 1);
      const withHigh = float(pin, idle);
      writePins(other, 0);
      if (withHigh > float(pin, idle)) return `${labels[i]} and ${labelOf(other)} are bridged`;
    }
    idleBus();
    for (const level of [idle, 1 - idle])
      if (float(pin, level) != level) return `${labels[i]} is stuck ${level ? "low" : "high"}`;
  };

  // All ones are the same in any order of the lines. A chip that takes them as an address answers with few zeros.
  const strobe = (options.e || options.wr)!;
  idleBus();
  for (let count = 0; data[0] && count < 4; count++) {
    writePins(data, -1);
    writePins([strobe, strobe], options.e ? 0b01 : 0b10);
    pause(Seconds.Settle);
  }
  const high = bitsFollowing(1);
  const loose = high & bitsFollowing(0);

  for (let i = 0; i < pins.length; i++) {
    const short = shortAt(pins[i], i);
    if (short) return [short];
  }
  if (!data[0] || loose == 0xff) return silent;

  // A chip that a fault has left in 4-bit mode drives none of DB0 to DB3.
  const cut = data.filter((_, i) => (loose >> i) & 1 && (bus.narrow || i > 3 || ~loose & 0x0f));
  if (cut[0] && !cut[3]) return cut.map((pin) => labelOf(pin) + " is cut");
  if (stuck && !cut[0] && zerosIn(high) > 2) return ["busy flag stuck: check VDD, RS and DB7"];

  idleBus();
  const swap = findSwap(bus, data, answers);
  bus.useLines!(data);
  if (swap) return [swap.map(labelOf).join(" and ") + " are swapped"];
  return [(options.wr ? "/WR or " : "") + "RS is cut, or data lines are mixed up"];
};
