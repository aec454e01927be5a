// The public API. It is also the package's editor types, and no name in it is ever minified.

export type Ws0010Font = "japanese" | "european1" | "russian" | "european2";
export type Us2066Font = "A" | "B" | "C";
export type Align = "left" | "center" | "right";
export type CursorStyle = "off" | "line" | "blink" | "block" | "invert";

/** Rows from the top: numbers with bit 4 leftmost, or pictures such as `"#...#"`. */
export type Glyph = { readonly length: number; readonly [row: number]: number | string };

/** A US2066's panel registers. */
export interface Panel {
  /** COM/SEG direction command, 4 to 7. */
  direction?: number;
  /** Register DA. */
  segPins?: number;
  /** Register D5. */
  clock?: number;
  /** Register D9. */
  phase?: number;
  /** Register DB. */
  vcomh?: number;
}

/** A module that the model table lacks. */
export interface Geometry extends Panel {
  controller: "WS0010" | "US2066";
  cols: number;
  rows: number;
}

/** A port expander's pin, as Espruino's MCP23017 module makes. It may stand for any pin of a parallel bus. */
export interface VirtualPin {
  write(level: number): void;
  read?(): number | boolean;
  mode?(mode: string): void;
}

/** Which of a PCF8574's ports, 0 to 7, carries each line. `data` is DB4 to DB7. */
export interface BackpackMap {
  rs: number;
  rw: number;
  e: number;
  data: number[];
}

export interface Options {
  /** A part number, whole or as its family, in any letter case. */
  model: string | Geometry;
  /** Take the pins from the running board's profile. */
  bus?: "4bit" | "8bit" | "8080" | "serial" | "i2c";
  rs?: Pin;
  rw?: Pin;
  e?: Pin;
  wr?: Pin;
  rd?: Pin;
  /** DB4 to DB7, or DB0 to DB7. */
  data?: Pin[];
  cs?: Pin;
  scl?: Pin;
  sdi?: Pin;
  sdo?: Pin;
  /** Set up by you, in mode 3. */
  spi?: SPI;
  /** Set up by you. */
  i2c?: I2C;
  /** The 7-bit I2C address. */
  address?: number;
  /** A PCF8574's map, or the chip of Adafruit's backpack. */
  backpack?: BackpackMap | "mcp23008";
  /** The US2066's /RES. */
  reset?: Pin;
  font?: Ws0010Font | Us2066Font;
  /** Allow the European fonts on four data lines. */
  forceFont?: boolean;
  /** Poll the busy flag. */
  busy?: boolean;
  /** Time allowed for a byte when not polling. */
  waitUs?: number;
  powerUpMs?: number;
  /** `"word"` breaks rows at spaces. `false` lets text and the cursor run on into the hidden columns. */
  wrap?: boolean | "word";
  /** What `print` does past the last row. */
  overflow?: "drop" | "scroll";
  /** Strings are ROM codes, as in the HD44780 module. */
  raw?: boolean;
  /** The WS0010's one-line modes. */
  oneLine?: "5x8" | "5x10";
  /** Check the display at this interval and restore it when it is wrong. */
  healMs?: number;
}

export interface Stoppable {
  stop(): void;
}

export interface RowCalls {
  /** Sets the whole screen and sends only what changed. */
  show(textOrRows: unknown): void;
  /** Sets one row. */
  line(row: number, text: unknown, align?: Align): void;
  /** Sets part of a row. Returns whether all of the text fitted. */
  field(x: number, y: number, width: number, text: unknown, align?: Align): boolean;
}

export interface BasicCalls {
  /** Writes at the cursor, wrapping row by row. */
  print(value: unknown): void;
  clear(): void;
  home(): void;
  setCursor(x: number, y: number): void;
  cursor(style?: CursorStyle | boolean | number | null): void;
  on(): void;
  off(): void;
  /** Brings the chip back from any state and redraws everything. */
  restore(powerUpMs?: number): void;
}

export interface CoreCalls extends RowCalls, BasicCalls {
  /** Stops every timer. */
  close(): void;
  /** Whether this build has the call. One that a trimmed build leaves out throws. */
  has(call: string): boolean;
}

export interface TimerCalls {
  /** A timeout that `close` stops. What its action draws does not wake the screen saver. */
  after(ms: number, action: () => void): Stoppable;
  /** Whether `show` was given these rows, and nothing has been written since. */
  shows(rows: string[]): boolean;
}

export interface FlowCalls {
  /** How many cells the text takes. */
  measure(text: unknown): number;
}

