// Arguments and options. Each check returns the value to use, or throws.
import { wordsOf } from "./strings";

export const enum Limit {
  Byte = 255,
  /** Bounds counts and times that have no natural limit. */
  Large = 1e9,
  /** Espruino throws when it is asked to make a number of a long string. */
  NumeralLength = 32,
}

export const fail = (reason: string): never => {
  throw Error("CharOLED: " + reason);
};

export const refuse = (name: string, wanted: string, value: unknown): never =>
  fail(`${name} must be ${wanted}, not ${value} (${typeof value})`);

export const leftOut = (name: string, extra: string): never =>
  fail(`${name} is left out; add it with charoled build --with ${extra}`);

/** A number, or the one that a string spells. Anything else is NaN. */
export const toNumber = (value: unknown): number => {
  if (typeof value == "number") return value;
  const numeral = typeof value == "string" && !value[Limit.NumeralLength] && value.trim();
  // Espruino takes a leading zero to mean octal.
  return numeral ? +numeral.replace(/^0+\d/, (digits) => digits.substr(-1)) : NaN;
};

/** NaN alone differs from itself, and to ask that takes no call. @copied */
export const isNumber = (value: number): boolean => value == value;

export const inRange = (name: string, value: unknown, min: number, max: number): number => {
  const number = toNumber(value);
  return number >= min && number <= max ? number : refuse(name, `a number from ${min} to ${max}`, value);
};

/** Rounds down. */
export const whole = (name: string, value: unknown, min: number, max: number): number => {
  const number = Math.floor(toNumber(value));
  if (number >= min && number <= max) return number;
  return refuse(name, `a whole number from ${min} to ${max}`, value);
};

export const duration = (name: string, value: unknown, min: number): number => inRange(name, value, min, Limit.Large);

/** Returns the place of `value` among the space-separated `choices`, where a build may have left gaps. */
export const oneOf = (name: string, value: unknown, choices: string): number => {
  const index = wordsOf(choices).indexOf((value || 0) as string);
  return index < 0 ? fail(`unknown ${name} ${value}; use one of: ${choices}` + TABLE.trimmedHint) : index;
};
