// The firmware's loose idea of a list of bytes.
import {
  checkItemCount,
  FirmwareError,
  isNumeric,
  isObject,
  JsArray,
  JsFunction,
  toInt,
  typeName,
  type Value,
  View,
} from "../../interpreter/index.js";

/** Visits each number in numbers, strings, arrays, `{data, count}` and `{callback}`, nested at will. */
export function forEachNumber(data: Value, visit: (value: number) => void): void {
  if (isNumeric(data)) visit(toInt(data));
  else if (typeof data === "string") for (let i = 0; i < data.length; i++) visit(data.charCodeAt(i));
  else if (data instanceof View) for (let i = 0; i < data.length; i++) visit(data.at(i)! | 0);
  else if (data instanceof JsArray) for (const item of data.items) forEachNumber(item, visit);
  else if (!isObject(data)) throw new FirmwareError("TypeError", `Expecting Number or iterable, got ${typeName(data)}`);
  else {
    const [callback, count, repeated] = ["callback", "count", "data"].map((name) => data.get(name));
    if (callback instanceof JsFunction) return forEachNumber(callback.call(undefined, []) ?? "", visit);
    if (!isNumeric(count) || repeated === undefined)
      throw new FirmwareError(
        "TypeError",
        "If specifying an object, it must be of the form {data : ..., count : N} or {callback : fn}",
      );
    checkItemCount(toInt(count));
    for (let left = toInt(count); left > 0; left--) forEachNumber(repeated, visit);
  }
}

export function toBytes(...data: Value[]): number[] {
  const bytes: number[] = [];
  forEachNumber(new JsArray(data), (value) => checkItemCount(bytes.push(value & 0xff)));
  return bytes;
}
