import { readRom, WS0010_FONTS } from "../../data/roms.js";
import { MS, US } from "../clock.js";
import type { Rules } from "../rules.js";
import { type Cell, Chip, hex, modulo, type Random, SPACE, type TextRow, type View } from "./chip.js";
import type { Readings } from "./readings.js";

const LINE_2 = 0x40;
const GRAPHIC_COLUMNS = 100;
const BLINK_NS = 409.6 * MS;

export class Ws0010 extends Chip {
  DL = true;
  N = false;
  F = false;
  FT = 0;
  GC = false;
  PWR = true;
  /** The display's shift to the left. */
  shift = 0;
  GXA = 0;
  GYA = 0;
  readonly gram = [new Uint8Array(GRAPHIC_COLUMNS), new Uint8Array(GRAPHIC_COLUMNS)];
  /** The parallel port sets this while four bits are in use. */
  onFourBits = false;
  /** From power-on, a five-zero sync or a change of DL until the first instruction of the program proper. */
  atHead = true;
  private converterCycled = false;
  private readIsValid = false;
  private clearedAt = -Infinity;

  constructor(
    rules: Rules,
    cols: number,
    rows: number,
    readonly readings: Readings,
  ) {
    super(rules, cols, rows);
  }

  override powerOn(poweredAt: number): void {
    super.powerOn(poweredAt);
    Object.assign(this, { DL: true, N: false, F: false, FT: 0, GC: false, PWR: true, shift: 0, atHead: true });
    this.converterCycled = this.readIsValid = this.stuckBusy = false;
    this.busyUntil = poweredAt + this.readings.powerOnMs * MS;
  }

  override scramble(random: Random): void {
    super.scramble(random);
    for (const bit of ["DL", "N", "F", "GC", "PWR"] as const) this[bit] = !random(2);
    for (const band of this.gram) band.forEach((_, x) => (band[x] = random(256)));
    this.FT = random(4);
    this.shift = random(40);
    this.atHead = this.converterCycled = false;
    // It may be in the middle of a Clear.
    this.busyUntil = this.now + random(2) * this.readings.clearUs * US;
  }

  private get lineLength(): number {
    return this.readings.lineCells * (this.N ? 1 : 2);
  }

  private moveAddress(step: number): void {
    const { lineLength } = this;
    if (this.inCgram) this.AC = modulo(this.AC + step, this.cgram.length);
    else if (!this.N) this.AC = modulo(this.AC + step, lineLength);
    else {
      const place = modulo((this.AC >> 6) * lineLength + (this.AC % LINE_2) + step, lineLength * 2);
      this.AC = Math.floor(place / lineLength) * LINE_2 + (place % lineLength);
    }
  }

  private goHome(): void {
    this.AC = this.shift = 0;
    this.inCgram = false;
  }

  protected execute(byte: number): void {
    this.busyUntil = this.now + this.readings.byteUs * US;
    if (byte & 0xc0) this.setAddress(byte);
    else if (byte & 0x20) this.setFunction(byte);
    else if (byte & 0x10) this.shiftOrSetMode(byte);
    else if (byte & 0x08) {
      this.setDisplayControl(byte);
      this.atHead = false;
    } else if (byte & 0x04) this.setEntryMode(byte);
    else if (byte & 0x02) this.goHome();
    else if (byte) this.clear();
  }

  private setAddress(byte: number): void {
    this.readIsValid = true;
    if (this.GC) {
      if (byte & 0x80) this.GXA = byte & 0x7f;
      else this.GYA = byte & 1;
    } else {
      this.inCgram = !(byte & 0x80);
      this.AC = byte & (this.inCgram ? 0x3f : 0x7f);
    }
  }

  private setFunction(byte: number): void {
    const DL = !!(byte & 0x10);
    const exempt = (this.atHead ||= DL !== this.DL);
    if (!exempt && this.D && this.readings.functionSet === "displayOff")
      return this.rules.report("function-set", `Function Set ${hex(byte)} came with the display on`);
    if (!exempt && this.readings.functionSet === "head") return;
    Object.assign(this, { DL, N: !!(byte & 8), F: !!(byte & 4), FT: byte & 3 });
  }

  private shiftOrSetMode(byte: number): void {
    const step = byte & 4 ? 1 : -1;
    if ((byte & 3) === 3) {
      this.converterCycled ||= !this.PWR && !!(byte & 4);
      this.GC = !!(byte & 8);
      this.PWR = !!(byte & 4);
    } else if (byte & 8) this.shift -= step;
    else this.moveAddress(step);
  }

