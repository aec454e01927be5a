// The public API of CharOLEDMenu. It is also the module's editor types.

/** What a menu uses of the display that `connect` returns. A trimmed build may leave out those that are optional. */
export interface MenuDisplay {
  readonly cols: number;
  readonly rows: number;
  show(rows: string[]): void;
  has?(call: string): boolean;
  measure?(text: string): number;
  wake?(): boolean;
  shows?(rows: string[]): boolean;
  after?(ms: number, action: () => void): { stop(): void };
}

/** The entry named `""`. */
export interface MenuOptions {
  title?: string;
  /** Adds a first item, `< Back`, that calls it. So does the `back` button. */
  back?(): void;
  /** The index of the selected item. The menu keeps it up to date, so it opens again where it was left. */
  selected?: number;
  /** With `true`, the selected label scrolls if it is cut. A number, as `E.showMenu` keeps here, is ignored. */
  scroll?: boolean | number;
  /** Values are drawn again at this interval. */
  refreshMs?: number;
  /** After this long without input, the menu closes and calls `ontimeout`. */
  timeoutMs?: number;
  ontimeout?(): void;
  /** `graphical_menu`'s options for pixels, fonts and colours are ignored. */
  [ignored: string]: unknown;
}

/** An item that shows a value. `select` toggles a boolean, and edits a number, a choice, a time, a date or a text. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each item of one menu has a type of its own
export interface ValueItem<Value = any> {
  /** The label, in place of the item's key. */
  title?: string;
  value?: Value;
  /** `select` does nothing. */
  readonly?: boolean;
  min?: number;
  max?: number;
  /** The default is 1. */
  step?: number;
  /** Past one limit, or one end of the choices, go on from the other. */
  wrap?: boolean;
  /** Editing steps through these, and the value is one of them. */
  choices?: readonly Value[];
  /** The value is minutes since midnight, a `Date` or a string. It is edited a field or a character at a time. */
  edit?: "time" | "date" | "text";
  /** The most cells that a text may take. The default is 16. */
  length?: number;
  /** What a text may be made of, in the order in which they are offered. */
  characters?: string;
  /** What to show for the value. */
  format?(value: Value): unknown;
  onchange?(value: Value): void;
}

/** An action, a value, or a label that does nothing. */
export type MenuItem = (() => void) | ValueItem | string | null | undefined;

/** The items by their labels, in order. */
export interface MenuItems {
  ""?: MenuOptions;
  [label: string]: MenuItem | MenuOptions;
}

/** Each call makes this the open menu of its display. */
export interface Menu {
  /** 1 selects the next item and -1 the one before. While a value is edited, 1 lowers it and -1 raises it. */
  move(direction?: number): void;
  /** Runs an action, toggles a boolean, or starts an edit, takes it to its next field or ends it. */
  select(): void;
  /** Abandons an edit, or else calls the option `back`. */
  back(): void;
  /** Shows the menu again, with the items and values that it has now. */
  draw(): void;
}

/** Each switch joins its pin to ground. */
export interface ControlOptions {
  up?: Pin;
  down?: Pin;
  /** A rotary encoder's two pins. Swap them if it turns the wrong way. */
  knob?: readonly Pin[];
  select?: Pin;
  back?: Pin;
  /** `select` calls it while no menu is open. */
  open?(): void;
  /** The edges in one click of the knob. The default is 4. */
  stepsPerClick?: number;
}

export interface Controls {
  /** Ends the watches. */
  stop(): void;
}
