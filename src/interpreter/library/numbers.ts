// `Number`, `Boolean`, and the global functions that read numbers.
import { toFloat, toInt, toNumber, toText } from "../language/convert.js";
import { formatNumber, scanFloat, scanInteger } from "../language/numbers.js";
import type { Realm } from "../language/realm.js";
import { type Builtins, isNumeric, isObject, JsArray, NamedNumber, type Value } from "../language/values.js";

const MOST_DECIMALS = 20;
const LONGEST_TEXT = 69;
const SMALLEST_NORMAL = 2 ** -1022;

function makeNumber(...args: Value[]): Value {
  if (!args.length) return 0;
  const [value] = args;
  if (!(value instanceof JsArray) || value.items.length !== 1) return toNumber(value);
  return typeof value.items[0] === "boolean" ? NaN : toNumber(value.items[0]);
}

/** A named number counts by its number here, not by its name. */
const digitsOf = (value: Value): string =>
  toText(value instanceof NamedNumber ? value.number : value).slice(0, LONGEST_TEXT);

const FUNCTIONS: Builtins = {
  NaN,
  Infinity,
  parseInt(value, radix) {
    const text = digitsOf(value);
    const base = isNumeric(radix) ? toInt(radix) : 0;
    if (typeof value === "number" && !Number.isFinite(value)) return NaN;
    if ((base === 0 || base === 16) && /^0x/i.test(text)) return scanInteger(text.slice(2), 16).value;
    return scanInteger(text, base || 10).value;
  },
  parseFloat(value) {
    const text = digitsOf(value);
    return /^-?Infinity$/.test(text) ? Number(text) : scanFloat(text).value;
  },
  isFinite: (value) => Number.isFinite(toFloat(value)),
  isNaN(value) {
    if (value === undefined || isObject(value)) return true;
    if (typeof value === "string") return /[^ \t-\r]/.test(value) && Number.isNaN(toFloat(value));
    return (typeof value === "number" || value instanceof JsArray) && Number.isNaN(toFloat(value));
  },
};

export function installNumbers(realm: Realm): void {
  const methods: Builtins = {
    toFixed(decimals) {
      return formatNumber(toFloat(this), 10, Math.max(0, Math.min(toInt(decimals), MOST_DECIMALS)));
    },
  };
  realm.defineClass("Number", makeNumber, methods, {
    NaN,
    MAX_VALUE: Number.MAX_VALUE,
    MIN_VALUE: SMALLEST_NORMAL,
    NEGATIVE_INFINITY: -Infinity,
    POSITIVE_INFINITY: Infinity,
  });
  realm.defineClass("Boolean", (value) => !!value);
  realm.defineGlobals(FUNCTIONS);
}
