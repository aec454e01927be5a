// Everything that one display remembers. It is one object, worked on by module-level functions, because
// on Espruino a closure costs three more blocks than a plain function, and costs them again for each display.
import type { Display } from "./api";
import type { Us2066 } from "./controller/us2066";
import type { Alphabet } from "./text/alphabet";

export interface State extends Us2066, Alphabet {
  cols: number;
  rows: number;
  /** Cells of memory in a row, hidden columns included. */
  span: number;
  /** The columns that `print` and the cursor may use. */
  reach: number;
  /** For each row, the command that addresses its first cell. */
  starts: number[];
  /** The codes that the chip holds for each row, and at `Held.Glyphs` for CGRAM. Missing when unknown. */
  held: string[];
  /** What `show` last put in each row, so that it can skip the same again. Gone once anything else wrote there. */
  shown: unknown[];
  /** The wiring can read. */
  readable: boolean;
  x: number;
  y: number;
  /** The glass shows graphics or a test pattern, and the next text call must redraw. */
  away: boolean;
  /** Redraws the canvas while in graphic mode. */
  reflip?: () => void;
  /** Tells the screen saver of a change. */
  wake?: (() => void) | 0;
  stopSaver?: (() => void) | 0;
  /** What `close` calls. */
  stops: (() => void)[];
  /** The last bytes came from `write`, so the chip is where the user left it. */
  direct?: boolean;
  /** Where raw data goes: a CGRAM address, or a `RawTarget`. */
  rawAt: number;
}

/** The display as its own calls see it. */
export type Self = State & Display;
export type Calls<T> = T & ThisType<Self>;
