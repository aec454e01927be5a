// The public API of CharOLEDMenu. It is also the module's editor types.

/** What a menu uses of the display that `connect` returns. */
export interface MenuDisplay {
  readonly cols: number;
  readonly rows: number;
  show(rows: string[]): void;
  /** A trimmed build may leave it out. */
  measure?(text: string): number;
}

/** The entry named `""`. */
export interface MenuOptions {
  title?: string;
  /** Adds a first item, `< Back`, that calls it. */
  back?(): void;
  /** The index of the selected item. The menu keeps it up to date, so it opens again where it was left. */
  selected?: number;
  /** `graphical_menu`'s options for pixels, fonts and colours are ignored. */
  [ignored: string]: unknown;
}

/** An item that shows a value. `select` edits a number and toggles a boolean; any other value is only shown. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each item of one menu has a type of its own
export interface ValueItem<Value = any> {
  value?: Value;
  min?: number;
  max?: number;
  /** The default is 1. */
  step?: number;
  /** Past one limit, go on from the other. */
  wrap?: boolean;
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

export interface Menu {
  /** 1 selects the next item and -1 the one before. While a number is edited, 1 lowers it and -1 raises it. */
  move(direction?: number): void;
  /** Runs an action, toggles a boolean, or starts or ends the editing of a number. */
  select(): void;
  /** Shows the menu again, with the values that its items have now. */
  draw(): void;
}
