// One menu: its selection, its edit, and whether it is the one that has the glass.
import type { MenuDisplay, MenuItems, MenuOptions, ValueItem } from "./api";
import { change } from "./change";
import { BACK, editorKindOf, isObject, keysOf } from "./items";
import { cellsIn } from "./layout";
import { raise } from "./numbers";
import { type Editor, part, type Timers } from "./parts";
import { paint, type View } from "./view";

interface Edit {
  editor: Editor;
  kind: string;
  /** The item's value when the edit began. */
  before: unknown;
}

/** A display holds its open menu, so that both can be freed together. Espruino lists no member that starts so. */
export type Host = MenuDisplay & { "\xffmnu"?: OpenMenu };

export const menuOn = (display: Host): OpenMenu | undefined => display["\xffmnu"];

/** An edit goes on while the item under it is of this kind. */
const kindOf = (item: unknown): string =>
  isObject(item) && !item.readonly ? (editorKindOf(item) ?? typeof item.value) : "";

/** Input only changes its state, and `paint` shows that. So the controls can handle much input, and then draw once. */
export class OpenMenu {
  options: MenuOptions = {};
  keys!: string[];
  /** The selection. */
  index!: number;
  key?: string;
  item: unknown;
  edit?: Edit;
  timers?: Timers;
  /** Whether it is still to be painted. */
  stale?: boolean;
  view: View = { top: 0, rows: [] };
  paint = paint;
  cellsIn = cellsIn;

  constructor(
    readonly display: Host,
    readonly items: MenuItems,
  ) {}

  itemAt(key: string): unknown {
    return (key === BACK && this.options.back) || this.items[key];
  }

  private selectAt(index: number): void {
    const key = this.keys[index];
    this.item = key && this.itemAt(key);
    if (this.edit && this.edit.kind != kindOf(this.item)) this.edit = undefined;
    this.key = key;
    this.index = this.options.selected = index;
  }

  /** Scripts change items and options while the menu shows, so both are read anew for each call. */
  follow(): void {
    const items = this.items;
    if (isObject(items[""])) this.options = items[""] as MenuOptions;
    this.keys = keysOf(items, this.options);
    let key = this.key!;
    // The keys of an array stay where they are when its items move.
    if (items instanceof Array && items[key] !== this.item && items.includes(this.item))
      key = "" + items.indexOf(this.item);
    const wanted = this.options.selected ?? this.index;
    const found = wanted === this.index ? this.keys.indexOf(key) : -1;
    if (found < 0) this.edit = undefined;
    this.selectAt(found < 0 ? Math.max(0, Math.min(wanted | 0, this.keys.length - 1)) : found);
  }

  /** Every call starts here, and takes the glass from whatever has it. */
  open(isInput: boolean): void {
    this.follow();
    const options = this.options;
    const needsTimers = !this.timers && (options.scroll === true || options.refreshMs || options.timeoutMs);
    if (needsTimers) this.timers = part("Timers").create(this);
    const former = menuOn(this.display);
    if (former !== this) {
      if (former) former.leave();
      this.display["\xffmnu"] = this;
    }
    this.stale = true;
    if (this.timers && (isInput || needsTimers || former !== this)) this.timers.restart();
  }

  /** It draws no more, until it is called again. */
  leave(): void {
    this.display["\xffmnu"] = undefined;
    this.stale = false;
    if (this.timers) this.timers.stop();
  }

  /** An `onchange` may have changed the items, closed the menu or opened another. */
  private afterChange(): void {
    this.follow();
    this.stale = menuOn(this.display) === this;
  }

  /** Moves the selection down by `places`, or raises an edited value by `steps`; so many `times`. */
  move(places: number, steps: number, times: number): void {
    const count = this.keys.length;
    if (!this.edit) return this.selectAt((this.index + ((places * times) % count) + count) % count || 0);
    const item = this.item as ValueItem;
    this.edit.editor.turn(item, steps, times);
    if (item.onchange) this.afterChange();
  }

  select(): void {
    const item = this.item as ValueItem | (() => void);
    if (typeof item == "function") {
      // An action may open another menu or show something else, so nothing is drawn after it.
      this.stale = false;
      return item();
    }
    const kind = kindOf(item);
    if (this.edit) {
      const draft = this.edit.editor.draft;
      if (draft && draft.advance()) return;
      this.edit = undefined;
      if (draft) change(item, draft.value());
    } else if (kind && editorKindOf(item))
      this.edit = { editor: part("Editors").begin(item, this), kind: kind, before: item.value };
    else if (kind == "number") this.edit = { editor: { turn: raise }, kind: kind, before: item.value };
    else if (kind == "boolean") change(item, !item.value);
    // Any other value stays as it is, and its item still hears of the press.
    else if (kind && item.onchange) item.onchange(item.value);
    this.afterChange();
  }

  back(): void {
    const edit = this.edit;
    const item = this.item as ValueItem;
    if (edit) {
      this.edit = undefined;
      if (!edit.editor.draft && item.value !== edit.before) change(item, edit.before);
      this.afterChange();
    } else if (this.options.back) {
      this.stale = false;
      this.options.back();
    }
  }
}
