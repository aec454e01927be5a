// The binary operators that need nothing but their operands.
import { toFloat, toInt, toOperand, toText } from "./convert.js";
import { checkLength } from "./limits.js";
import { readsAsInteger } from "./numbers.js";
import { isInt, isNumeric, JsArray, JsObject, NativeFunction, NamedNumber, type Value } from "./values.js";
import { View } from "./view.js";

export type Operator = (a: Value, b: Value) => Value;

const isIntegerish = (value: Value): boolean =>
  isInt(value) || value === null || typeof value === "boolean" || value instanceof NamedNumber;

const countsAsNumber = (value: Value): boolean => value === undefined || value === null || isNumeric(value);

/** The two operands as numbers, or else as strings. */
function comparable(a: Value, b: Value): [number, number] | [string, string] {
  const [number, text] = typeof a === "string" ? [b, a] : [a, b];
  if (typeof text === "string" && isNumeric(number)) {
    const convert = isIntegerish(number) && readsAsInteger(text, false) ? toInt : toFloat;
    return [convert(a), convert(b)];
  }
  return countsAsNumber(a) && countsAsNumber(b) ? [toFloat(a), toFloat(b)] : [toText(a), toText(b)];
}

export function looselyEqual(a: Value, b: Value): boolean {
  if (typeof a === typeof b && typeof a !== "object") return a === b;
  const isNullish = (value: Value): boolean => value === undefined || value === null;
  if (countsAsNumber(a) && countsAsNumber(b) && (isNullish(a) || isNullish(b))) return isNullish(a) && isNullish(b);
  if (a instanceof NativeFunction && b instanceof NativeFunction) return a.run === b.run;
  if ((a instanceof JsObject || b instanceof JsObject) && a instanceof JsArray === b instanceof JsArray) return a === b;
  const [left, right] = comparable(a, b);
  return left === right;
}

/** Two typed arrays are equal if they read alike, and a named number equals its number. */
export function strictlyEqual(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== "object" && typeof b !== "object") return false;
  const isNumber = (value: Value): boolean => typeof value === "number" || value instanceof NamedNumber;
  const sameType =
    (isNumber(a) && isNumber(b)) ||
    (a instanceof View && b instanceof View) ||
    (a instanceof NativeFunction && b instanceof NativeFunction);
  return sameType && looselyEqual(a, b);
}

/** Any operator but an equality gives undefined for two undefined operands. */
const defined =
  (operator: Operator): Operator =>
  (a, b) =>
    a === undefined && b === undefined ? undefined : operator(a, b);

const onFloats = (operate: (a: number, b: number) => number): Operator =>
  defined((a, b) => {
    const result = operate(toFloat(a), toFloat(b));
    // Integers have no negative zero.
    return result === 0 && isIntegerish(a) && isIntegerish(b) ? 0 : result;
  });

const onIntegers = (operate: (a: number, b: number) => number): Operator =>
  defined((a, b) => operate(toInt(a), toInt(b)));

const ordering = (holds: (a: number | string, b: number | string) => boolean): Operator =>
  defined((a, b) => {
    if (typeof a === "number" && typeof b === "number") return holds(a, b);
    const [left, right] = comparable(a, b);
    return holds(left, right);
  });

/** An ARM shifts by the count's low byte, so 32 and more shift everything out. */
const shiftsOut = (count: number): boolean => (count & 0xff) >= 32;

function add(a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return a + b;
  if (countsAsNumber(a) && countsAsNumber(b)) return toFloat(a) + toFloat(b);
  const text = toText(a) + toText(b);
  checkLength(text.length);
  return text;
}

/** These take their operands as they are. */
export const PLAIN_OPERATORS: Record<string, Operator> = {
  "+": defined(add),
  "-": onFloats((a, b) => a - b),
  "*": onFloats((a, b) => a * b),
  "/": defined((a, b) => toFloat(a) / toFloat(b)),
  "%": onFloats((a, b) => (b === -Infinity && Number.isFinite(a) ? 0 : a % b)),
  "&": onIntegers((a, b) => a & b),
  "|": onIntegers((a, b) => a | b),
  "^": onIntegers((a, b) => a ^ b),
  "<<": onIntegers((a, b) => (shiftsOut(b) ? 0 : a << b)),
  ">>": onIntegers((a, b) => a >> (shiftsOut(b) ? 31 : b)),
  ">>>": onIntegers((a, b) => (shiftsOut(b) ? 0 : a >>> b)),
  "<": ordering((a, b) => a < b),
  "<=": ordering((a, b) => a <= b),
  ">": ordering((a, b) => a > b),
  ">=": ordering((a, b) => a >= b),
  "==": looselyEqual,
  "!=": (a, b) => !looselyEqual(a, b),
  "===": strictlyEqual,
  "!==": (a, b) => !strictlyEqual(a, b),
};

/** An operator as an expression has it: each object is first asked for its `valueOf`. */
export function binaryOperator(sign: string): Operator {
  const operate = PLAIN_OPERATORS[sign];
  return (a, b) =>
    typeof a === "object" || typeof b === "object" ? operate(toOperand(a), toOperand(b)) : operate(a, b);
}
