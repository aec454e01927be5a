// What goes into a build.
import { type Board, BOARD_NAMES, PROFILE_BUSES, readBoard } from "../data/boards.js";
import { CONTROLLERS } from "../data/models.js";
import { FONTS } from "../data/roms.js";
import { EXTRAS, withNeeds } from "./extras.js";
import { busesOf, type DriverModel, findModel, MODELS, usualBus } from "./models.js";

export { EXTRAS };

export const BUSES = [...PROFILE_BUSES, "spi", "mcp23008"];

export interface Selection {
  models: DriverModel[];
  buses: string[];
  /** A controller's first is its default. */
  fonts: string[];
  extras: string[];
  boards: Board[];
  /** It was fitted to a script, which makes no call that it lacks. */
  fitted?: boolean;
  /** In this build, `busy: false` leaves any bus able to read. So a module's speed is measured. */
  forCheck?: boolean;
}

/** `board` takes the place of the built-in profiles that share its ids. */
export function everything(board?: Board): Selection {
  const builtIn = BOARD_NAMES.map(readBoard).filter(({ ids }) => !ids.some((id) => board?.ids.includes(id)));
  return {
    models: MODELS,
    buses: BUSES,
    fonts: [...new Set([...Object.values(CONTROLLERS).map(({ font }) => font), ...FONTS])],
    extras: Object.keys(EXTRAS),
    boards: board ? [board, ...builtIn] : builtIn,
  };
}

/** Every call, model and font of the controllers that `used` has, on its buses and boards. */
export function withEveryCall(used: Selection): Selection {
  const kinds = used.models.map(({ kind }) => kind);
  const { models, fonts, extras } = everything();
  return {
    ...used,
    models: models.filter(({ kind }) => kinds.includes(kind)),
    fonts: fonts.filter((font) => kinds.some((kind) => CONTROLLERS[kind].fonts.includes(font))),
    extras,
  };
}

export const isWhole = ({ models, buses, extras }: Selection): boolean =>
  models.length === MODELS.length &&
  buses.length === BUSES.length &&
  Object.keys(EXTRAS).every((extra) => extras.includes(extra));

export function choose(what: string, name: string, choices: readonly string[]): string {
  const found = choices.find((choice) => choice.toLowerCase() === name.toLowerCase());
  if (!found) throw new Error(`unknown ${what} ${name}; use one of ${choices.join(", ")}`);
  return found;
}

export interface Trim {
  model: string;
  bus?: string;
  fonts?: string[];
  extras?: string[];
  board: Board;
}

export function trimmed({ model: name, bus, fonts = [], extras = [], board }: Trim): Selection {
  const model = findModel(name);
  const controller = CONTROLLERS[model.kind];
  const chosenBus = choose("bus", bus ?? usualBus(model), BUSES);
  if (!busesOf(model).includes(chosenBus))
    throw new Error(`the ${model.family} is driven over ${busesOf(model).join(", ")}, not ${bus}`);
  const wanted = extras.map((extra) => choose("extra", extra, Object.keys(EXTRAS)));
  // Text must be spelled anew when the font changes.
  if (fonts.length > 1) wanted.push("text");
  return {
    models: [model],
    buses: [chosenBus],
    fonts: fonts.length ? fonts.map((font) => choose("font", font, controller.fonts)) : [controller.font],
    extras: withNeeds(wanted),
    boards: [board],
  };
}
