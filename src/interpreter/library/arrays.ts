// `Array`.
import { toFloat, toInt } from "../language/convert.js";
import { NotModelled } from "../language/errors.js";
import { checkItemCount } from "../language/limits.js";
import { definedIndices } from "../language/members.js";
import type { Realm } from "../language/realm.js";
import { type Builtins, isNumeric, JsArray, type Value } from "../language/values.js";
import { fromEnd, itemsOf, listMethods } from "./lists.js";

function makeArray(...items: Value[]): JsArray {
  if (items.length !== 1 || !isNumeric(items[0])) return new JsArray(items);
  const length = toInt(items[0]);
  if (length < 0 || length !== toFloat(items[0])) throw new Error("Invalid array length");
  checkItemCount(length);
  return new JsArray(new Array(length));
}

/** An array's items with its holes closed up, and then its named members. */
function contentsOf(array: JsArray): Value[] {
  const named = [...array.members.keys()].map((name) => array.get(name));
  return [...definedIndices(array.items).map((index) => array.items[index]), ...named];
}

function needArray(value: Value): JsArray {
  if (!(value instanceof JsArray)) throw new Error("Must be called on an Array");
  return value;
}

const ARRAY_METHODS: Builtins = {
  push(...items) {
    return this instanceof JsArray ? this.items.push(...items) : -1;
  },
  pop() {
    return itemsOf(this).pop();
  },
  shift() {
    return needArray(this).splice(0, 1, [])[0];
  },
  unshift(...items) {
    needArray(this).splice(0, 0, items);
    return itemsOf(this).length;
  },
  splice(start, count, ...added) {
    const items = itemsOf(this);
    const at = fromEnd(toInt(start), items.length);
    const isHole = (index: number): boolean => index >= 0 && !(index in items);
    if (added.length && (isHole(at - 1) || isHole(items.length - 1)))
      throw new NotModelled("splice adding items after a hole, which a board puts at the wrong index");
    const removed = needArray(this).splice(at, isNumeric(count) ? toInt(count) : items.length, added);
    return new JsArray(removed.filter(() => true));
  },
  /** It stops at an argument that is undefined. */
  concat(...others) {
    const end = others.includes(undefined) ? others.indexOf(undefined) : others.length;
    const parts = [this, ...others.slice(0, end)].map((part) => (part instanceof JsArray ? contentsOf(part) : [part]));
    checkItemCount(parts.reduce((count, part) => count + part.length, 0));
    return new JsArray(parts.flat());
  },
};

export function installArrays(realm: Realm): void {
  const statics: Builtins = { isArray: (value) => value instanceof JsArray };
  realm.defineClass("Array", makeArray, { ...listMethods(realm), ...ARRAY_METHODS }, statics);
}
