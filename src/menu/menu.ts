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
  settings: MenuOptions = {};
  itemKeys!: string[];
  /** An index into the keys. */
  selection!: number;
  key?: string;
  item: unknown;
  editing?: Edit;
  schedule?: Timers;
  /** Whether it is still to be painted. */
  stale?: boolean;
  view: View = { top: 0, itemRows: [] };
  paint = paint;
  cellsIn = cellsIn;

  constructor(
    readonly display: Host,
    readonly items: MenuItems,
  ) {}

  itemAt(key: string): unknown {
    return (key === BACK && this.settings.back) || this.items[key];
  }

  private selectAt(index: number): void {
    const key = this.itemKeys[index];
    this.item = key && this.itemAt(key);
    if (this.editing && this.editing.kind != kindOf(this.item)) this.editing = undefined;
    this.key = key;
    this.selection = this.settings.selected = index;
  }

  /** Scripts change items and options while the menu shows, so both are read anew for each call. */
  follow(): void {
    const items = this.items;
    if (isObject(items[""])) this.settings = items[""] as MenuOptions;
    this.itemKeys = keysOf(items, this.settings);
    let key = this.key!;
    // The keys of an array stay where they are when its items move.
    if (items instanceof Array && items[key] !== this.item && items.includes(this.item))
      key = "" + items.indexOf(this.item);
    const wanted = this.settings.selected ?? this.selection;
    const found = wanted === this.selection ? this.itemKeys.indexOf(key) : -1;
    if (found < 0) this.editing = undefined;
    this.selectAt(found < 0 ? Math.max(0, Math.min(wanted | 0, this.itemKeys.length - 1)) : found);
  }

  /** Every call starts here. */
  takeGlass(isInput: boolean): void {
    this.follow();
    const options = this.settings;
    const needsTimers = !this.schedule && (options.scroll === true || options.refreshMs || options.timeoutMs);
    if (needsTimers) this.schedule = part("Timers").create(this);
    const former = menuOn(this.display);
    if (former !== this) {
      if (former) former.leave();
      this.display["\xffmnu"] = this;
    }
    this.stale = true;
    if (this.schedule && (isInput || needsTimers || former !== this)) this.schedule.restart();
  }

  /** It draws no more, until it is called again. */
  leave(): void {
    this.display["\xffmnu"] = undefined;
    this.stale = false;
    if (this.schedule) this.schedule.stop();
  }

  /** An `onchange` may have changed the items, closed the menu or opened another. */
  private afterChange(): void {
    this.follow();
    this.stale = menuOn(this.display) === this;
  }

  /** Moves the selection down by `places`, or raises an edited value by `steps`; so many `times`. */
  moveBy(places: number, steps: number, times: number): void {
    const count = this.itemKeys.length;
    if (!this.editing) return this.selectAt((this.selection + ((places * times) % count) + count) % count || 0);
    const item = this.item as ValueItem;
    this.editing.editor.turn(item, steps, times);
    if (item.onchange) this.afterChange();
  }

  choose(): void {
    const item = this.item as ValueItem | (() => void);
    if (typeof item == "function") {
      // An action may open another menu or show something else, so nothing is drawn after it.
      this.stale = false;
      return item();
    }
    const kind = kindOf(item);
    if (this.editing) {
      const draft = this.editing.editor.draft;
      if (draft && draft.advance()) return;
      this.editing = undefined;
      if (draft) change(item, draft.value());
    } else if (kind && editorKindOf(item))
      this.editing = { editor: part("Editors").begin(item, this), kind: kind, before: item.value };
    else if (kind == "number") this.editing = { editor: { turn: raise }, kind: kind, before: item.value };
    else if (kind == "boolean") change(item, !item.value);
    // Any other value stays as it is, and its item still hears of the press.
    else if (kind && item.onchange) item.onchange(item.value);
    this.afterChange();
  }

  goBack(): void {
    const edit = this.editing;
    const item = this.item as ValueItem;
    if (edit) {
      this.editing = undefined;
      if (!edit.editor.draft && item.value !== edit.before) change(item, edit.before);
      this.afterChange();
    } else if (this.settings.back) {
      this.stale = false;
      this.settings.back();
    }
  }
}
