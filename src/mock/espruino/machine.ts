import type { Realm } from "../../interpreter/index.js";
import type { Hardware } from "../hardware.js";
import type { Firmware } from "./firmware.js";
import type { Gpio } from "./gpio.js";
import type { MemoryGauge } from "./memory.js";

/** What the firmware's functions work on, from one reset to the next. */
export interface Machine {
  realm: Realm;
  memory: MemoryGauge;
  hardware: Hardware;
  firmware: Firmware;
  gpio: Gpio;
  /** What `E.toFlatString` last made. The mock's strings cannot carry that mark themselves. */
  flatString?: string;
  /** Adds a line, of bytes, to the console. */
  print(line: string): void;
}
