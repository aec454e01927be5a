// The expander on the common backpack. A port that is set high is only pulled up, and so can be read.
import { Expander } from "./expander.js";

/** 100 kHz, less a tenth: the mock's software I2C runs a little faster than a board's. */
const RATED_CYCLE_NS = 9000;
const TOO_FAST =
  "the I2C clock is over the 100 kHz that a PCF8574 backpack is made for; set the bus up with bitrate: 100000";

export class Pcf8574 extends Expander {
  private hasWarned = false;

  /** Scripts do run these chips in fast mode, so up to that speed it is only a warning. */
  protected override checkCycle(startedAt: number): void {
    super.checkCycle(startedAt);
    if (this.hasWarned || this.rules.clock.now - startedAt >= RATED_CYCLE_NS) return;
    this.hasWarned = true;
    this.rules.warn(TOO_FAST);
  }

  protected begin(): void {}

  protected receive(byte: number): void {
    this.changePorts(byte, (port, mask) => port.driveAndPull(byte & mask ? undefined : 0, 1));
  }

  protected transmit(): number {
    return this.levels;
  }
}
