// The wires of a 6800 or 8080 bus, and their times. What a strobe means is each controller's own.
import type { Rules } from "../rules.js";
import { type Level, levelOf, type Terminal } from "../wire.js";
import { Port } from "./port.js";

/** The least times of a strobe, in nanoseconds. */
export interface StrobeTimes {
  pulse: number;
  /** From the end of one pulse to the next. */
  rest?: number;
}

export interface ParallelTimes {
  addressSetup: number;
  addressHold?: number;
  cycle: number;
  write: StrobeTimes;
  read: StrobeTimes;
  dataSetup: number;
  dataHold: number;
  access: number;
}

export abstract class ParallelPort extends Port {
  private readonly address: Terminal[];
  /** DB0 to DB7. */
  private readonly data: Terminal[];
  /** A stray pulse began before the program had the strobe. The chip takes it, but nobody is blamed for it. */
  private active?: { strobe: string; reading: boolean; isStray: boolean };
  private beganAt = -Infinity;
  private endedAt = -Infinity;
  private latchedAt = -Infinity;
  private reacting = false;

  constructor(
    rules: Rules,
    private readonly times: ParallelTimes,
    intel: boolean,
    /** What DB0 to DB3 read as when nothing is wired to them. */
    unwiredLevel: Level,
  ) {
    super(rules);
    this.address = (intel ? ["RS"] : ["RS", "R/W"]).map((label) => this.add(label, 0, () => this.onAddress(label)));
    for (const label of intel ? ["/WR", "/RD"] : ["E"]) this.add(label, levelOf(intel), () => this.onEdge(label));
    this.data = Array.from({ length: 8 }, (_, bit) =>
      this.add(`DB${bit}`, bit < 4 ? unwiredLevel : 0, () =>
        rules.atLeast("hold", `DB${bit}'s hold time`, this.latchedAt, times.dataHold),
      ),
    );
  }

  /** Whether the chip uses only DB4 to DB7. */
  protected abstract get onFourBits(): boolean;
  /** A read begins. Returns the levels of DB0 to DB7. */
  protected abstract answer(isData: boolean): number;
  /** A pulse has ended. `lines` is what was written. */
  protected abstract latch(isData: boolean, reading: boolean, lines: number): void;

  powerOn(): void {
    this.active = undefined;
    for (const line of this.data) line.drive(undefined);
  }

  override checkAccess(): void {
    if (this.active?.reading && !this.active.isStray)
      this.rules.atLeast("access", "the wait for read data", this.beganAt, this.times.access);
  }

  private onAddress(label: string): void {
    const { addressHold } = this.times;
    if (this.active?.isStray) return;
    if (this.active) this.rules.report("hold", `${label} changed during a pulse of ${this.active.strobe}`);
    else if (addressHold) this.rules.atLeast("hold", `${label}'s hold time`, this.endedAt, addressHold);
  }

  private onEdge(strobe: string): void {
    // A strobe that is bridged to a data line follows the chip's own output, and would ring for ever.
    if (this.reacting) return;
    this.reacting = true;
    const wire = this.terminals.get(strobe)!;
    const asserted = (): boolean => wire.level === (strobe === "E" ? 1 : 0);
    if (asserted()) this.rules.excuseIf(wire.isAdrift, () => this.begin(strobe, wire.isAdrift));
    if (!asserted()) this.rules.excuseIf(!!this.active?.isStray, () => this.end(strobe));
    this.reacting = false;
  }

  private begin(strobe: string, isStray: boolean): void {
    const { rules, times } = this;
    const reading = strobe === "E" ? !!this.address[1].level : strobe === "/RD";
    if (this.active) rules.report("frame", "/WR and /RD are low together");
    for (const line of this.address)
      rules.atLeast("setup", `${line.name}'s setup time`, line.changedAt, times.addressSetup);
    rules.atLeast("cycle", `the cycle of ${strobe}`, this.beganAt, times.cycle);
    const { rest } = reading ? times.read : times.write;
    if (rest) rules.atLeast("pulse", `the rest before ${strobe}`, this.endedAt, rest);
    this.beganAt = rules.clock.now;
    this.active = { strobe, reading, isStray };
    if (!reading) return;
    const lines = this.answer(!!this.address[0].level);
    for (let bit = this.onFourBits ? 4 : 0; bit < 8; bit++) this.data[bit].drive(levelOf((lines >> bit) & 1));
  }

  private end(strobe: string): void {
    const { rules, times } = this;
    const pulse = this.active?.strobe === strobe && this.active;
    if (pulse) this.active = undefined;
    if (strobe !== "/WR") for (const line of this.data) if (line.output !== undefined) line.drive(undefined);
    if (!pulse) return;
    this.strobes++;
    this.endedAt = rules.clock.now;
    rules.atLeast("pulse", `the pulse of ${strobe}`, this.beganAt, (pulse.reading ? times.read : times.write).pulse);
    this.latch(!!this.address[0].level, pulse.reading, pulse.reading ? 0 : this.sampleData());
  }

  private sampleData(): number {
    let lines = 0;
    this.data.forEach((line, bit) => {
      this.rules.atLeast("setup", `${line.name}'s setup time`, line.changedAt, this.times.dataSetup);
      lines |= line.level << bit;
    });
    this.latchedAt = this.rules.clock.now;
    return lines;
  }
}
