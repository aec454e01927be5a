// One menu: its selection, its edit, and whether it is the one that has the glass.
import type { MenuItems, MenuOptions, ValueItem } from "./api";
import { change } from "./change";
import { type Host, menuOn } from "./display";
import { editorKindOf, isObject, itemAt, keysOf } from "./items";
import { type CellsIn, createCellCounter } from "./layout";
import { raise } from "./numbers";
import { type Editor, part, type Timers } from "./parts";
import { createView } from "./view";

/** What a menu's parts may know of it. Nothing here is undefined, as Espruino throws at `f().a` if `a` is. */
export interface Situation {
  options: MenuOptions;
  /** The `typeof` the selected item. */
  itemType: string;
  isEditing: boolean;
}

export interface State {
  options: MenuOptions;
  /** The selected item, and the editor that has it. */
  item?: unknown;
  editor?: Editor;
  keys: string[];
  /** An index into the keys. */
  selection: number;
  timers?: Timers;
  /** Whether it is still to be painted. */
  isStale?: boolean;
}

/** Input only changes its state, and `paint` shows that. So the controls can handle much input, and then draw once. */
export interface OpenMenu {
  situation(): Situation;
  cellsIn: CellsIn;
  /** Every call starts here. */
  takeGlass(isInput?: boolean): void;
  /** It draws no more, until it is called again. */
  leave(endsEdit?: boolean): void;
  /** Moves the selection down by `places`, or raises an edited value by `steps`; so many `times`. */
  moveBy(places: number, steps: number, times: number): void;
  choose(): void;
  goBack(): void;
  paint(): void;
}

/** An edit goes on while the item under it is of this kind. */
const kindOf = (item: unknown): string =>
  isObject(item) && !item.readonly ? (editorKindOf(item) ?? typeof item.value) : "";

export const createMenu = (display: Host, items: MenuItems): OpenMenu => {
  const state: State = { options: {}, keys: [], selection: 0 };
  const cellsIn = createCellCounter(display);
  const paint = createView(display, items, state, cellsIn);
  let selectedKey: string;
  /** The item's kind and value when the edit began. */
  let editedKind: string;
  let valueBefore: unknown;

  const selectAt = (index: number): void => {
    selectedKey = state.keys[index];
    state.item = selectedKey && itemAt(items, state.options, selectedKey);
    if (state.editor && editedKind != kindOf(state.item)) state.editor = undefined;
    state.selection = state.options.selected = index;
  };

  /** Scripts change items and options while the menu shows, so both are read anew for each call. */
  const follow = (): void => {
    if (isObject(items[""])) state.options = items[""] as MenuOptions;
    const keys = keysOf(items, state.options);
    state.keys = keys;
    // The keys of an array stay where they are when its items move.
    if (items instanceof Array && items[selectedKey] !== state.item && items.includes(state.item))
      selectedKey = "" + items.indexOf(state.item);
    const wanted = state.options.selected ?? state.selection;
    const found = wanted === state.selection ? keys.indexOf(selectedKey) : -1;
    if (found < 0) state.editor = undefined;
    selectAt(found < 0 ? Math.max(0, Math.min(wanted | 0, keys.length - 1)) : found);
  };

  /** An `onchange` may have changed the items, closed the menu or opened another. */
  const afterChange = (): void => {
    follow();
    state.isStale = menuOn(display) === menu;
  };

  const menu: OpenMenu = {
    situation: () => ({ options: state.options, itemType: typeof state.item, isEditing: !!state.editor }),
    cellsIn,
    paint,

    takeGlass(isInput) {
      follow();
      const options = state.options;
      const needsTimers = !state.timers && (options.scroll === true || options.refreshMs || options.timeoutMs);
      if (needsTimers) state.timers = part("Timers").create(display, menu);
      const former = menuOn(display);
      if (former && former !== menu) former.leave();
      display["\xffmnu"] = menu;
      state.isStale = true;
      if (state.timers && (isInput || needsTimers || former !== menu)) state.timers.restart();
    },

    leave(endsEdit) {
      if (endsEdit) state.editor = undefined;
      display["\xffmnu"] = undefined;
      state.isStale = false;
      if (state.timers) state.timers.stop();
    },

    moveBy(places, steps, times) {
      const count = state.keys.length;
      if (!state.editor) return selectAt((state.selection + ((places * times) % count) + count) % count || 0);
      const item = state.item as ValueItem;
      state.editor.turn(item, steps, times);
      if (item.onchange) afterChange();
    },

    choose() {
      const item = state.item as ValueItem | (() => void);
      if (typeof item == "function") {
        // An action may open another menu or show something else, so nothing is drawn after it.
        state.isStale = false;
        return item();
      }
      editedKind = kindOf(item);
      if (state.editor) {
        const draft = state.editor.draft;
        if (draft && draft.advance()) return;
        state.editor = undefined;
        if (draft) change(item, draft.value());
      } else if (editedKind) {
        valueBefore = item.value;
        if (editorKindOf(item)) state.editor = part("Editors").begin(item, cellsIn);
        else if (editedKind == "number") state.editor = { turn: raise };
        else if (editedKind == "boolean") change(item, !item.value);
        // Any other value stays as it is, and its item still hears of the press.
        else if (item.onchange) item.onchange(item.value);
      }
      afterChange();
    },

    goBack() {
      const editor = state.editor;
      const item = state.item as ValueItem;
      if (editor) {
        state.editor = undefined;
        if (!editor.draft && item.value !== valueBefore) change(item, valueBefore);
        afterChange();
      } else if (state.options.back) {
        state.isStale = false;
        state.options.back();
      }
    },
  };
  return menu;
};
