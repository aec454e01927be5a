// What every controller offers. A controller turns meanings into instructions, and remembers the modes that the chip
// should have; it knows no pin.
import type { Options } from "../api";
import type { Bus } from "../bus/bus";
import type { Model } from "../setup/models";

export const enum Doze {
  Awake,
  Dim,
  Blank,
}

export const enum Rows {
  All = 0b1111,
}

/** How glyph memory is laid out. */
export interface GlyphLayout {
  /** The rows of a glyph. */
  glyphHeight: number;
  /** The bytes from one slot to the next. */
  slotSize: number;
  /** The code that shows slot 0. */
  firstSlotCode: number;
  /** The largest number that a glyph's row can be. */
  largestRow: number;
}

export type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** See base.ts. */
export interface Base {
  /** A transfer failed, or the chip has not been started. Nothing is sent until `synchronise`. */
  readonly lost: boolean;
  /** It does not hold the pins, and the chip's supply may be off. */
  readonly released: boolean;
  /** Raw bytes may have changed the chip's modes. */
  readonly strayed: boolean;
  /** It is in graphic mode, which only a dialect enters. */
  showsPicture?: boolean;
  /** 0 to 3 as the display control has it, or one of the chip's own styles. */
  readonly cursorStyle: number;
  readonly level: number;
  readonly doze: Doze;
  /** The place of the font in the model's list. */
  readonly fontNumber: number;

  instruct(instructions: Bytes, data?: string): void;
  /** Runs a use of the bus. The chip counts as lost unless it ends well. */
  guard<T>(use: () => T): T;
  /** Takes the pins, waits for the supply, and leaves the display dark until `brighten`. */
  openBus(powerUpMs?: number): void;
  /** Lets go of the pins, so that the supply may be cut. */
  closeBus(): void;
  /** Notes that nothing is known of the chip. */
  lose(): void;
  /** Turns the display on, if it should be. */
  brighten(): void;
  /** Turns the display off until `brighten`. */
  darken(): void;
  sendControl(): void;
  setOn(on: boolean): void;
  /** Sends bytes as they are. */
  sendRaw(instructions: Bytes, data: string): void;
  /** Notes a raw display control. */
  noteControl(byte: number): void;
  /** Brings back a chip that has strayed. */
  recall(): void;
  /** The instructions that lead back to the basic set, where a dialect has others. */
  unlock?(): Bytes;
}

/** See common.ts. */
export interface Common {
  /** With no codes, it only points the chip at that cell. */
  writeCodes(x: number, y: number, codes: string): void;
  writeGlyphs(slot: number, rows: string): void;
  /** Clears the chip's text. */
  erase(): void;
  awaitClear(): void;
  /** Undoes the chip's shift, but does not forget it. */
  goHome(): void;
  /** Ends a redraw: sets the shift, and turns the display on if it should be. */
  light(): void;
  /** Returns whether the style is a new one. */
  setCursorStyle(style: unknown): boolean;
  setLevel(level: number): void;
  setDoze(doze: Doze): void;
  /** Checks the name and takes the font, which shows after the next start. */
  chooseFont(name: unknown): void;
}

/** See reading.ts. */
export interface Reading {
  /** Throws unless the chip's address counts on as it should, from these or else from each of `probeAddresses`. */
  probe(addresses?: number[]): void;
  /** A quick start and `probe` in one, for trying many guesses at a fault. */
  answers(): boolean;
  readStatus(): number;
  /** Reads from the place that an instruction addresses. */
  readMemory(address: number, count: number): TypedArray;
  readGlyph(slot: number): number[];
}

/** What each controller does in its own way. */
export interface Dialect extends GlyphLayout {
  /** For each row, the instruction that addresses its first cell. */
  rowStarts: number[];
  /** Whether a start-up may read, to see that the chip is there. */
  probes: boolean;
  /** Addresses that, between them, make each bit of the address counter carry; and the address that follows each. */
  probeAddresses: number[];
  addressAfter?(address: number): number;
  /** The names of the cursor styles, in the order of their numbers. */
  cursorStyles: string;
  clearSeconds: number;
  homeSeconds: number;
  /** The first read of memory after an address is void, and the bus does not drop it by itself. */
  dummyReads?: boolean;
  /** Reaches a known width, font and line mode from any state. */
  synchronise(powerUpMs?: number): void;
  /** The least that can bring it into step, which is enough to try whether it answers. */
  wakeUp(): void;
  /** Sends the brightness and the modes that go with it. None of that flickers. */
  sendModes(): void;
  checkFont?(name: unknown, fontNumber: number): void;
  /** The instruction that chooses an instruction set; the bits of it that may vary; and the one that leaves text's. */
  switchOp: number;
  switchBits: number;
  divertingBit: number;
  /** Text does not survive that other instruction set. */
  diversionErases?: boolean;
  /** Chooses the rows that shift instructions move; with no mask, every row again. */
  selectRows?(mask?: number): void;

  /** Where there is a graphic mode. This sets every mode for it, or else for text. The display should be dark. */
  showPicture?(wanted: boolean): void;
  writeColumns?(band: number, next: string, old: string): void;

  /** Takes and sends effects, where there are any. Returns whether they are new. */
  setEffects?(effects: Partial<Effects>): boolean;
}

export interface Effects {
  reversed: boolean;
  glyphBlink: boolean;
  mirrored: boolean;
  rotated: boolean;
  /** 0 for none, or else 1 to 4: the bottom row, the middle one, both, the top one. */
  tallRows: number;
  /** 0 for none, 1 to fade out, 2 to pulse. */
  fading: number;
  fadeStep: number;
  dots: number;
  dotRows: number;
}

/** The display's shift; see shift.ts. A build without the modes has none. */
export interface Shifting {
  /** Each row's net shift to the left. */
  readonly shifts: number[];
  /** A bit for each row in the user's list, or for all when there is no list. */
  maskOf(rows: unknown): number;
  noteShift(cells: number, mask: number): void;
  sendShift(cells: number, mask: number): void;
  /** Sends the shift again, after Home. */
  resendShifts(): void;
  /** Returns whether there was any. */
  forgetShifts(): boolean;
}

/** A controller is made a layer at a time, and each layer's type has only those before it. */
export type Speaking = Base & Dialect & Partial<Shifting>;
export type Controller = Speaking & Common & Reading;

/** Adds a controller's own ways to the base. */
export type AddDialect = (chip: Base, bus: Bus, model: Model, options: Options) => asserts chip is Base & Dialect;
