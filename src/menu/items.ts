// A script's items: which there are, and what each shows.
import type { MenuItems, MenuOptions, ValueItem } from "./api";
import { fail } from "./fail";
import { part } from "./parts";

export const BACK = "< Back";

export const isObject = (value: unknown): value is ValueItem => typeof value == "object" && value !== null;

/** Adding a date to a string would give its number. */
export const textOf = (value: unknown): string => ((value ?? "") as { toString(): string }).toString();

export const keysOf = (items: MenuItems, options: MenuOptions): string[] => {
  // Object.keys takes time with the square of their number.
  const keys: string[] = [];
  for (const key in items) keys.push("" + key);
  if (keys.includes("")) keys.splice(keys.indexOf(""), 1);
  if (!options.back) return keys;
  if (keys.includes(BACK)) keys.splice(keys.indexOf(BACK), 1);
  return [BACK].concat(keys);
};

/** Which of the editors' kinds an item is. One with a `max` is a number, whose `format` may keep `choices` of its own. */
export const editorKindOf = (item: ValueItem): string | undefined => {
  if (typeof item.edit == "string") return item.edit;
  return item.choices && item.max === undefined ? "choices" : undefined;
};

export const checkItem = (item: unknown, key: string): void => {
  if (!isObject(item)) return;
  const name = item.title ?? key;
  if (item.format && typeof item.format != "function")
    fail(`item ${name} needs a function as its format, not ${item.format}`);
  if (item.onchange && typeof item.onchange != "function")
    fail(`item ${name} needs a function as its onchange, not ${item.onchange}`);
  if (editorKindOf(item)) part("Editors").check(item, name);
};

export const valueOf = (item: ValueItem, label: string): string => {
  if (item.format) return textOf(item.format(item.value));
  return textOf(typeof item.edit == "string" ? part("Editors").show(item, label) : item.value);
};
