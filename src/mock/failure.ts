// Puts a script's failure into words for its author.
import { type Place, PlacedError } from "../build/place.js";
import { i2cAdvice } from "../data/hd44780.js";
import { fromMixedBytes } from "../data/text.js";
import { isObject, Thrown, toText } from "../interpreter/index.js";

export const placed = (problem: string, place: Place | undefined, file: string): string =>
  `${place ? `${place.file}:${place.line}` : file}: ${problem}`;

/** What `run` and `advance` throw. `place` is in the user's own file, where the failure has one. */
export class ScriptError extends Error {
  constructor(
    readonly problem: string,
    readonly place: Place | undefined,
    file: string,
    options?: ErrorOptions,
  ) {
    super(placed(problem, place, file), options);
  }
}

function messageOf(error: unknown): string {
  if (error instanceof PlacedError) return error.problem;
  if (!(error instanceof Thrown)) return error instanceof Error ? error.message : String(error);
  const { value } = error;
  try {
    return toText((isObject(value) ? value.get("message") : undefined) ?? value);
  } catch {
    return "an exception whose toString fails";
  }
}

export function explain(error: unknown, boardTitle: string): string {
  const message = fromMixedBytes(messageOf(error));
  if (message === 'Function "connectI2C" not found!') return `${message} ${i2cAdvice()}`;
  const [, missing] = /^"(\w+)" is not defined$/.exec(message) ?? [];
  if (missing === undefined) return message;
  if (/^[A-I]\d\d?$/.test(missing)) return `the ${boardTitle} has no pin ${missing}`;
  return /^(LED|BTN|I2C|SPI|Serial)\d$/.test(missing)
    ? `the ${boardTitle} has no ${missing}`
    : `${missing} is not defined`;
}
