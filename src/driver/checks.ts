// Arguments and options. Each check returns the value to use, or throws.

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

/** The number that a string spells. Anything else is NaN. */
export const fromNumeral = (value: unknown): number => {
  const numeral = typeof value == "string" && !value[Limit.NumeralLength] && value.trim();
  // Espruino takes a leading zero to mean octal.
  return numeral ? +numeral.replace(/^0+\d/, (digits) => digits.substr(-1)) : NaN;
};

/** @copied */
const toNumber = (value: unknown): number => (typeof value == "number" ? value : fromNumeral(value));

/** NaN alone differs from itself, and to ask that takes no call. @copied */
export const isNumber = (value: number): boolean => value == value;

/** A time has no natural `max`, and gives none. */
export const inRange = (name: string, value: unknown, min: number, max?: number): number => {
  const most = max ?? Limit.Large;
  const number = toNumber(value);
  return number >= min && number <= most ? number : refuse(name, `a number from ${min} to ${most}`, value);
};

/** Rounds down. @hot */
export const whole = (name: string, value: unknown, min: number, max: number): number => {
  const number = toNumber(value);
  if (number >= min && number < max + 1) return Math.floor(number);
  return refuse(name, `a whole number from ${min} to ${max}`, value);
};

/** Returns the place of `value` among the space-separated `choices`, where a build may have left gaps. @hot */
export const oneOf = (name: string, value: unknown, choices: string): number => {
  const index = choices.split(" ").indexOf((value || 0) as string);
  return index < 0 ? fail(`unknown ${name} ${value}; use one of: ${choices}` + TABLE.trimmedHint) : index;
};
