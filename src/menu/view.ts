// Shows the part of a menu that fits the glass.
import type { ValueItem } from "./api";
import { checkItem, isObject, textOf, valueOf } from "./items";
import { crowded, type ItemRow, labelled, oneLine } from "./layout";
import type { OpenMenu } from "./menu";

/** What is in view. Counting cells is slow, so each row is kept until its text changes. */
export interface View {
  /** The index of the first item. */
  top: number;
  /** The title, and its row. */
  headText?: string;
  head?: string;
  itemRows: ItemRow[];
}

const enum Rows {
  /** On fewer than this, the title scrolls away with the first item. */
  ForFixedTitle = 3,
}

/** Draws the menu, if it has changed since it was last drawn. It reads only the items in view. */
export function paint(this: OpenMenu): void {
  if (!this.stale) return;
  this.stale = false;
  const display = this.display;
  const height = display.rows;
  const view = this.view;
  const title = textOf(this.settings.title);
  if (title && title !== view.headText) {
    const line = oneLine(title);
    // Counted first, and not as an argument, as that takes less stack.
    const spare = display.cols - this.cellsIn(line);
    view.head = spare > 0 ? " ".repeat(spare >> 1) + line : line;
    view.headText = title;
  }
  const selected = this.selection;
  const lines = title && (height >= Rows.ForFixedTitle || (height > 1 && !selected)) ? [view.head!] : [];
  const room = height - lines.length;
  const count = this.itemKeys.length;
  // Items may have been deleted, and left room for those above.
  view.top = E.clip(E.clip(count - room, 0, view.top), selected - room + 1, selected);
  const isList = this.items instanceof Array;
  const timers = this.schedule;

  for (let index = view.top; index < count && lines.length < height; index++) {
    const key = this.itemKeys[index];
    const item = this.itemAt(key) as ValueItem | string | undefined;
    let label = "" + ((item && (isList && typeof item == "string" ? item : (item as ValueItem).title)) || key);
    const editor = index == selected && this.editing && this.editing.editor;
    if (timers && index == selected) label = timers.scrolled(label);
    let row = view.itemRows[index % height];
    if (!row || row.label !== label) checkItem(item, key);

    let plain = "";
    if (editor && editor.draft) plain = editor.draft.text(display.cols - 1);
    else if (isObject(item)) plain = valueOf(item, label);
    const value = editor && !editor.draft ? "[" + plain + "]" : plain;
    if (!row || row.value !== value || row.label !== label)
      view.itemRows[index % height] = row = labelled(this, label, value, row);
    lines.push(editor && row.room < -1 ? crowded(this, plain) : (index == selected ? ">" : " ") + row.text);
  }
  if (timers) timers.noteDrawn(lines, view.itemRows[selected % height]);
  // Given every row, the display sends only what differs, and so mends whatever else was written meanwhile.
  display.show(lines);
}
