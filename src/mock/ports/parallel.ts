// The WS0010's 6800 and 8080 interfaces.
import type { Random } from "../chips/chip.js";
import type { Ws0010 } from "../chips/ws0010.js";
import type { Rules } from "../rules.js";
import { levelOf, type Terminal } from "../wire.js";
import { Port } from "./port.js";

/** Nanoseconds, the same in all four sheets and for both buses. */
const PARALLEL_NS = { addressSetup: 20, cycle: 500, pulse: 250, dataSetup: 40, dataHold: 20, access: 180 };

export class ParallelPort extends Port {
  private readonly address: Terminal[];
  /** DB0 to DB7. */
  private readonly data: Terminal[];
  private active?: { strobe: string; reading: boolean };
  private beganAt = -Infinity;
  private latchedAt = -Infinity;
  /** The first half of a byte on four bits. */
  private half?: { isData: boolean; reading: boolean; byte: number; busy: boolean };
  private zeros = 0;
  private reacting = false;
  private answer = 0;

  constructor(
    rules: Rules,
    private readonly chip: Ws0010,
    intel: boolean,
  ) {
    super(rules);
    this.address = (intel ? ["RS"] : ["RS", "R/W"]).map((label) =>
      this.add(
        label,
        0,
        () => this.active && rules.report("hold", `${label} changed during a pulse of ${this.active.strobe}`),
      ),
    );
    for (const label of intel ? ["/WR", "/RD"] : ["E"]) this.add(label, levelOf(intel), () => this.onEdge(label));
    this.data = Array.from({ length: 8 }, (_, bit) =>
      this.add(`DB${bit}`, bit < 4 ? chip.readings.unwiredLevel : 0, () =>
        rules.atLeast("hold", `DB${bit}'s hold time`, this.latchedAt, PARALLEL_NS.dataHold),
      ),
    );
  }

  powerOn(): void {
    this.active = this.half = undefined;
    this.zeros = 0;
    for (const line of this.data) line.drive(undefined);
  }

  override scramble(random: Random): void {
    this.half =
      this.chip.DL || random(2)
        ? undefined
        : { isData: !random(2), reading: !random(4), byte: random(16) << 4, busy: false };
    this.zeros = random(5);
  }

  override checkAccess(): void {
    if (this.active?.reading) this.rules.atLeast("access", "the wait for read data", this.beganAt, PARALLEL_NS.access);
  }

  private onEdge(strobe: string): void {
    // A strobe that is bridged to a data line follows the chip's own output, and would ring for ever.
    if (this.reacting) return;
    this.reacting = true;
    const asserted = (): boolean => this.terminals.get(strobe)!.level === (strobe === "E" ? 1 : 0);
    if (asserted()) this.begin(strobe, strobe === "E" ? !!this.address[1].level : strobe === "/RD");
    if (!asserted()) this.end(strobe);
    this.reacting = false;
  }

  private begin(strobe: string, reading: boolean): void {
    if (this.active) this.rules.report("frame", "/WR and /RD are low together");
    for (const line of this.address)
      this.rules.atLeast("setup", `${line.name}'s setup time`, line.changedAt, PARALLEL_NS.addressSetup);
    this.rules.atLeast("cycle", `the cycle of ${strobe}`, this.beganAt, PARALLEL_NS.cycle);
    this.beganAt = this.rules.clock.now;
    this.active = { strobe, reading };
    if (!reading) return;
    if (!this.half) this.answer = this.address[0].level ? this.chip.readData() : this.chip.readStatus();
    const lines = this.half ? this.answer << 4 : this.answer;
    for (let bit = this.chip.DL ? 0 : 4; bit < 8; bit++) this.data[bit].drive(levelOf((lines >> bit) & 1));
  }

  private end(strobe: string): void {
    const pulse = this.active?.strobe === strobe && this.active;
    if (pulse) this.active = undefined;
    if (strobe !== "/WR") for (const line of this.data) if (line.output !== undefined) line.drive(undefined);
    if (!pulse) return;
    const { reading } = pulse;
    this.strobes++;
    this.rules.atLeast("pulse", `the pulse of ${strobe}`, this.beganAt, PARALLEL_NS.pulse);
    let byte = 0;
    this.data.forEach((line, bit) => {
      if (reading) return;
      this.rules.atLeast("setup", `${line.name}'s setup time`, line.changedAt, PARALLEL_NS.dataSetup);
      byte |= line.level << bit;
    });
    if (!reading) this.latchedAt = this.rules.clock.now;
    const isData = !!this.address[0].level;
    this.chip.onFourBits = !this.chip.DL;
    if (!this.chip.DL) this.takeNibble(isData, reading, byte >> 4);
    else {
      this.zeros = 0;
      if (!reading) this.chip.write(isData, byte);
    }
  }

  private takeNibble(isData: boolean, reading: boolean, nibble: number): void {
    const { half, chip } = this;
    const zero = !reading && !nibble;
    this.zeros = zero && (!isData || chip.readings.dataZerosSync) ? this.zeros + 1 : 0;
    this.half = half ? undefined : { isData, reading, byte: nibble << 4, busy: chip.busy };
    if (half) {
      // A zero nibble is the documented way out of any half-done transfer.
      if ((half.isData !== isData || half.reading !== reading) && !(zero && !isData))
        this.rules.report("frame", "RS or R/W differs between the two halves of a byte");
      if (!reading && !half.reading) chip.write(half.isData, half.byte | nibble, half.busy);
    }
    if (this.zeros < 5) return;
    this.half = { isData: false, reading: false, byte: 0, busy: false };
    chip.atHead = true;
    if (chip.readings.sixthZero === "newCount") this.zeros = 0;
  }
}
