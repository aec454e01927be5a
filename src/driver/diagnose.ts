// Names the wire at fault. It runs only after the chip has failed to answer properly, so a healthy display never
// depends on pull resistors, and no more harm can be done to what the chip holds.
import { buildBus, Bus } from "./bus/choose";
import { pause, Register } from "./bus/link";
import { start } from "./start";
import type { State } from "./state";
import { read, write } from "./natives";

/** A sentence for each fault. `stuck` says that the busy flag stopped the test. */
export const diagnose = (d: State, stuck: unknown): string[] => {
  // The parallel bus keeps its lines from DB7 down.
  const data = (d.data || []).slice().reverse();
  const outputs = d.sdo ? [d.sdo] : data;
  const strobe = (d.e || d.wr)!;
  const pins: Pin[] = [];
  const labels: Record<string, string> = {};
  // Strobes come first, so that they never drive another wire's test. Each option is its label's letters.
  const controls = "E /WR /RD /CS R/W RS SCL SDI SDO".split(" ").filter((label) => {
    const pin = d[label.replace("/", "").toLowerCase() as "e"];
    return pin && pins.push(pin) && (labels[pin as never] = label);
  });
  const silent = [
    "no answer: check VDD, VSS, " + (d.i2c ? "SDA, SCL, address" : d.spi ? "/CS, SCL, SDI, SDO" : controls.join(", ")),
  ];
  if (d.i2c || d.spi) return silent;
  data.forEach((pin, i) => pins.push(pin) && (labels[pin as never] = "DB" + (8 - data.length + i)));

  const named = (pin: Pin, fault: string, other?: Pin): string[] => [
    labels[pin as never] + (other ? ` and ${labels[other as never]} are ` : " is ") + fault,
  ];
  const idleBus = (): void => {
    d.open();
    read(outputs);
  };
  /** What a pin reads once it has been charged to `level` and left to a pull the same way. */
  const float = (pin: Pin, level: number): number => {
    pinMode(pin);
    write(pin, level);
    pinMode(pin, `input_pull${level ? "up" : "down"}`);
    return read(pin);
  };
  /** The status bits that follow a pull to `level` twice running, where the chip should be driving them. */
  const following = (level: number): number => {
    let bits = 0xff;
    for (let reads = 2; reads--; bits &= d.receive(Register.Instruction) ^ (level - 1)) {
      idleBus();
      pause(0.007);
      for (const pin of outputs) float(pin, level);
    }
    return bits;
  };

  // All ones are the same in any order of the lines. A chip that takes them as an address answers with few zeros.
  idleBus();
  for (let count = 4; data[0] && count--; pause(0.007)) {
    write(data, -1);
    write([strobe, strobe], d.e ? 1 : 2);
  }
  const high = following(1);
  const loose = high & following(0);
  let zeros = high ^ 0xff;
  zeros &= zeros - 1;

  for (const pin of pins) {
    const idle = +(labels[pin as never][0] == "/");
    // Data lines come first: a strobe would make the chip drive them, and so seem bridged itself.
    for (const other of pins.slice(pins.indexOf(pin) + 1).reverse()) {
      idleBus();
      write(other, 1);
      const withHigh = float(pin, idle);
      write(other, 0);
      if (withHigh > float(pin, idle)) return named(pin, "bridged", other);
    }
    idleBus();
    for (const level of [idle, 1 - idle])
      if (float(pin, level) != level) return named(pin, level ? "stuck low" : "stuck high");
  }

  if (!data[0] || loose == 0xff) return silent;
  // A chip that a fault has left in 4-bit mode drives none of DB0 to DB3.
  const cut = data
    .filter((_, i) => (loose >> i) & 1 && (d.narrow || i > 3 || ~loose & 15))
    .map((pin) => named(pin, "cut")[0]);
  if (cut[0] && !cut[3]) return cut;
  if (stuck && !cut[0] && zeros & (zeros - 1)) return ["busy flag stuck: check VDD, RS and DB7"];

  // Two lines are swapped if the chip answers once the driver swaps them too.
  for (const a of data)
    for (const b of data.slice(data.indexOf(a) + 1)) {
      const trial = Object.create(d) as State;
      trial.data = data.map((pin) => (pin == a ? b : pin == b ? a : pin));
      buildBus(trial, Bus.Motorola);
      try {
        start(trial, 0, true);
        return named(a, "swapped", b);
      } catch {
        // Not this pair.
      }
    }
  return [(d.wr ? "/WR or " : "") + "RS is cut, or data lines are mixed up"];
};
