// CharOLEDMenuEditors: choices, and the entry of a time, a date and a text.
import type { ValueItem } from "../api";
import { fail } from "../fail";
import type { CellsIn } from "../layout";
import type { Editor } from "../parts";
import { dateFields, editDate, editTime, Minutes, timeFields } from "./calendar";
import { stepChoice } from "./choices";
import { editText } from "./text";

/** What the item needs, and what it has in its place. */
const lackOf = (item: ValueItem): [string, unknown] | undefined => {
  const value = item.value;
  if (item.edit == "time") {
    const isTime = typeof value == "number" && value >= 0 && value < Minutes.InDay;
    if (!isTime) return ["minutes from 0 to 1439 as its value", value];
  } else if (item.edit == "date") {
    if (!(value instanceof Date && isFinite(value.getTime()))) return ["a Date as its value", value];
  } else if (item.edit == "text") {
    const length = item.length ?? 1;
    const characters = item.characters ?? " ";
    if (typeof (value ?? "") != "string") return ["a string as its value", value];
    if (!(typeof length == "number" && length >= 1)) return ["1 or more as its length", length];
    if (typeof characters != "string" || !characters) return ["some text as its characters", characters];
  } else if (typeof item.edit == "string") return ["time, date or text as its edit", item.edit];
  else if (!(item.choices instanceof Array && item.choices.length)) return ["a list as its choices", item.choices];
};

export const check = (item: ValueItem, name: string): void => {
  const lack = lackOf(item);
  if (lack) fail(`item ${name} needs ${lack[0]}, not ${lack[1]} (${typeof lack[1]})`);
};

/** The script may have changed the value since it was last checked. */
export const shown = (item: ValueItem, name: string): unknown => {
  check(item, name);
  if (item.edit == "time") return timeFields(item.value).join(":");
  return item.edit == "date" ? dateFields(item.value).join("-") : item.value;
};

export const begin = (item: ValueItem, cellsIn: CellsIn): Editor => {
  if (item.edit == "time") return editTime(item.value);
  if (item.edit == "date") return editDate(item.value);
  return item.edit == "text" ? editText(item, cellsIn) : { turn: stepChoice };
};
