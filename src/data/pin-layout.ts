// A profile's `layout`: where the pins are on the board, for the wiring picture.
import type { JsonValue } from "./json.js";
import { printable } from "./text.js";

/** The board as seen from above. A column runs from the top, and the columns of a side from the left. */
export interface PinLayout {
  /** What is at the top end, by which to turn the board. */
  top?: string;
  left: string[][];
  right: string[][];
  /** A row between the sides, from the left. */
  across: string[];
  /** Which pin of the sides that row is level with, from 1. Without it, the row is at the bottom end. */
  acrossAt?: number;
}

/** A place in a column that has no pin. */
export const GAP = "-";

/** Where the wiring guide sends a pin that takes a level, and what boards print beside such a pin. */
const SUPPLIES = new Map([
  ["GND", ["GND"]],
  ["3.3 V", ["3.3", "3.3V", "3V3", "3V"]],
]);

const LONGEST_NAME = 8;
const LONGEST_TOP = 16;
const MOST_PINS = 40;

export const isSupply = (boardPin: string): boolean => SUPPLIES.has(boardPin);

/** Whether a layout's `name` is what the wiring guide calls `boardPin`. */
export const isPlaceOf = (boardPin: string, name: string): boolean =>
  name === boardPin || Boolean(SUPPLIES.get(boardPin)?.includes(name));

export const namesIn = ({ left, right, across }: PinLayout): string[] => [...left, ...right, across].flat();

function readNames(json: JsonValue, names: unknown, field: string): string[] {
  json.need(typeof names === "string", `${field} must have its pins in a string, such as "GND 3V3 B3"`);
  const list = names.match(/[^\s,]+/g) ?? [];
  json.need(list.length > 0 && list.length <= MOST_PINS, `${field} must have 1 to ${MOST_PINS} pins in a line`);
  for (const name of list) {
    json.need(!/^[A-I]\d\d?-\d/.test(name), `${field} has the range ${printable(name)}; name each pin`);
    json.need(name.length <= LONGEST_NAME, `${field} has ${printable(name)}, which is over ${LONGEST_NAME} characters`);
  }
  return list.map(printable);
}

function readSide(json: JsonValue, field: string): string[][] {
  const columns = json.value === undefined ? [] : [json.value].flat();
  json.need(columns.length <= 2, `${field} has ${columns.length} columns, and a side can have two`);
  return columns.map((names) => readNames(json, names, field));
}

function readTop(json: JsonValue): string | undefined {
  const { value } = json;
  if (value === undefined) return undefined;
  json.need(
    typeof value === "string" && value.length <= LONGEST_TOP,
    `layout.top must be a string of up to ${LONGEST_TOP} characters, such as "USB"`,
  );
  return printable(value);
}

function readAcrossAt(json: JsonValue, rows: number): number | undefined {
  const value = json.value as number | undefined;
  json.need(
    value === undefined || (Number.isInteger(value) && value >= 1 && value <= rows),
    `layout.acrossAt must be a whole number from 1 to ${rows}`,
  );
  return value;
}

/** `pins` are all that the board has. Each of `wired` must have a place, and so must the supplies. */
export function readPinLayout(json: JsonValue, pins: string[], wired: string[]): PinLayout | undefined {
  if (json.value === undefined) return undefined;
  json.members("layout", ["top", "left", "right", "across", "acrossAt"]);
  const left = readSide(json.at("left"), "layout.left");
  const right = readSide(json.at("right"), "layout.right");
  const across = json.at("across");
  const layout: PinLayout = {
    top: readTop(json.at("top")),
    left,
    right,
    across: across.value === undefined ? [] : readNames(across, across.value, "layout.across"),
    acrossAt: readAcrossAt(json.at("acrossAt"), Math.max(1, ...[...left, ...right].map(({ length }) => length))),
  };
  const names = namesIn(layout);
  for (const pin of pins) json.need(names.indexOf(pin) === names.lastIndexOf(pin), `layout has ${pin} twice`);
  for (const pin of wired) json.need(names.includes(pin), `layout lacks ${pin}, which a wiring uses`);
  for (const [supply, spellings] of SUPPLIES)
    json.need(
      names.some((name) => isPlaceOf(supply, name)),
      `layout lacks a pin named ${spellings.join(" or ")}`,
    );
  return layout;
}
