// An I2C target, from the wires up to bytes.
import type { Rules } from "../rules.js";
import type { Terminal } from "../wire.js";
import { Port } from "./port.js";

/** Fast mode. */
const I2C_CYCLE_NS = 2500;

export abstract class I2cTarget extends Port {
  /** How many more bytes it acknowledges, address bytes included. */
  acknowledges = Infinity;
  private readonly scl: Terminal = this.add(
    "SCL",
    1,
    (level) => this.phase !== "idle" && (level ? this.sample() : this.shift()),
  );
  private readonly sda: Terminal = this.add("SDA", 1, (level) => this.scl.level && this.startOrStop(level));
  private phase: "idle" | "address" | "write" | "read" = "idle";
  private clocks = 0;
  private byte = 0;
  private wantsMore = false;
  private roseAt = -Infinity;

  constructor(
    rules: Rules,
    readonly address: number,
  ) {
    super(rules);
    for (const line of [this.scl, this.sda]) Object.assign(line, { pull: 1, openDrain: true });
  }

  powerOn(): void {
    this.phase = "idle";
    this.sda.drive(undefined);
  }

  private startOrStop(level: number): void {
    this.phase = level ? "idle" : "address";
    this.clocks = 0;
    this.roseAt = -Infinity;
  }

  protected checkCycle(startedAt: number): void {
    this.rules.atLeast("cycle", "SCL's cycle", startedAt, I2C_CYCLE_NS);
  }

  private sample(): void {
    if (this.phase !== "address") this.checkCycle(this.roseAt);
    this.roseAt = this.rules.clock.now;
    if (++this.clocks === 9) this.wantsMore = !this.sda.level;
    else if (this.phase !== "read") this.byte = ((this.byte << 1) | this.sda.level) & 0xff;
  }

  private shift(): void {
    if (this.clocks === 9) {
      this.clocks = 0;
      this.strobes++;
      if (this.phase === "address") this.phase = this.byte & 1 ? "read" : "write";
      if (this.phase === "read" && this.wantsMore) this.byte = this.transmit();
      else if (this.phase === "read") this.phase = "idle";
    }
    const pullsLow =
      this.phase === "read"
        ? this.clocks < 8 && !((this.byte << this.clocks) & 0x80)
        : this.clocks === 8 && this.accept();
    this.sda.drive(pullsLow ? 0 : undefined);
  }

  private accept(): boolean {
    if ((this.phase === "address" && this.byte >> 1 !== this.address) || this.acknowledges-- <= 0) {
      this.phase = "idle";
      return false;
    }
    if (this.phase === "write") this.receive(this.byte);
    else this.begin(!!(this.byte & 1));
    return true;
  }

  protected abstract begin(reading: boolean): void;
  protected abstract receive(byte: number): void;
  protected abstract transmit(): number;
}
