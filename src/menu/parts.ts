// The modules that the menu requires only when a script uses them, and what each gives it.
import type { ControlOptions, Controls, MenuDisplay, ValueItem } from "./api";
import { fail } from "./fail";
import type { CellsIn, ItemRow } from "./layout";
import type { OpenMenu } from "./menu";

/** One edit of one item. It is given the item at each turn, as a script may replace that meanwhile. */
export interface Editor {
  /** Raises the value by `steps`, so many `times`. */
  turn(item: ValueItem, steps: number, times: number): void;
  /** Without it, each turn changes the item itself. */
  draft?: Draft;
}

/** A value that is made a field at a time, and reaches its item only at the end. */
export interface Draft {
  /** Returns whether there was a further field to go to. */
  advance(): boolean;
  /** In at most so many cells, with brackets round the field. */
  text(cells: number): string;
  value(): unknown;
}

export interface Timers {
  /** The menu has opened, or has had input. */
  restart(): void;
  stop(): void;
  /** What is left of the selected item's label. */
  scrolled(label: string): string;
  noteDrawn(rows: string[], selected?: ItemRow): void;
}

export interface Parts {
  Controls: { attach(display: MenuDisplay, options: ControlOptions): Controls };
  Editors: {
    check(item: ValueItem, name: string): void;
    shown(item: ValueItem, name: string): unknown;
    begin(item: ValueItem, cellsIn: CellsIn): Editor;
  };
  Timers: { create(display: MenuDisplay, menu: OpenMenu): Timers };
}

/** The name is joined at run time, or Espruino's own tools would look for every part, used or not. */
export const part = <Name extends keyof Parts>(name: Name): Parts[Name] => {
  const file = "CharOLEDMenu" + name;
  let exports;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is how Espruino loads a module
    exports = require(file);
  } catch {
    // Older firmware only warns, and gives undefined.
  }
  if (exports) return exports as Parts[Name];
  return fail(`part is missing; upload dist/${file}.min.js, or add require("${file}") to the script`);
};
