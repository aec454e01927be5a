// The wires of a serial bus whose clock idles high and is sampled rising, and their times.
import type { Rules } from "../rules.js";
import type { Level, Terminal } from "../wire.js";
import { Port } from "./port.js";

/** The least times, in nanoseconds. */
export interface SerialTimes {
  cycle: number;
  pulse: number;
  selectSetup: number;
  selectHold: number;
  dataSetup: number;
  dataHold: number;
  access: number;
}

export abstract class SerialPort extends Port {
  private readonly cs: Terminal = this.add("/CS", 1, (level) => (level ? this.deselect() : this.select()));
  private readonly scl: Terminal = this.add("SCL", 1, (level) => this.selected && this.clock(level));
  private readonly sdi = this.add(
    "SDI",
    0,
    () => this.selected && this.rules.atLeast("hold", "SDI's hold time", this.roseAt, this.times.dataHold),
  );
  protected readonly sdo = this.add("SDO", 0);
  private selected = false;
  /** The board was reset under this /CS. */
  protected abandoned = false;
  /** When SCL last rose under this /CS. */
  protected roseAt = -Infinity;

  constructor(
    rules: Rules,
    private readonly times: SerialTimes,
  ) {
    super(rules);
  }

  protected abstract beginFrame(): void;
  /** SCL has fallen, which is when SDO changes. */
  protected abstract shift(): void;
  /** SCL is rising. */
  protected abstract sample(bit: Level): void;
  /** What is wrong with a frame that ends here, if anything. */
  protected abstract unfinished(): string | undefined;

  powerOn(): void {
    this.selected = false;
    this.sdo.drive(undefined);
  }

  override abandonFrame(): void {
    this.abandoned = true;
  }

  override checkAccess(): void {
    if (this.sdo.output !== undefined && !this.scl.level)
      this.rules.atLeast("access", "the wait for SDO", this.scl.changedAt, this.times.access);
  }

  private select(): void {
    if (!this.scl.level && !this.cs.isAdrift)
      this.rules.report("frame", "/CS fell while SCL was low; the clock must idle high (SPI mode 3)");
    this.selected = true;
    this.abandoned = false;
    this.roseAt = -Infinity;
    this.beginFrame();
  }

  private deselect(): void {
    if (!this.selected) return;
    this.rules.atLeast("hold", "/CS's hold time", this.roseAt, this.times.selectHold);
    const problem = this.unfinished();
    if (problem && !this.abandoned) this.rules.report("frame", `/CS rose ${problem}`);
    this.powerOn();
  }

  private clock(level: Level): void {
    const { rules, times } = this;
    if (!level && this.roseAt === -Infinity)
      rules.atLeast("setup", "/CS's setup time", this.cs.changedAt, times.selectSetup);
    rules.atLeast("pulse", `SCL's ${level ? "low" : "high"} time`, this.scl.changedAt, times.pulse);
    if (!level) return this.shift();
    rules.atLeast("cycle", "SCL's cycle", this.roseAt, times.cycle);
    rules.atLeast("setup", "SDI's setup time", this.sdi.changedAt, times.dataSetup);
    this.strobes++;
    this.sample(this.sdi.level);
    this.roseAt = rules.clock.now;
  }
}
