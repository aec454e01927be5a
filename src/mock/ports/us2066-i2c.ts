import { hex } from "../chips/chip.js";
import type { Us2066 } from "../chips/us2066.js";
import { US } from "../clock.js";
import type { Rules } from "../rules.js";
import type { Terminal } from "../wire.js";
import { I2cTarget } from "./i2c-target.js";

const CO = 0x80;
const DC = 0x40;
const PART_ID = 0x21;

export class Us2066Port extends I2cTarget {
  private control = 0;
  private expectsControl = true;
  private bytesRead = 0;
  private readonly reset: Terminal = this.add("/RES", 1, (level) => {
    if (level) this.rules.atLeast("pulse", "the pulse of /RES", this.reset.changedAt, 3 * US);
    this.chip.powerOn(this.rules.clock.now);
  });

  constructor(
    rules: Rules,
    private readonly chip: Us2066,
    address: number,
  ) {
    super(rules, address);
  }

  protected override get awake(): boolean {
    return !!this.reset.level;
  }

  protected begin(): void {
    this.expectsControl = true;
    this.bytesRead = 0;
  }

  protected receive(byte: number): void {
    if (!this.expectsControl) this.chip.write(!!(this.control & DC), byte);
    else if ((this.control = byte) & 0x3f) this.rules.report("frame", `${hex(byte)} is no control byte`);
    this.expectsControl = !this.expectsControl && !!(this.control & CO);
  }

  protected transmit(): number {
    const first = !this.bytesRead++;
    if (this.control & DC) return first ? 0 : this.chip.readData();
    return first ? this.chip.readStatus() : PART_ID;
  }
}