export interface BlinkCalls {
  /** Those cells blink, whatever is written there meanwhile. A period is one showing and one hiding. */
  blink(x: number, y: number, width: number, periodMs?: number): Stoppable;
}

export interface GlyphCalls {
  /** Takes a slot for good. Print it as `"\x00"` to `"\x07"`. */
  createChar(slot: number, rows: Glyph): void;
  /** Gives any character a glyph, loaded when text uses it. */
  defineChar(character: string, rows: Glyph): void;
}

export interface EntryCalls {
  /** Positive moves the cursor right. */
  moveCursor(cells: number): void;
  /** Which way the cursor moves as `print` writes, and whether the display shifts to follow it. */
  setEntry(direction: "right" | "left", autoShift?: boolean): void;
}

export interface ChipModeCalls {
  /** 0 to 1. A WS0010 has two levels, and is dim below 0.5. */
  setBrightness(level: number): void;
  setFont(name: Ws0010Font | Us2066Font): void;
  /** Positive moves the text left. Only a US2066 can shift chosen rows. */
  scroll(cells: number, rows?: number[]): void;
  /** Stops the timers, blanks the panel and waits until power may be cut. */
  powerDown(): void;
}

export interface ModeCalls extends EntryCalls, ChipModeCalls {}

/** They need a US2066. */
export interface EffectCalls {
  setReverse(on: boolean): void;
  /** Blinks the rows of user glyphs that have bit 7 set. */
  setGlyphBlink(on: boolean): void;
  setMirror(on: boolean): void;
  setRotation(degrees: 0 | 180): void;
  /** Which rows are tall. Two-row glass has only `"top"`. */
  setDoubleHeight(layout: "off" | "top" | "middle" | "bottom" | "both"): void;
  /** `step` is 0 (fast) to 15. */
  fade(mode: "off" | "out" | "pulse", step?: number): void;
  /** Offsets rows to the left by 0 to 48 dots. */
  scrollDots(dots: number, rows?: number[]): void;
}

/** The first release's name for them. */
export type Us2066Calls = EffectCalls;

export interface RawCalls {
  /** One raw byte. */
  write(byte: number, isCommand?: boolean | number): void;
}

export interface ReadCalls {
  status(): { busy: boolean; address: number };
  /** A row's codes, as the chip holds them. */
  read(row: number): string;
  /** A slot's rows, as the chip holds them. */
  readChar(slot: number): number[];
}

export interface GraphicsCalls {
  /** WS0010 only. Draw, then `flip()`. */
  graphics(): Graphics;
}

export interface SelfTestResult {
  ok: boolean;
  /** Each names a wire by its label on the header. */
  faults: string[];
  /** Set where nothing can be read, and a test pattern was drawn instead. */
  pattern?: true;
}

export interface SelfTestCalls {
  selfTest(): SelfTestResult;
}

/** A number, or what a sensor gives when it fails. */
export type Reading = number | string | null | undefined;

export interface WidgetCalls {
  /** A horizontal bar, filled from 0 to 1. A failed reading leaves it empty. */
  bar(x: number, y: number, width: number, fraction: Reading): void;
  /** The last `width` values, one a cell. A failed reading leaves a gap. */
  sparkline(x: number, y: number, width: number, values: Sequence<Reading>, min?: number, max?: number): void;
  /** Digits, `:`, `-`, `.` and spaces, over rows `y` and `y + 1`; `;` is a blank as wide as `:`. Returns whether they fitted. */
  bigDigits(x: number, y: number, width: number, text: unknown, align?: Align): boolean;
  /** It rests for `restMs` whenever the text is at its start. */
  marquee(x: number, y: number, width: number, text: unknown, stepMs?: number, restMs?: number): Stoppable;
  /** Both times count from the last change, or with `idle: "input"` from the last `wake`. */
  screenSaver(dimMs: number, offMs: number, options?: { idle?: "change" | "input" }): Stoppable;
  /** Wakes the glass and restarts the idle time. Returns whether it was dim or blank. */
  wake(): boolean;
}

export interface Display
  extends
    CoreCalls,
    FlowCalls,
    BlinkCalls,
    TimerCalls,
    GlyphCalls,
    ModeCalls,
    EffectCalls,
    RawCalls,
    ReadCalls,
    GraphicsCalls,
    SelfTestCalls,
    WidgetCalls {
  readonly cols: number;
  readonly rows: number;
}

/** Runs once, when a display that starts in the background is ready or has failed to. */
export type OnReady = (error?: Error) => void;
