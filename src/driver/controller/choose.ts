// Joins the controller that a model has.
import type { Options } from "../api";
import type { Bus } from "../bus/bus";
import { fail } from "../checks";
import type { Model } from "../setup/models";
import { createBase } from "./base";
import { addCommon } from "./common";
import type { Controller } from "./controller";
import { addReading } from "./reading";
import { addShifting } from "./shift";
import { addUs2066 } from "./us2066";
import { addWs0010, useOneLine } from "./ws0010";

/** In the order of `CONTROLLERS` in src/data/models.ts. */
const enum Dialects {
  Ws0010,
  Us2066,
}

const isUs2066 = (model: Model): boolean => HAS.us2066 && (!HAS.ws0010 || model.dialect == Dialects.Us2066);

/** Puts the model in one of its chip's one-line modes. */
export const inOneLine = (model: Model, mode: unknown): void =>
  isUs2066(model) ? fail("oneLine needs a WS0010") : useOneLine(model, mode);

export const createController = (bus: Bus, model: Model, options: Options): Controller => {
  const chip = createBase(bus, model);
  if (isUs2066(model)) addUs2066(chip, bus, model, options);
  else addWs0010(chip, bus, model, options);
  if (HAS.modes) addShifting(chip);
  addCommon(chip, bus, model);
  addReading(chip, bus);
  chip.chooseFont(options.font ?? model.font);
  return chip;
};
