// `String`, and the global functions that encode text.
import { byteString } from "../../data/text.js";
import { toInt, toText, typeName } from "../language/convert.js";
import { Halt } from "../language/errors.js";
import { checkLength } from "../language/limits.js";
import { isIterable } from "../language/members.js";
import type { Realm } from "../language/realm.js";
import type { Builtins, Value } from "../language/values.js";
import { lowerCase, upperCase } from "./pattern.js";
import { searchMethods } from "./searching.js";
import { numbersIn } from "./typed-arrays.js";

/** The letters that do not come apart into a plain one and an accent. */
const PLAIN_FORMS: Record<string, string> = {
  Æ: "AE",
  æ: "ae",
  Ð: "D",
  ð: "d",
  Ø: "O",
  ø: "o",
  Þ: "P",
  þ: "p",
  ß: "SS",
};

const optional = (value: Value): number | undefined => (value === undefined ? undefined : toInt(value));
const stringOf = (codes: Value[]): string => byteString(codes.map((code) => toInt(code) & 0xff));

function padding(text: string, length: Value, filler: Value): string {
  const missing = toInt(length) - text.length;
  if (missing <= 0) return "";
  if (filler === "") throw new Halt("stopped an endless loop: on a board, padding with an empty string never ends");
  checkLength(missing);
  return "".padEnd(missing, filler === undefined ? " " : toText(filler));
}

const STRING_METHODS: Builtins = {
  charAt(index) {
    return toText(this).charAt(toInt(index));
  },
  charCodeAt(index) {
    return toText(this).charCodeAt(toInt(index));
  },
  slice(start, end) {
    return toText(this).slice(toInt(start), optional(end));
  },
  substring(start, end) {
    return toText(this).substring(toInt(start), optional(end));
  },
  substr(start, length) {
    return toText(this).substr(toInt(start), optional(length));
  },
  concat(...others) {
    const text = toText(this) + others.map((other) => (other === undefined ? "" : toText(other))).join("");
    checkLength(text.length);
    return text;
  },
  repeat(times) {
    if (toInt(times) < 0) throw new Error("Invalid count value");
    checkLength(toText(this).length * toInt(times));
    return toText(this).repeat(toInt(times));
  },
  padStart(length, filler) {
    return padding(toText(this), length, filler) + toText(this);
  },
  padEnd(length, filler) {
    return toText(this) + padding(toText(this), length, filler);
  },
  trim() {
    return /[^ \t-\r]([^]*[^ \t-\r])?/.exec(toText(this))?.[0] ?? "";
  },
  toLowerCase() {
    return lowerCase(toText(this));
  },
  toUpperCase() {
    return upperCase(toText(this));
  },
  removeAccents() {
    return toText(this).replace(/[\xc0-\xff]/g, (letter) => PLAIN_FORMS[letter] ?? letter.normalize("NFD")[0]);
  },
};

const ENCODERS: Builtins = {
  btoa(data) {
    if (!isIterable(data)) throw new Error(`Expecting String or Array, got ${typeName(data)}`);
    return btoa(stringOf(numbersIn(data)));
  },
  atob(text) {
    if (typeof text !== "string") throw new Error(`Expecting String, got ${typeName(text)}`);
    const digits = text.replace(/[ \t-\r]|=+$/g, "").replace(/[^A-Za-z\d+/]/g, "A");
    return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  },
  /** Byte by byte, with no thought of UTF-8. */
  encodeURIComponent: (text) =>
    toText(text).replace(
      /[^\w.!~*'()-]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
    ),
  decodeURIComponent(text) {
    if (/[\x80-\xff]/.test(toText(text))) throw new Error("ASCII only");
    return toText(text).replace(/%([^]{0,2})/g, (_, hex) =>
      String.fromCharCode(/^[\da-f]{2}$/i.test(hex) ? parseInt(hex, 16) : 0xff),
    );
  },
};

export function installStrings(realm: Realm): void {
  const construct = (...args: Value[]): string => (args.length ? toText(args[0]) : "");
  const statics: Builtins = { fromCharCode: (...codes) => stringOf(codes) };
  realm.defineClass("String", construct, { ...STRING_METHODS, ...searchMethods(realm) }, statics);
  realm.defineGlobals(ENCODERS);
}
