// The board's pins as its registers hold them: a level and a direction each.
import type { Rules } from "./rules.js";
import { type Level, Terminal } from "./wire.js";

export type PinEvent = `${string} ${Level | "in" | "out" | "read"}`;

interface Circuit {
  drivesLow: boolean;
  drivesHigh: boolean;
  pull: Level | undefined;
}

const circuit = (kind: "input" | "opendrain" | "output", pull?: Level): Circuit => ({
  drivesLow: kind !== "input",
  drivesHigh: kind === "output",
  pull,
});

/** What each of pinMode's modes makes of a pin. */
const CIRCUITS: Record<string, Circuit> = {
  analog: circuit("input"),
  input: circuit("input"),
  input_pullup: circuit("input", 1),
  input_pulldown: circuit("input", 0),
  output: circuit("output"),
  opendrain: circuit("opendrain"),
  opendrain_pullup: circuit("opendrain", 1),
  af_output: circuit("output"),
  af_opendrain: circuit("opendrain"),
};

export class BoardPin {
  readonly terminal: Terminal;
  /** Undefined until it is first written, and low till then. */
  private latch?: Level;
  private state?: string;
  private circuit = CIRCUITS.input;

  constructor(
    readonly name: string,
    private readonly bank: Pins,
    rules: Rules,
  ) {
    this.terminal = new Terminal(name, rules);
    this.terminal.unset = true;
  }

  get mode(): string {
    return this.state ?? "input";
  }

  write(level: Level): void {
    this.latch = level;
    this.bank.onEvent?.(`${this.name} ${level}`);
    this.apply();
  }

  /** `mode` is one of pinMode's. */
  setMode(mode: string): void {
    if (mode === this.state) return;
    this.state = mode;
    this.circuit = CIRCUITS[mode];
    this.bank.onEvent?.(`${this.name} ${this.circuit.drivesLow ? "out" : "in"}`);
    this.apply();
  }

  read(): Level {
    this.bank.onEvent?.(`${this.name} read`);
    return this.terminal.level;
  }

  /** Something outside forces the wire to a level, as a button does. */
  hold(level: Level): void {
    this.terminal.stuck = level;
    this.terminal.settle();
  }

  private apply(): void {
    if (this.bank.isCutOff()) return;
    const { drivesLow, drivesHigh, pull } = this.circuit;
    const drives = this.latch ? drivesHigh : drivesLow;
    this.terminal.unset = !drivesLow || this.latch === undefined;
    this.terminal.driveAndPull(drives ? (this.latch ?? 0) : undefined, pull);
  }
}

export class Pins {
  onEvent?: (event: PinEvent) => void;
  /** While this holds, nothing that the board does reaches a wire, as if it had been reset at that moment. */
  isCutOff: () => boolean = () => false;
  /** Runs once, before the next use of any pin. */
  beforeNextUse?: () => void;
  private readonly byName = new Map<string, BoardPin>();

  constructor(private readonly rules: Rules) {}

  get(name: string): BoardPin {
    const hook = this.beforeNextUse;
    this.beforeNextUse = undefined;
    hook?.();
    return this.byName.get(name) ?? this.add(name);
  }

  private add(name: string): BoardPin {
    const pin = new BoardPin(name, this, this.rules);
    this.byName.set(name, pin);
    return pin;
  }

  /** Gives a pin a second name. */
  alias(name: string, pin: string): void {
    this.byName.set(name, this.get(pin));
  }

  /** Lets every pin float, as a reset does, and ends a cut-off. */
  release(): void {
    this.isCutOff = () => false;
    for (const pin of this.byName.values()) pin.terminal.drive(undefined);
  }
}
