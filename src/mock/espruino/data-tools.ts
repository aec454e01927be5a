// The functions of `E` that only work on data.
import { byteString, bytesOfString } from "../../data/text.js";
import {
  type Builtins,
  clip,
  getMember,
  isIterable,
  isList,
  JsArray,
  JsFunction,
  JsObject,
  lowerCase,
  numbersIn,
  onFloats,
  ownKeys,
  PLAIN_OPERATORS,
  type Realm,
  store,
  toFloat,
  toInt,
  toText,
  typeName,
  UINT8,
  type Value,
  View,
  writeValue,
} from "../../interpreter/index.js";
import { toBytes } from "./bytes.js";
import type { Machine } from "./machine.js";

const CRC32_POLYNOMIAL = 0xedb88320;
const UTF8_SEQUENCES = /[\xc0-\xdf][^]?|[\xe0-\xef][^]{0,2}|[\xf0-\xf7][^]{0,3}/g;

const shiftLeft = (value: number, count: number): number => PLAIN_OPERATORS["<<"](value, count) as number;

function lookUp(map: Value): (value: number, index: number) => Value {
  if (map === undefined) return (value) => value;
  if (map instanceof JsFunction) return (value, index) => map.call(undefined, [value, index]);
  if (map instanceof View) return (value) => map.at(value);
  if (map instanceof JsArray) return (value) => map.items[value];
  throw new Error("Third argument should be a function or array");
}

/** Regroups `from` into pieces of `bits`, high ones first unless negative, and stores each through `map`. */
function mapInPlace(from: Value, to: Value, map: Value, bits: Value): void {
  if (!(from instanceof View && to instanceof View)) throw new Error("First 2 arguments should be array buffers");
  const convert = lookUp(map);
  const width = from.type.size * 8;
  const size = Math.abs(toInt(bits)) || width;
  const highFirst = toInt(bits) >= 0;
  let [held, heldBits, taken] = [0, 0, 0];
  for (let written = 0; written < to.length && (taken < from.length || heldBits >= size); written++) {
    const index = taken;
    for (; heldBits < size; heldBits += width) {
      const element = toInt(from.at(taken++));
      held = highFirst ? shiftLeft(held, width) | element : held | shiftLeft(element, heldBits);
    }
    heldBits -= size;
    const piece = (highFirst ? held >> heldBits : held) & (shiftLeft(1, size) - 1);
    if (!highFirst) held >>= Math.min(size, 31);
    store(to, written, convert(piece, index));
  }
}

function floatsIn(list: Value): number[] {
  if (!isList(list) && typeof list !== "string") throw new Error(`First argument must be Array, not ${typeName(list)}`);
  return numbersIn(list).map(toFloat);
}

const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);

function reverseByte(byte: Value): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((toInt(byte) >> bit) & 1);
  return reversed;
}

function crc32(data: Value): Value {
  if (!isIterable(data)) return undefined;
  let crc = -1;
  for (const byte of numbersIn(data)) {
    crc ^= toInt(byte) & 0xff;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC32_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

/** A character that fits a byte becomes that byte. Any other is looked up, else replaced, else dropped. */
function decodeUtf8(realm: Realm, text: Value, table: Value, otherwise: Value): string {
  if (typeof text !== "string") throw new Error("First argument must be String");
  return text.replace(UTF8_SEQUENCES, (run) => {
    const [lead, ...tail] = bytesOfString(run);
    const count = 1 + Number(lead >= 0xe0) + Number(lead >= 0xf0);
    let code = lead & (0x3f >> count);
    for (let i = 0; i < count; i++) code = (code << 6) | (tail[i] & 0x3f);
    if (code <= 0xff) return String.fromCharCode(code);
    const listed = table instanceof JsObject ? getMember(realm, table, code) : undefined;
    return toText(listed ?? (otherwise instanceof JsFunction ? otherwise.call(undefined, [code]) : otherwise) ?? "");
  });
}

const toByteString = (...data: Value[]): string => byteString(toBytes(...data));

export const dataTools = (machine: Machine, { realm } = machine): Builtins => ({
  toString: toByteString,
  toFlatString(...data) {
    machine.flatString = toByteString(...data);
    return machine.flatString;
  },
  toUint8Array: (...data) => View.of(UINT8, toBytes(...data)),
  toArrayBuffer: (text) => (typeof text === "string" ? View.buffer(bytesOfString(text)) : undefined),
  toJS: (value) => writeValue(realm, value, { data: true, bareKeys: true }),
  mapInPlace,
  reverseByte,
  CRC32: crc32,
  clip: onFloats(clip),
  sum: (list) => total(floatsIn(list)),
  variance: (list, mean) => total(floatsIn(list).map((value) => (value - toFloat(mean)) ** 2)),
  convolve(first, second, offset) {
    const others = floatsIn(second);
    return total(floatsIn(first).map((value, index) => value * others.at((index + toInt(offset)) % others.length)!));
  },
  lookupNoCase(object, name, wantsKey) {
    const key = ownKeys(object).find((each) => lowerCase(String(each)) === lowerCase(toText(name)));
    return wantsKey || key === undefined ? key : getMember(realm, object, key);
  },
  decodeUTF8: (text, table, otherwise) => decodeUtf8(realm, text, table, otherwise),
  // As on every firmware without Unicode strings.
  isUTF8: () => false,
  fromUTF8: () => undefined,
  asUTF8() {
    throw new Error("Unicode not supported on this build");
  },
});
