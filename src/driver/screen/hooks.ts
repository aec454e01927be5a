/** Where parts join in. Each hook has one owner, which sets it only while it has work to do. */
export interface Hooks {
  /** The background start: nothing may be drawn yet. `again` says that the chip's settings have changed. */
  starting?: ((again?: boolean) => void) | null;
  /** Marquees: `length` cells were written, of which only the first `textLength` count if the rest pad a `show`. */
  written?: ((x: number, y: number, length: number, textLength?: number) => void) | null;
  /** Marquees: whether one has this cell. */
  claims?: ((x: number, y: number) => boolean) | null;
  /** Blinking: returns the row as it should look at this moment. */
  mask?: ((cells: string, y: number) => string) | null;
  /** The screen saver: a call has ended. `changed` says that it changed something besides the text. */
  called?: ((changed?: boolean) => void) | null;
  /** A timer of `after` is running, and its changes are no news to the screen saver. */
  quiet?: boolean;
  /** A scrolling log: the cursor is below the last row, and there is more to print. */
  pastEnd?: (() => void) | null;
}
