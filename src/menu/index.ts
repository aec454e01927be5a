// CharOLEDMenu: menus in the form of Espruino's graphical_menu, on a character display.
import type { Menu, MenuDisplay, MenuItems, MenuOptions, ValueItem } from "./api";
import { isObject, raise, textOf, toggle } from "./values";
import { createView } from "./view";

const BACK = "< Back";

const checkArguments = (display: MenuDisplay, items: MenuItems): void => {
  if (!isObject(display) || !display.show || !display.cols)
    throw Error("CharOLED: a menu's first argument must be the display that connect returns");
  if (!isObject(items)) throw Error("CharOLED: a menu's second argument must be an object of items, not " + items);
  for (const label in items) {
    const item = items[label];
    if (isObject(item) && item.format && typeof item.format != "function")
      throw Error("CharOLED: a menu's item " + label + " needs a function as its format, not " + item.format);
  }
};

const labelsOf = (items: MenuItems, options: MenuOptions): string[] => {
  const labels = options.back ? [BACK] : [];
  for (const label in items) if (label !== "" && !(options.back && label === BACK)) labels.push("" + label);
  return labels;
};

export const list = (display: MenuDisplay, items: MenuItems): Menu => {
  checkArguments(display, items);
  const options = (isObject(items[""]) ? items[""] : {}) as MenuOptions;
  const labels = labelsOf(items, options);
  const view = createView(display, labels);
  let edited: ValueItem | undefined;

  // Programs change items and options while the menu shows, so both are read anew each time.
  const itemAt = (index: number): unknown => (options.back && !index ? options.back : items[labels[index]]);
  const selected = (): number => Math.max(0, Math.min(options.selected! | 0, labels.length - 1));

  const valueAt = (index: number): string => {
    const item = itemAt(index);
    if (!isObject(item)) return "";
    const text = textOf(item.format ? item.format(item.value) : item.value);
    return item === edited && index == options.selected ? "[" + text + "]" : text;
  };

  const draw = (): void => {
    options.selected = selected();
    view(textOf(options.title), options.selected, valueAt);
  };

  const move = (direction?: number): void => {
    if (edited) raise(edited, -(direction || 1));
    else options.selected = (selected() + ((direction ?? 1) % labels.length) + labels.length) % labels.length;
    draw();
  };

  const select = (): void => {
    const item = labels.length ? itemAt(selected()) : undefined;
    // An action may open another menu or show something else, so nothing is drawn after it.
    if (typeof item == "function") return (item as () => void)();
    if (!isObject(item)) return;
    if (edited) edited = undefined;
    else if (typeof item.value == "number") edited = item;
    else toggle(item);
    draw();
  };

  draw();
  return { move: move, select: select, draw: draw };
};
