// One kind of value to another, by the firmware's rules.
import { checkItemCount, checkLength } from "./limits.js";
import { formatNumber, readsAsInteger, scanFloat, scanInteger } from "./numbers.js";
import {
  findInChain,
  isObject,
  JsArray,
  JsFunction,
  JsObject,
  NativeFunction,
  NamedNumber,
  type Value,
} from "./values.js";
import { View } from "./view.js";

const LONGEST_INTEGER_TEXT = 31;
const LONGEST_FLOAT_TEXT = 63;

export const isList = (value: Value): value is JsArray | View => value instanceof JsArray || value instanceof View;

/** The name that the firmware's messages give a value's type. */
export function typeName(value: Value): string {
  if (value === undefined || value === null) return String(value);
  if (value instanceof View) return value.type.name;
  if (value instanceof NamedNumber) return value.className;
  if (value instanceof JsArray) return "Array";
  if (value instanceof JsFunction) return "Function";
  if (value instanceof JsObject) return "Object";
  return typeof value === "string" ? "String" : "Number";
}

export function typeOf(value: Value): string {
  if (value instanceof NamedNumber) return "number";
  return value instanceof JsFunction ? "function" : typeof value;
}

function shortEnough(text: string, longest: number): string {
  if (text.length > longest) throw new Error("String too big to convert to number");
  return text;
}

export function toInt(value: Value): number {
  if (typeof value === "number") return Math.abs(value) < 2 ** 63 ? value | 0 : hugeToInt(value);
  if (typeof value === "boolean") return Number(value);
  if (value instanceof NamedNumber) return value.number;
  if (typeof value === "string")
    return readsAsInteger(value, true) ? scanInteger(shortEnough(value, LONGEST_INTEGER_TEXT)).value | 0 : 0;
  if (!isList(value)) return 0;
  const { items } = value;
  return items.length === 1 ? toInt(items[0]) : 0;
}

/** A float goes to 64 bits first, and there it saturates. */
function hugeToInt(value: number): number {
  if (!Number.isFinite(value)) return 0;
  if (Math.abs(value) < 2 ** 64) return value | 0;
  return value > 0 ? -1 : 1;
}

/** A NUL ends the text. */
function textToFloat(whole: string): number {
  const [text] = shortEnough(whole, LONGEST_FLOAT_TEXT).split("\0", 1);
  if (/^(-?Infinity)?$/.test(text)) return Number(text);
  const { value, rest } = scanFloat(text);
  return rest === "" ? value : NaN;
}

export function toFloat(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return textToFloat(value);
  if (value === null || typeof value === "boolean" || value instanceof NamedNumber) return toInt(value);
  if (!isList(value)) return NaN;
  const { items } = value;
  if (items.length > 1) return NaN;
  return items.length ? toFloat(items[0]) : 0;
}

/** As unary plus, under which a named number stays one. */
export function toNumber(value: Value): number | NamedNumber {
  if (value instanceof NamedNumber) return value;
  if (typeof value === "string" && readsAsInteger(value, false))
    return scanInteger(shortEnough(value, LONGEST_FLOAT_TEXT)).value;
  return toFloat(value);
}

/** What operators see of an object: a date, for one, is its number. */
export function toOperand(value: Value): Value {
  if (!isObject(value)) return value;
  const valueOf = findInChain(value, "valueOf");
  return valueOf instanceof JsFunction ? valueOf.call(value, []) : value;
}

export function join(items: Value[], separator: string): string {
  checkItemCount(items.length);
  let text = "";
  for (let index = 0; index < items.length; index++) {
    text += (index ? separator : "") + toText(items[index] ?? "");
    checkLength(text.length);
  }
  return text;
}

/** `Object.prototype.toString`. */
export function plainToString(this: Value, radix: Value): string {
  const isNumber = typeof this === "number" || typeof this === "boolean" || this instanceof NamedNumber;
  if (isNumber && typeof radix === "number" && radix >= 2 && radix <= 36 && radix % 1 === 0)
    return formatNumber(toFloat(this), radix);
  return toText(this);
}

/** An object's `toString`, unless it has only the one that every object has. */
export function customToString(object: JsObject): JsFunction | undefined {
  const method = findInChain(object, "toString");
  const isPlain = method instanceof NativeFunction && method.run === plainToString;
  return method instanceof JsFunction && !isPlain ? method : undefined;
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value);
  if (value instanceof NamedNumber) return value.name;
  if (isList(value)) return join(value.items, ",");
  if (value instanceof JsFunction) return `function (${value.parameters}) ${value.body}`;
  if (!(value instanceof JsObject)) return String(value);
  const method = customToString(value);
  return method ? toText(method.call(value, [])) : "[object Object]";
}

/** An index is a number; any other key is a string. */
export type Key = number | string;

export function toKey(value: Value): Key {
  if (typeof value === "number" && (value | 0) === value && value >= 0) return value;
  const text = toText(value);
  const isIndex = text.charCodeAt(0) <= 0x39 && /^(0|[1-9]\d{0,9})$/.test(text) && Number(text) < 2 ** 31;
  return isIndex ? Number(text) : text;
}

export function store(view: View, index: number, value: Value): void {
  view.put(index, view.type.isFloat ? toFloat(value) : toInt(value));
}
