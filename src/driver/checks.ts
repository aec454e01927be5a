export const fail = (reason: string): never => {
  throw Error("CharOLED: " + reason);
};

export const enum Limit {
  Byte = 255,
  /** Bounds counts and times that have no natural limit. */
  Large = 1e9,
}

/** Returns `value` if it is a whole number in range, or any number in range where `fractional`. */
export const inRange = (name: string, value: unknown, min: number, max: number, fractional?: boolean): number =>
  typeof value == "number" && value >= min && value <= max && (fractional || !(value % 1))
    ? value
    : fail(`${name} must be a ${fractional ? "" : "whole "}number from ${min} to ${max}, not ${value}`);

/** Returns the place of `value` among the space-separated `choices`. */
export const oneOf = (name: string, value: unknown, choices: string): number => {
  const index = choices.split(" ").indexOf((value || 0) as string);
  return index < 0 ? fail(`unknown ${name} ${value}; use one of: ${choices}` + TABLE.trimmedHint) : index;
};

export const milliseconds = (name: string, value: unknown, min: number): number =>
  inRange(name, value, min, Limit.Large, true);
