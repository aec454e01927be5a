// Names the wire at fault. It runs only after the chip has failed to answer properly, so a healthy display never
// depends on pull resistors, and no more harm can be done to what the chip holds.
import { chooseBus } from "./bus/choose";
import { pause, Register } from "./bus/link";
import { probe, resync } from "./controller/ws0010";
import type { State } from "./state";

/** What a pin reads once it has been charged to `level` and left to a pull the same way. */
const float = (pin: Pin, level: number): number => {
  pinMode(pin);
  digitalWrite(pin, level);
  pinMode(pin, level ? "input_pullup" : "input_pulldown");
  return digitalRead(pin);
};

export const diagnose = (d: State): string[] => {
  const options = d.options;
  const data = options.data || [];
  const outputs = options.sdo ? [options.sdo] : data;
  const strobe = (options.e || options.wr)!;
  const pins: Pin[] = [];
  const labels: string[] = [];
  // Strobes come first, so that they never drive another wire's test.
  "e:E wr:/WR rd:/RD cs:/CS rw:R/W rs:RS scl:SCL sdi:SDI sdo:SDO".split(" ").forEach((entry) => {
    const pin = options[entry.split(":")[0] as "e"];
    if (pin) labels[pins.push(pin) - 1] = entry.split(":")[1];
  });
  const controls = labels.join(", ");
  data.forEach((pin, i) => (labels[pins.push(pin) - 1] = "DB" + (8 - data.length + i)));
  const label = (pin: Pin): string => labels[pins.indexOf(pin)];
  const rest = (): void => {
    d.port.open();
    digitalRead(outputs);
  };
  const silent = `no answer: check VDD, VSS, ${options.i2c ? "SDA, SCL, the address" : options.spi ? "/CS, SCL, SDI, SDO" : controls}`;
  if (options.i2c || options.spi) return [silent];

  for (const pin of pins) {
    const idle = +(label(pin)[0] == "/");
    for (const other of pins.slice(pins.indexOf(pin) + 1)) {
      rest();
      digitalWrite(other, 1);
      const high = float(pin, idle);
      digitalWrite(other, 0);
      if (high > float(pin, idle)) return [`${label(pin)} and ${label(other)} are bridged`];
    }
    rest();
    for (const level of [idle, 1 - idle])
      if (float(pin, level) != level) return [`${label(pin)} is stuck ${level ? "low" : "high"}`];
  }

  // A line that follows its pull while the chip should be driving it is cut.
  const answer = (level: number): number => {
    rest();
    pause(0.007);
    for (const pin of outputs) float(pin, level);
    return d.port.receive(Register.Instruction);
  };
  const loose = answer(1) & ~answer(0);
  const cut = outputs.filter((_, i) => (loose >> i) & 1);
  if (!data.length || cut.length == data.length) return [silent];
  if (cut.length) return cut.map((pin) => label(pin) + " is cut");

  // All ones are the same in any order of the lines, and set an address that leaves only the flag clear.
  rest();
  for (let count = 4; count--; pause(0.007)) {
    digitalWrite(data, -1);
    digitalWrite([strobe, strobe], options.e ? 1 : 2);
  }
  if (answer(0) == 0xff) return ["busy flag stuck: check VDD, RS and DB7"];

  const port = d.port;
  for (const a of data)
    for (const b of data.slice(data.indexOf(a) + 1))
      try {
        options.data = data.map((pin) => (pin == a ? b : pin == b ? a : pin));
        (d.port = chooseBus(d, options, false)).open();
        resync(d);
        probe(d);
        return [`${label(a)} and ${label(b)} are swapped`];
      } catch (_) {
        continue;
      } finally {
        options.data = data;
        d.port = port;
      }
  return ["RS is cut, or the data lines are out of order"];
};
