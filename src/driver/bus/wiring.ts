// Works out from the options how a display is wired, and checks its pins. No pin moves.
import type { Options } from "../api";
import { fail, refuse } from "../checks";
import { wordsOf } from "../strings";

/** One way to wire a display, as names of options. */
export interface Wiring {
  /** Any of these points to it. */
  signs: string;
  /** The pins that it needs. */
  needs: string;
  /** The pin that lets it read, or else the SPI or I2C, where the user says so with `busy`. */
  readPin?: string;
  device?: string;
}

type Named = Record<string, unknown>;

/** The last wiring that the options point to, or else the model's usual one. */
export const wiringOf = (
  options: Options,
  wirings: Wiring[],
  model: { wiring: number; oneWiring?: boolean },
): Wiring => {
  const isGiven = (name: string): boolean => (options as unknown as Named)[name] != null;
  const pointedTo = wirings.filter((wiring) => wordsOf(wiring.signs).some(isGiven)).pop();
  return (!model.oneWiring && pointedTo) || wirings[model.wiring];
};

/** Returns the pin that an option's value stands for. */
export type PinCheck = (name: string, value: unknown) => unknown;

/** `toPin` gives nothing for what is no pin. Each pin may be used once. */
export const pinChecker = (toPin: (value: unknown) => unknown): PinCheck => {
  const used: unknown[] = [];
  return (name, value) => {
    const pin = toPin(value) || refuse(name, "a pin", value);
    if (used.includes(pin)) fail(`pin ${pin} is used twice`);
    used.push(pin);
    return pin;
  };
};

export const dataPins = (given: unknown[] | undefined, check: PinCheck): unknown[] =>
  given && (given.length == 4 || given.length == 8)
    ? given.slice().map(check.bind(undefined, "data"))
    : fail("data must list 4 or 8 pins");
