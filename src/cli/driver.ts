// Which build of the driver goes with a project: the whole module, one that the options name, or one fitted to it.
import { minifiedModule, moduleFor, roomOn } from "../build/module.js";
import { prepareScript } from "../build/script.js";
import { BUSES, EXTRAS, trimmed } from "../build/selection.js";
import type { Board } from "../data/boards.js";
import { readTextFile } from "../data/text-file.js";
import { describe, fit, type Hints } from "../project/fit/selection.js";
import type { Project } from "../project/project.js";
import { DRIVER } from "../project/resolve.js";
import { boardFrom, type Command, fromOptions, note, required, UsageError, type Values, warn } from "./command.js";

export const TRIM_OPTIONS: Command["options"] = {
  model: ["MODEL", "the module's part number"],
  bus: ["BUS", `${BUSES.join(", ")} (default: 4bit; i2c for a US2066)`],
  font: ["LIST", "the fonts to keep, the default first (default: japanese; C for a US2066)"],
  with: ["LIST", `extras: ${Object.keys(EXTRAS).join(", ")}, or all`],
};

export const DRIVER_OPTIONS: Command["options"] = {
  fit: ["", "use only the parts of the driver that the script needs"],
  module: ["FILE", "use this build of CharOLED"],
  ...TRIM_OPTIONS,
  model: ["MODEL", "use a trimmed build for this model, made as charoled build does"],
};

export interface Driver {
  /** In ASCII, and ending in a line break. */
  source: string;
  trimmed: boolean;
  /** What was chosen, and why, a line each. */
  report: string[];
}

function driver(code: string, title: string, isTrimmed: boolean, doubts: string[] = []): Driver {
  const source = prepareScript(code, DRIVER) + "\n";
  const report = [`${DRIVER}, ${source.length} bytes: ${title}.`, ...doubts.map((doubt) => `  ${doubt}.`)];
  return { source, trimmed: isTrimmed, report };
}

function hintsFrom(values: Values, board: Board): Hints {
  const list = (text = ""): string[] => text.match(/[^\s,]+/g) ?? [];
  const extras = values.with === "all" ? Object.keys(EXTRAS) : list(values.with);
  return { model: values.model, bus: values.bus, fonts: list(values.font), extras, board };
}

/** `fitting` are the boards whose Storage it should fit, if that costs only speed. */
export function trimmedModule(values: Values, board: Board, fitting = [board]): string {
  const model = required(values, "model");
  const selection = fromOptions(() => trimmed({ ...hintsFrom(values, board), model }));
  const module = minifiedModule(selection, undefined, roomOn(fitting));
  const excess = module.length - roomOn([board]);
  if (excess > 0) warn(`this build is ${excess} bytes too big for the ${board.title}'s Storage`);
  return module;
}

const isTrimming = (values: Values): boolean => Object.keys(TRIM_OPTIONS).some((name) => values[name] !== undefined);

/** Finds the mistakes that need no board to be found. */
export function checkDriverOptions(values: Values): void {
  const board = boardFrom(values);
  if (values.module !== undefined && (isTrimming(values) || values.fit))
    throw new UsageError("--module is a finished build, and takes no --fit, --model, --bus, --font or --with");
  if (!isTrimming(values)) return;
  const hints = hintsFrom(values, board);
  const model = values.fit ? values.model : required(values, "model", "; give it, or add --fit");
  if (model) fromOptions(() => trimmed({ ...hints, model }));
}

export function fittedDriver(project: Project, values: Values, board: Board): Driver {
  const { selection, doubts } = fit(project, hintsFrom(values, board));
  return driver(minifiedModule(selection), `trimmed to ${describe(selection)}`, true, doubts);
}

/** The build that the options ask for, if they ask for one. */
export function namedDriver(project: Project, values: Values, board: Board): Driver | undefined {
  if (values.module !== undefined) return driver(readTextFile(values.module), values.module, true);
  if (values.fit) return project.usesDriver ? fittedDriver(project, values, board) : undefined;
  if (isTrimming(values)) return driver(trimmedModule(values, board), `trimmed to ${values.model}, as asked`, true);
}

/** Says what it chose. The choice may still be too big, and it is nothing if the project can do without. */
export function driverThatFits(
  project: Project,
  values: Values,
  board: Board,
  fits: (driver: Driver) => boolean,
): Driver | undefined {
  let chosen = namedDriver(project, values, board);
  if (!chosen && !values.fit) {
    const whole = driver(moduleFor(values.board), "the whole module", false);
    if (fits(whole)) chosen = whole;
    else if (project.usesDriver) chosen = fittedDriver(project, values, board);
  }
  chosen?.report.forEach(note);
  return chosen;
}
