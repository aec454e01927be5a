// Checks connect's options. No pin moves.
import type { Geometry, Options } from "../api";
import { isVirtual } from "../bus/virtual-pins";
import { dataPins, pinChecker, wiringOf } from "../bus/wiring";
import { fail, inRange, leftOut, oneOf } from "../checks";
import { inOneLine } from "../controller/choose";
import { knownModel, type Model, ownModel } from "./models";
import { profilePins } from "./profile";
import { wordsOf } from "../strings";

export interface Setup {
  /** With the user's times in place of the table's. */
  model: Model;
  /** A copy, with the profile's pins if it was asked for. */
  options: Options;
  /** The option that lets this wiring read. */
  readPin?: string;
}

const modelOf = (options: Options): Model => {
  const given = options.model;
  const model = HAS.geometry && given instanceof Object ? ownModel(given as Geometry) : knownModel(given);
  for (const time of ["waitUs", "powerUpMs"] as const) model[time] = inRange(time, options[time] ?? model[time], 0);
  if (HAS.modes && options.oneLine != null) inOneLine(model, options.oneLine);
  return model;
};

/** Nothing if it is no pin. The HD44780 module takes a pin's number or name too. */
const pinOf = (options: Options, value: unknown): unknown => {
  if (value instanceof Pin || (HAS.expander && options.data && isVirtual(value))) return value;
  if (!HAS.raw) return false;
  const pin = options.raw && /^[ns]/.test(typeof value) && new Pin(value as number);
  // A pin that the board lacks comes as a plain object.
  return typeof pin == "number" && pin;
};

/** Puts each pin in the form that the buses take. */
const checkPins = (options: Options, needed: string, readPin?: string): void => {
  const named = options as unknown as Record<string, unknown>;
  const check = pinChecker((value) => pinOf(options, value));
  const optional = [readPin!, "reset"].filter((name) => named[name] != null);
  for (const name of wordsOf(needed).concat(optional))
    named[name] = HAS.parallel && name == "data" ? dataPins(options.data, check) : check(name, named[name]);
};

export const checkSetup = (given: Options): Setup => {
  const model = modelOf(given);
  const options = Object.assign({}, given, given.bus == null ? {} : profilePins(given.bus));
  const wiring = HAS.oneBus ? TABLE.wirings[0] : wiringOf(options, TABLE.wirings, model);
  const device = wiring.device;

  let names = TABLE.options + model.options;
  // A profile leaves no pin to be given.
  if (!given.bus) names = `${names} ${device || wiring.readPin} ${wiring.needs}`.trim();
  if (HAS.i2c && device == "i2c") names += model.controlByte ? " address" : " address backpack";
  const known = wordsOf(names);
  for (const name in given) if (!known.includes(name)) oneOf("option", name, names);

  if (HAS.device && device && !(options[device as "spi"] || ({} as SPI)).setup) fail(`needs ${device}, a bus object`);
  if (HAS.heal) inRange("healMs", options.healMs ?? 0, 0);
  if (!HAS.flow && options.wrap == "word") leftOut("wrap: word", "flow");
  // A build for a backpack alone takes no pins.
  if (HAS.parallel || HAS.serial || HAS.resetPin) checkPins(options, wiring.needs, wiring.readPin);
  return { model, options, readPin: wiring.readPin };
};