  private clear(): void {
    this.clearedAt = this.now;
    this.busyUntil = this.now + this.readings.clearUs * US;
    // Clear is unreliable in graphic mode; here it does nothing.
    if (this.GC) return;
    this.ddram.fill(SPACE);
    if (!this.readings.clearGoesHome) return;
    this.goHome();
    this.ID = true;
  }

  protected writeData(byte: number): void {
    const step = this.ID ? 1 : -1;
    this.busyUntil = this.now + this.readings.byteUs * US;
    this.readIsValid = this.atHead = false;
    if (this.GC) {
      this.gram[this.GYA][this.GXA] = byte;
      if (this.readings.graphicsEraseText) this.ddram[this.GYA * LINE_2 + (this.GXA % LINE_2)] = byte;
      this.GXA = modulo(this.GXA + step, GRAPHIC_COLUMNS);
      return;
    }
    if (this.FT & 1 && this.onFourBits && this.readings.europeanFreezes) {
      this.stuckBusy = true;
      this.rules.report("font", "a European font was used on four bits");
    }
    if (!this.inCgram && this.AC % (this.N ? LINE_2 : 128) >= this.lineLength)
      this.rules.report("address", `data went to ${hex(this.AC)}, past the end of its line`);
    (this.inCgram ? this.cgram : this.ddram)[this.AC] = byte;
    this.moveAddress(step);
    if (this.S && !this.inCgram) this.shift += step;
  }

  override readStatus(): number {
    if (this.readings.pollAfterClearHangs && this.now - this.clearedAt < 2 * MS && !this.stuckBusy) {
      this.stuckBusy = true;
      this.rules.report("poll-after-clear", "the busy flag was read within 2 ms of Clear");
    }
    return super.readStatus();
  }

  readData(): number {
    if (this.busy) this.rules.report("busy", "RAM was read while the chip was busy");
    else if (!this.readIsValid)
      this.rules.report("stale-read", "RAM was read with no address set since the last write");
    const byte = (this.inCgram ? this.cgram : this.ddram)[this.AC];
    this.moveAddress(this.ID ? 1 : -1);
    this.busyUntil = this.now + this.readings.byteUs * US;
    return this.log("read", byte);
  }

  private cell(code: number): Cell {
    const tall = this.F && !this.N;
    const height = tall ? 11 : 8;
    if (code >= 16) return { code, rows: [...readRom(WS0010_FONTS[this.FT]).get(code)!.rows, 0].slice(0, height) };
    const slot = tall ? (code >> 1) & 3 : code & 7;
    const start = slot * (tall ? 16 : 8);
    return { code, slot, rows: [...this.cgram.subarray(start, start + height)].map((row) => row & 31) };
  }

  private textRow(row: number): TextRow {
    // The third and fourth rows continue the first two lines.
    const addresses = Array.from(
      { length: this.cols },
      (_, x) => (row & 1) * LINE_2 + modulo((row >> 1) * this.cols + x + this.shift, this.lineLength),
    );
    const cursorAt = this.inCgram ? -1 : addresses.indexOf(this.AC);
    return {
      cells: addresses.map((address) => this.cell(this.ddram[address])),
      tall: false,
      cursorAt: cursorAt < 0 ? undefined : cursorAt,
    };
  }

  view(): View {
    const columns = Math.min(this.cols * 5, GRAPHIC_COLUMNS);
    const shifted = (band: Uint8Array): number[] =>
      Array.from({ length: columns }, (_, x) => band[modulo(x + this.shift, GRAPHIC_COLUMNS)]);
    return {
      on: this.D && (this.converterCycled || !this.PWR || !this.readings.needsPowerCycle),
      brightness: this.PWR ? 1 : 0.25,
      font: WS0010_FONTS[this.FT],
      text: Array.from({ length: this.GC ? 0 : this.N ? this.rows : 1 }, (_, row) => this.textRow(row)),
      graphics: this.GC ? this.gram.slice(0, this.rows).map(shifted) : undefined,
      cursor: this.cursorStyle,
      blinkPhase: Math.floor(this.now / BLINK_NS) % 2 === 1,
      reverse: false,
      glyphBlink: false,
      orientation: "upright",
      dotOffsets: [],
    };
  }
}
