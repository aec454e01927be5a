// The methods that arrays and typed arrays share.
import { join, store, toFloat, toInt, toText, typeName } from "../language/convert.js";
import { checkItemCount } from "../language/limits.js";
import { definedIndices, elementsOf, isIterable } from "../language/members.js";
import { strictlyEqual } from "../language/operators.js";
import { needFunction, type Realm } from "../language/realm.js";
import { type Builtins, isNumeric, isObject, JsArray, JsFunction, type Value } from "../language/values.js";
import { View } from "../language/view.js";
import { type Compare, sort } from "./sort.js";

/** An array's own items, holes and all; a copy of anything else's. */
export function itemsOf(list: Value): Value[] {
  if (!isIterable(list)) throw new Error("Must be called on something iterable");
  return list instanceof JsArray ? list.items : elementsOf(list);
}

/** A position that counts from the end if it is negative. */
export const fromEnd = (position: number, length: number): number =>
  position < 0 ? Math.max(length + position, 0) : Math.min(position, length);

function nextItem({ items }: JsArray, from: number): number {
  for (let index = from; index < items.length; index++) if (index in items) return index;
  return Infinity;
}

/** Visits each item that is no hole, until `visit` returns true. Gives that item's index, or -1. */
function search(list: Value, visit: (item: Value, index: number) => boolean | void): number {
  if (list instanceof View) {
    for (let index = 0; index < list.length; index++) if (visit(list.at(index), index)) return index;
    return -1;
  }
  const array = list instanceof JsArray ? list : new JsArray(itemsOf(list));
  checkItemCount(array.items.length);
  const cursor = { index: nextItem(array, 0) };
  array.cursors ??= new Set();
  array.cursors.add(cursor);
  try {
    while (cursor.index < array.items.length) {
      const { index } = cursor;
      // The firmware steps on before the visit, so it misses what the last visit adds.
      cursor.index = nextItem(array, index + 1);
      if (visit(array.items[index], index)) return index;
    }
    return -1;
  } finally {
    array.cursors.delete(cursor);
  }
}

export function callbackOn(list: Value, callback: Value, self?: Value): (item: Value, index: number) => Value {
  const target = needFunction(callback);
  if (self !== undefined && !isObject(self)) throw new Error("Second argument must be Object or undefined");
  return (item, index) => target.call(self, [item, index, list]);
}

function replaceItems(list: Value, items: Value[]): Value {
  if (list instanceof View) items.forEach((item, index) => store(list, index, item));
  if (list instanceof JsArray) list.items = items;
  return list;
}

function orderOf(realm: Realm, list: Value, callback: Value): Compare {
  if (callback !== undefined && !(callback instanceof JsFunction))
    throw new Error(`Expecting compare function, got ${typeName(callback)}`);
  return (a, b) => {
    realm.limits.step();
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    if (!callback && !(list instanceof View)) return Number(toText(a) > toText(b)) - Number(toText(a) < toText(b));
    const order = callback ? toFloat(callback.call(undefined, [a, b])) : toFloat(a) - toFloat(b);
    return Number.isNaN(order) ? 1 : order;
  };
}

export function indexOf(this: Value, wanted: Value, from: Value): number {
  const first = toInt(from);
  return search(this, (item, index) => index >= first && strictlyEqual(item, wanted));
}

export const listMethods = (realm: Realm): Builtins => ({
  indexOf,
  includes(wanted, from) {
    const items = elementsOf(this);
    return items
      .slice(fromEnd(toInt(from), items.length))
      .some((item) => strictlyEqual(item, wanted) || Object.is(item, wanted));
  },
  join(separator) {
    return join(itemsOf(this), separator === undefined ? "," : toText(separator));
  },
  forEach(callback, self) {
    const visit = callbackOn(this, callback, self);
    search(this, (item, index) => void visit(item, index));
  },
  filter(callback, self) {
    const test = callbackOn(this, callback, self);
    const kept: Value[] = [];
    search(this, (item, index) => void (test(item, index) && kept.push(item)));
    return new JsArray(kept);
  },
  find(callback) {
    const test = callbackOn(this, callback);
    const index = search(this, (item, at) => !!test(item, at));
    return itemsOf(this)[index];
  },
  findIndex(callback) {
    const test = callbackOn(this, callback);
    return search(this, (item, index) => !!test(item, index));
  },
  some(callback, self) {
    const test = callbackOn(this, callback, self);
    return search(this, (item, index) => !!test(item, index)) >= 0;
  },
  every(callback, self) {
    const test = callbackOn(this, callback, self);
    return search(this, (item, index) => !test(item, index)) < 0;
  },
  map(callback, self) {
    const convert = callbackOn(this, callback, self);
    const mapped: Value[] = [];
    search(this, (item, index) => {
      mapped[index] = convert(item, index);
    });
    if (!(this instanceof View)) return new JsArray(mapped);
    const result = View.allocate(this.type, this.length);
    return replaceItems(
      result,
      mapped.map((item) => (item === undefined ? 0 : item)),
    );
  },
  reduce(callback, initial) {
    const combine = needFunction(callback);
    let sum = initial;
    const first = initial === undefined ? search(this, () => true) : -1;
    if (first >= 0) sum = itemsOf(this)[first];
    if (sum === undefined) throw new Error("Used on empty array with no initial value");
    search(this, (item, index) => {
      if (index > first) sum = combine.call(undefined, [sum, item, index, this]);
    });
    return sum;
  },
  /** A typed array's is a plain array too. */
  slice(start, end) {
    const items = elementsOf(this);
    return new JsArray(items.slice(toInt(start), end === undefined ? end : toInt(end)));
  },
  fill(value, start, end) {
    const items = itemsOf(this);
    checkItemCount(items.length);
    const bounds = [toInt(start), isNumeric(end) ? toInt(end) : items.length];
    if (bounds.some((bound) => bound < -items.length)) return undefined;
    return replaceItems(this, items.fill(value, bounds[0], bounds[1]));
  },
  reverse() {
    const items = itemsOf(this);
    checkItemCount(items.length);
    return replaceItems(this, items.reverse());
  },
  sort(callback) {
    const all = itemsOf(this);
    const items = definedIndices(all).map((index) => all[index]);
    sort(items, orderOf(realm, this, callback));
    items.length = all.length;
    return replaceItems(this, items);
  },
});
