// Builds a module from a description of its wiring: a chip, a port, and the board pin at each terminal.
import { headerWires } from "../data/wires.js";
import type { Readings } from "./chips/readings.js";
import { Us2066 } from "./chips/us2066.js";
import { Ws0010 } from "./chips/ws0010.js";
import { findModule, type Geometry } from "./models.js";
import { ParallelPort } from "./ports/parallel.js";
import { Pcf8574 } from "./ports/pcf8574.js";
import type { Port } from "./ports/port.js";
import { SerialPort } from "./ports/serial.js";
import { Us2066Port } from "./ports/us2066-i2c.js";
import type { Rules } from "./rules.js";

/** `connect`'s options, with pins by name. An SPI is its `scl`, `sdi` and `sdo`; an I2C its `scl` and `sda`. */
export interface DisplayWiring {
  model: string | Geometry;
  rs?: string;
  rw?: string;
  e?: string;
  wr?: string;
  rd?: string;
  data?: string[];
  cs?: string;
  scl?: string;
  sdi?: string;
  sdo?: string;
  sda?: string;
  reset?: string;
  address?: number;
  backpack?: { rs: number; rw: number; e: number; data: number[] };
  /** Overrides the model's own sheet. */
  readings?: Partial<Readings>;
}

export interface Assembly {
  chip: Ws0010 | Us2066;
  /** The one that the board is wired to, then any behind it. */
  ports: Port[];
  /** The board pin at each header label. */
  wires: Map<string, string>;
}

export const USUAL_ADDRESS = { WS0010: 0x27, US2066: 0x3c };

function backpackPorts(
  rules: Rules,
  chip: Ws0010,
  { address = USUAL_ADDRESS.WS0010, backpack }: DisplayWiring,
): Port[] {
  const { rs, rw, e, data } = backpack ?? { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7] };
  const expander = new Pcf8574(rules, address, e);
  const parallel = new ParallelPort(rules, chip, false);
  const ports = [rs, rw, e, ...data];
  ["RS", "R/W", "E", "DB4", "DB5", "DB6", "DB7"].forEach((label, i) =>
    parallel.terminals.get(label)!.join(expander.ports[ports[i]]),
  );
  return [expander, parallel];
}

export function assemble(rules: Rules, wiring: DisplayWiring): Assembly {
  const { controller, cols, rows, direction, readings } = findModule(wiring.model);
  const wires = headerWires(wiring);
  if (controller === "US2066") {
    const chip = new Us2066(rules, cols, rows, direction! & 3);
    return { chip, wires, ports: [new Us2066Port(rules, chip, wiring.address ?? USUAL_ADDRESS.US2066)] };
  }
  const chip = new Ws0010(rules, cols, rows, { ...readings, ...wiring.readings });
  if (wiring.sda) return { chip, wires, ports: backpackPorts(rules, chip, wiring) };
  return { chip, wires, ports: [wiring.cs ? new SerialPort(rules, chip) : new ParallelPort(rules, chip, !!wiring.wr)] };
}
