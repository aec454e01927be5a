// Shows the part of a menu that fits the glass.
import type { MenuDisplay, MenuItems, ValueItem } from "./api";
import { checkItem, isObject, itemAt, shownOf, textOf } from "./items";
import { type CellsIn, crowded, type ItemRow, labelled, oneLine } from "./layout";
import type { State } from "./menu";

const enum Rows {
  /** On fewer than this, the title scrolls away with the first item. */
  ForFixedTitle = 3,
}

/** Its function draws the menu, if that has changed since it was last drawn. It reads only the items in view. */
export const createView = (display: MenuDisplay, items: MenuItems, state: State, cellsIn: CellsIn): (() => void) => {
  const height = display.rows;
  const isList = items instanceof Array;
  /** The index of the first item in view. */
  let top = 0;
  // Counting cells is slow, so the title's count and each item's row are kept until their text changes.
  let countedTitle: string;
  let titleCells: number;
  const itemRows: ItemRow[] = [];

  /** @hot */
  return () => {
    if (!state.isStale) return;
    state.isStale = false;
    const title = oneLine(textOf(state.options.title));
    // In this form the minifier nests nothing round the call, which runs where the stack is deepest.
    titleCells = title === countedTitle ? titleCells : cellsIn(title);
    countedTitle = title;
    const showsTitle = title && (height >= Rows.ForFixedTitle || (height > 1 && !state.selection));
    const lines = showsTitle ? [title.padStart(title.length + ((display.cols - titleCells) >> 1))] : [];
    const room = height - lines.length;
    const count = state.keys.length;
    // Items may have been deleted, and left room for those above.
    top = E.clip(E.clip(count - room, 0, top), state.selection - room + 1, state.selection);

    for (let index = top; index < count && lines.length < height; index++) {
      const key = state.keys[index];
      const item = itemAt(items, state.options, key) as ValueItem | string | undefined;
      let label = "" + ((isList && typeof item == "string" ? item : item && (item as ValueItem).title) || key);
      const editor = index == state.selection && state.editor;
      if (state.timers && index == state.selection) label = state.timers.scrolled(label);
      let row = itemRows[index % height];
      if (!row || row.label !== label) checkItem(item, key);

      let plain = "";
      if (editor && editor.draft) plain = editor.draft.text(display.cols - 1);
      else if (isObject(item)) plain = textOf(shownOf(item, label));
      const value = editor && !editor.draft ? "[" + plain + "]" : plain;
      if (!row || row.valueText !== value || row.label !== label)
        itemRows[index % height] = row = labelled(display.cols, cellsIn, label, value, row);
      if (editor && row.room < -1) lines.push(crowded(display.cols, cellsIn, plain));
      else lines.push((index == state.selection ? ">" : " ") + row.text);
    }
    if (state.timers) state.timers.noteDrawn(lines, itemRows[state.selection % height]);
    // Given every row, the display sends only what differs, and so mends whatever else was written meanwhile.
    display.show(lines);
  };
};
