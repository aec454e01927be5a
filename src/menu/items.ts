// A script's items: which there are, and what each shows.
import type { MenuItems, MenuOptions, ValueItem } from "./api";
import { fail } from "./fail";
import { part } from "./parts";

const BACK = "< Back";

export const isObject = (value: unknown): value is ValueItem => typeof value == "object" && value != null;

/** Adding a date to a string would give its number. */
export const textOf = (value: unknown): string => ((value ?? "") as { toString(): string }).toString();

export const keysOf = (items: MenuItems, options: MenuOptions): string[] => {
  const keys = options.back ? [BACK] : [];
  // Object.keys takes time with the square of their number.
  for (const key in items) if (key !== "" && (key !== BACK || !options.back)) keys.push("" + key);
  return keys;
};

export const itemAt = (items: MenuItems, options: MenuOptions, key: string): unknown =>
  (key === BACK && options.back) || items[key];

/** Which of the editors' kinds an item is. One with a `max` is a number, whose `format` may keep `choices` of its own. */
export const editorKindOf = (item: ValueItem): string | undefined => {
  if (typeof item.edit == "string") return item.edit;
  return item.choices && item.max === undefined ? "choices" : undefined;
};

export const checkItem = (item: unknown, key: string): void => {
  if (!isObject(item)) return;
  const name = item.title ?? key;
  for (const callback of ["format", "onchange"] as const)
    if (item[callback] && typeof item[callback] != "function")
      fail(`item ${name} needs a function as its ${callback}, not ${item[callback]}`);
  if (editorKindOf(item)) part("Editors").check(item, name);
};

export const shownOf = (item: ValueItem, label: string): unknown => {
  if (item.format) return item.format(item.value);
  return typeof item.edit == "string" ? part("Editors").shown(item, label) : item.value;
};
