// Shows the part of a menu that fits the glass.
import type { MenuDisplay } from "./api";
import { createLayout, type ItemRow } from "./layout";

/** Draws the menu. `valueAt` is asked only about the items in view. */
export type View = (title: string, selected: number, valueAt: (index: number) => string) => void;

const enum Rows {
  /** On fewer than this, the title scrolls away with the first item. */
  ForFixedTitle = 3,
}

export const createView = (display: MenuDisplay, labels: string[]): View => {
  const layout = createLayout(display);
  /** The index of the first item in view. */
  let top = 0;
  // Counting cells is slow, so each row is kept until its text changes.
  let formerTitle = "";
  let titleRow = "";
  const laidOut: ItemRow[] = [];

  return (title, selected, valueAt) => {
    if (title !== formerTitle) {
      titleRow = layout.centred(title);
      formerTitle = title;
    }
    const hasRoomForTitle = display.rows >= Rows.ForFixedTitle || (display.rows > 1 && !selected);
    const rows = title && hasRoomForTitle ? [titleRow] : [];
    const room = display.rows - rows.length;
    top = E.clip(top, selected - room + 1, selected);
    const end = Math.min(top + room, labels.length);
    for (let index = top; index < end; index++) {
      const value = valueAt(index);
      let row = laidOut[index];
      if (!row || row.value !== value) laidOut[index] = row = layout.labelled(labels[index], value, row);
      rows.push((index == selected ? ">" : " ") + row.text);
    }
    // Given every row, the display sends only what differs, and so mends whatever else was written meanwhile.
    display.show(rows);
  };
};
