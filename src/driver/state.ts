// Everything that one display remembers, beside its options. It is one object, worked on by module-level functions,
// because on Espruino a closure costs three more blocks than a plain function, and costs them again for each display.
import type { Display, Stoppable } from "./api";
import type { Us2066 } from "./controller/us2066";
import type { Alphabet } from "./text/alphabet";

export interface State extends Us2066, Alphabet {
  /** The columns that `print` and the cursor may use. */
  reach: number;
  /** For each row, the command that addresses its first cell. */
  starts: number[];
  /** The codes that the chip holds for each row. Missing when unknown. */
  held: string[];
  /** What `show` last put in each row, so that it can skip the same again. Gone once anything else wrote there. */
  shown: unknown[];
  fontName: unknown;
  /** The wait before a start, in milliseconds. */
  startMs: number;
  x: number;
  y: number;
  /** The entry mode that `print` follows. */
  entry: number;
  /** Each row's net shift to the left. */
  shifts: number[];
  /** Sets the screen saver's depth. Changes call it with `Doze.Awake`. */
  wake?: ((depth: number) => void) | 0;
  dozeTimer?: Stoppable;
  /** The running timers, by id. */
  timers: Record<number, Stoppable>;
}

/** The display as its own calls see it. */
export type Self = State & Display;
export type Calls<T> = T & ThisType<Self>;
