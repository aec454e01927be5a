// CharOLEDMenuEditors: choices, and the entry of a time, a date and a text.
import type { ValueItem } from "../api";
import { fail } from "../fail";
import type { CellsIn } from "../layout";
import type { Editor } from "../parts";
import { dateFields, editDate, editTime, Minutes, timeFields } from "./calendar";
import { stepChoice } from "./choices";
import { editText } from "./text";

export const check = (item: ValueItem, name: string): void => {
  const need = (isMet: boolean, what: string, given: unknown): void => {
    if (!isMet) fail(`item ${name} needs ${what}, not ${given} (${typeof given})`);
  };
  const value = item.value;
  if (item.edit == "time")
    need(typeof value == "number" && value >= 0 && value < Minutes.InDay, "minutes from 0 to 1439 as its value", value);
  else if (item.edit == "date") need(value instanceof Date && isFinite(value.getTime()), "a Date as its value", value);
  else if (item.edit == "text") {
    const length = item.length ?? 1;
    const characters = item.characters ?? " ";
    need(typeof (value ?? "") == "string", "a string as its value", value);
    need(typeof length == "number" && length >= 1, "1 or more as its length", length);
    need(typeof characters == "string" && characters != "", "some text as its characters", characters);
  } else {
    need(typeof item.edit != "string", "time, date or text as its edit", item.edit);
    need(item.choices instanceof Array && item.choices.length > 0, "a list as its choices", item.choices);
  }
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
