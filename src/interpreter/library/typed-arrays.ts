// `ArrayBuffer`, the typed arrays and `DataView`.
import { isList, store, toFloat, toInt, typeName } from "../language/convert.js";
import { FirmwareError } from "../language/errors.js";
import { checkLength } from "../language/limits.js";
import { elementsOf } from "../language/members.js";
import type { Realm } from "../language/realm.js";
import { type Builtins, isNumeric, JsObject, objectOf, type Value } from "../language/values.js";
import { ARRAY_BUFFER, ELEMENT_TYPES, type ElementType, PLAIN_TYPES, View } from "../language/view.js";
import { indexOf, listMethods } from "./lists.js";

const LARGEST_OFFSET = 0xffff;

function allocate(type: ElementType, length: number): View {
  if (length < 0) throw new Error("Invalid length for ArrayBuffer");
  checkLength(length * type.size);
  return View.allocate(type, length);
}

function viewOf(type: ElementType, buffer: View, offset: number, length: number): View {
  if (offset < 0 || offset > LARGEST_OFFSET) throw new Error("byteOffset too large (or negative)");
  checkLength(length);
  return buffer.viewAs(type, offset, Math.max(0, length || Math.trunc((buffer.length - offset) / type.size)));
}

function makeTyped(type: ElementType, source: Value, offset: Value, length: Value): View {
  if (source instanceof View && source.type === ARRAY_BUFFER) return viewOf(type, source, toInt(offset), toInt(length));
  if (isNumeric(source)) return allocate(type, toInt(source));
  if (!isList(source)) throw new Error(`Unsupported first argument of type ${typeName(source)}`);
  const items: Value[] = source.items;
  const view = allocate(type, items.length);
  items.forEach((item, index) => store(view, index, item));
  return view;
}

/** The numbers that the firmware's natives read from a list: a string gives its bytes. */
export const numbersIn = (list: Value): Value[] =>
  typeof list === "string" ? Array.from(list, (byte) => byte.charCodeAt(0)) : elementsOf(list);

function needView(value: Value): View {
  if (!(value instanceof View)) throw new Error("Can only be called on an ArrayBufferView");
  return value;
}

const VIEW_METHODS: Builtins = {
  set(source, offset) {
    if (!isList(source) && typeof source !== "string")
      throw new Error(`First argument must be Array, not ${typeName(source)}`);
    const view = needView(this);
    const first = toInt(offset);
    numbersIn(source).forEach((item, index) => store(view, first + index, item));
  },
  /** An end past the view's own reaches on into its buffer. */
  subarray(start, end) {
    const { type, buffer, offset, length } = needView(this);
    const [first, last] = [toInt(start), isNumeric(end) ? toInt(end) : length].map((at) => (at < 0 ? at + length : at));
    const count = Math.max(last, 0) - first;
    return count > 0 ? viewOf(type, buffer, offset + first * type.size, count) : allocate(type, 0);
  },
  /** An array of integers looks for the whole part of what it is given. */
  indexOf(wanted, from) {
    const view = needView(this);
    const integer = toInt(wanted);
    for (let index = toInt(from); !view.type.isFloat && index >= 0 && index < view.length; index++)
      if ((view.at(index)! | 0) === integer) return index;
    return indexOf.call(view, wanted, from);
  },
};

function installDataView(realm: Realm): void {
  const locate = (self: Value, at: Value, { size }: ElementType): [DataView, number] | undefined => {
    const buffer = self instanceof JsObject ? self.get("buffer") : undefined;
    if (!(buffer instanceof View)) return undefined;
    const start = toInt(at) + toInt((self as JsObject).get("byteOffset"));
    if (start < 0 || start > LARGEST_OFFSET) throw new Error("byteOffset too large (or negative)");
    return start + size <= buffer.length ? [buffer.bytes, start] : undefined;
  };
  const methods: Builtins = {};
  for (const type of PLAIN_TYPES) {
    const width = type.name.replace("Array", "");
    methods[`get${width}`] = function (at, littleEndian) {
      const place = locate(this, at, type);
      return place ? type.read(...place, !!littleEndian) : 0;
    };
    methods[`set${width}`] = function (at, value, littleEndian) {
      const place = locate(this, at, type);
      if (place) type.write(...place, type.isFloat ? toFloat(value) : toInt(value), !!littleEndian);
    };
  }
  const construct = (buffer: Value, offset: Value, length: Value): Value => {
    if (!(buffer instanceof View) || buffer.type !== ARRAY_BUFFER)
      throw new FirmwareError("TypeError", `Expecting ArrayBuffer, got ${typeName(buffer)}`);
    return objectOf(
      { buffer, byteOffset: toInt(offset), byteLength: toInt(length) || buffer.length },
      realm.prototypes.DataView,
    );
  };
  realm.defineClass("DataView", construct, methods);
}

export function installTypedArrays(realm: Realm): void {
  realm.defineClass("ArrayBuffer", (length) => allocate(ARRAY_BUFFER, toInt(length)));
  const shared = realm.defineClass("ArrayBufferView", () => undefined, { ...listMethods(realm), ...VIEW_METHODS });
  for (const type of ELEMENT_TYPES)
    realm.defineClass(type.name, (source, offset, length) => makeTyped(type, source, offset, length)).proto = shared;
  installDataView(realm);
}
