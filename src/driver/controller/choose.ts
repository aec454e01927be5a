// Joins the controller that a model has.
import type { Options } from "../api";
import type { Bus } from "../bus/bus";
import { fail } from "../checks";
import type { Model } from "../setup/models";
import { createBase } from "./base";
import type { Controller } from "./controller";
import { addReading } from "./reading";
import { addShifting } from "./shift";
import { addUs2066 } from "./us2066";
import { addWs0010, useOneLine } from "./ws0010";

const isUs2066 = (model: Model): boolean => HAS.us2066 && (!HAS.ws0010 || model.controller == "US2066");

/** Puts the model in one of its chip's one-line modes. */
export const inOneLine = (model: Model, mode: unknown): void =>
  isUs2066(model) ? fail("oneLine needs a WS0010") : useOneLine(model, mode);

export const createController = (bus: Bus, model: Model, options: Options): Controller => {
  const chip = createBase(bus, model);
  addReading(chip, bus);
  if (isUs2066(model)) addUs2066(chip, bus, model, options);
  else addWs0010(chip, bus, model, options);
  if (HAS.modes) addShifting(chip);
  chip.chooseFont(options.font ?? model.font);
  return chip;
};
