import type { Rules } from "../rules.js";

export interface Transfer {
  kind: "command" | "data" | "status" | "read";
  byte: number;
  /** Nanoseconds since power-on. */
  time: number;
}

export interface Cell {
  code: number;
  /** Its dots from the top, bit 4 leftmost. */
  rows: number[];
  /** The CGRAM slot that it shows, if it is not from the ROM. */
  slot?: number;
  /** It was written under another segment direction, and is drawn back to front. */
  garbled?: boolean;
}

/** A row of text that the glass shows. */
export interface TextRow {
  cells: Cell[];
  /** It is twice as high, and covers the next row of the glass too. */
  tall: boolean;
  /** The column of the address counter, where it is in this row. */
  cursorAt?: number;
}

export type Orientation = "upright" | "mirrored" | "flipped" | "rotated";

/** What the glass shows. */
export interface View {
  on: boolean;
  /** 0 to 1. */
  brightness: number;
  font: string;
  /** Empty in graphic mode. */
  text: TextRow[];
  /** In graphic mode, a byte for each column of each band, bit 0 at the top. */
  graphics?: number[][];
  cursor: "off" | "line" | "blink" | "block" | "invert";
  /** Whether blinking things are in the second half of their period. */
  blinkPhase: boolean;
  reverse: boolean;
  glyphBlink: boolean;
  orientation: Orientation;
  /** For each row, how many dots it is scrolled to the left. */
  dotOffsets: number[];
}

/** A whole number below `limit`. */
export type Random = (limit: number) => number;

export const SPACE = 0x20;
export const modulo = (n: number, size: number): number => ((n % size) + size) % size;
export const hex = (byte: number): string => "0x" + byte.toString(16).toUpperCase().padStart(2, "0");

/** What the two controllers have in common. Fields carry the sheets' names. */
export abstract class Chip {
  readonly ddram = new Uint8Array(128);
  readonly cgram = new Uint8Array(64);
  /** The address counter, and whether it points into CGRAM. */
  AC = 0;
  inCgram = false;
  ID = true;
  S = false;
  D = false;
  C = false;
  B = false;
  busyUntil = 0;
  stuckBusy = false;
  onTransfer?: (transfer: Transfer) => void;

  constructor(
    protected readonly rules: Rules,
    readonly cols: number,
    readonly rows: number,
  ) {}

  protected get now(): number {
    return this.rules.clock.now;
  }

  get busy(): boolean {
    return this.stuckBusy || this.now < this.busyUntil;
  }

  protected get cursorStyle(): View["cursor"] {
    return this.C ? (this.B ? "block" : "line") : this.B ? "blink" : "off";
  }

  protected log(kind: Transfer["kind"], byte: number): number {
    this.onTransfer?.({ kind, byte, time: this.now });
    return byte;
  }

  /** A busy chip drops the byte. `startedBusy` says that it was busy at the first of two nibbles. */
  write(isData: boolean, byte: number, startedBusy = false): void {
    this.log(isData ? "data" : "command", byte);
    if (this.busy || startedBusy)
      this.rules.report("busy", `${isData ? "data" : "instruction"} ${hex(byte)} came while the chip was busy`);
    else if (isData) this.writeData(byte);
    else this.execute(byte);
  }

  readStatus(): number {
    return this.log("status", (this.busy ? 0x80 : 0) | this.AC);
  }

  /** `poweredAt` is when the supply came up. CGRAM starts with junk. */
  powerOn(_poweredAt: number): void {
    this.ddram.fill(SPACE);
    this.cgram.forEach((_, i) => (this.cgram[i] = (i * 73 + 46) & 0xff));
    Object.assign(this, { AC: 0, inCgram: false, ID: true, S: false, D: false, C: false, B: false, busyUntil: 0 });
  }

  /** Puts every register and all memory in a random state. */
  scramble(random: Random): void {
    for (const memory of [this.ddram, this.cgram]) memory.forEach((_, i) => (memory[i] = random(256)));
    for (const bit of ["inCgram", "ID", "S", "D", "C", "B"] as const) this[bit] = !random(2);
    this.AC = random(20);
  }

  protected setDisplayControl(byte: number): void {
    [this.D, this.C, this.B] = [4, 2, 1].map((bit) => !!(byte & bit));
  }

  protected setEntryMode(byte: number): void {
    [this.ID, this.S] = [2, 1].map((bit) => !!(byte & bit));
  }

  protected abstract execute(byte: number): void;
  protected abstract writeData(byte: number): void;
  abstract readData(): number;
  abstract view(): View;
}
