// The WS0010's serial interface: RS, R/W, then bytes, sampled as SCL rises.
import type { Ws0010 } from "../chips/ws0010.js";
import type { Rules } from "../rules.js";
import { levelOf, type Terminal } from "../wire.js";
import { Port } from "./port.js";

const SERIAL_NS = {
  cycle: 300,
  pulse: 100,
  selectSetup: 150,
  selectHold: 150,
  dataSetup: 100,
  dataHold: 100,
  access: 80,
};
const HEADER_CLOCKS = 2;
const DUMMY_CLOCKS = 8;

export class SerialPort extends Port {
  private readonly cs = this.add("/CS", 1, (level) => (level ? this.deselect() : this.select()));
  private readonly scl: Terminal = this.add("SCL", 1, (level) => this.selected && this.clock(level));
  private readonly sdi = this.add(
    "SDI",
    0,
    () => this.selected && this.rules.atLeast("hold", "SDI's hold time", this.roseAt, SERIAL_NS.dataHold),
  );
  private readonly sdo = this.add("SDO", 0);
  private selected = false;
  private abandoned = false;
  private roseAt = -Infinity;
  private clocks = 0;
  private isData = false;
  private reading = false;
  private byte = 0;

  constructor(
    rules: Rules,
    private readonly chip: Ws0010,
  ) {
    super(rules);
  }

  powerOn(): void {
    this.selected = false;
    this.sdo.drive(undefined);
  }

  override abandonFrame(): void {
    this.abandoned = true;
  }

  override checkAccess(): void {
    if (this.sdo.output !== undefined && !this.scl.level)
      this.rules.atLeast("access", "the wait for SDO", this.scl.changedAt, SERIAL_NS.access);
  }

  private select(): void {
    if (!this.scl.level)
      this.rules.report("frame", "/CS fell while SCL was low; the clock must idle high (SPI mode 3)");
    this.selected = true;
    this.abandoned = false;
    this.clocks = 0;
    this.roseAt = -Infinity;
  }

  private deselect(): void {
    if (!this.selected) return;
    this.rules.atLeast("hold", "/CS's hold time", this.roseAt, SERIAL_NS.selectHold);
    // An unfinished byte is dropped. Zeros are an 8-bit SPI's padding.
    const unfinished = (this.clocks - HEADER_CLOCKS) % 8;
    if (!this.reading && unfinished > 0 && this.byte & ((1 << unfinished) - 1) && !this.abandoned)
      this.rules.report("frame", `/CS rose ${unfinished} bits into a byte`);
    this.powerOn();
  }

  private clock(level: number): void {
    if (!this.clocks && !level)
      this.rules.atLeast("setup", "/CS's setup time", this.cs.changedAt, SERIAL_NS.selectSetup);
    this.rules.atLeast("pulse", `SCL's ${level ? "low" : "high"} time`, this.scl.changedAt, SERIAL_NS.pulse);
    if (level) this.sample();
    else if (this.reading && this.clocks >= HEADER_CLOCKS + DUMMY_CLOCKS) {
      const bit = this.clocks - HEADER_CLOCKS - DUMMY_CLOCKS;
      if (!bit) this.byte = this.isData ? this.chip.readData() : this.chip.readStatus();
      this.sdo.drive(levelOf((this.byte << bit) & 0x80));
    }
  }

  private sample(): void {
    this.rules.atLeast("cycle", "SCL's cycle", this.roseAt, SERIAL_NS.cycle);
    this.rules.atLeast("setup", "SDI's setup time", this.sdi.changedAt, SERIAL_NS.dataSetup);
    this.roseAt = this.rules.clock.now;
    this.strobes++;
    const bit = this.sdi.level;
    if (++this.clocks === 1) [this.isData, this.reading] = [!!bit, false];
    else if (this.clocks === HEADER_CLOCKS) this.reading = !!bit;
    else if (!this.reading) {
      this.byte = ((this.byte << 1) | bit) & 0xff;
      if ((this.clocks - HEADER_CLOCKS) % 8) return;
      if (!this.isData && this.clocks > HEADER_CLOCKS + 8)
        this.rules.report("frame", "a second instruction came under one /CS");
      else this.chip.write(this.isData, this.byte);
    }
  }
}
