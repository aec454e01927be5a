// Which build of the driver the options name, or a project needs.
import { readFileSync } from "node:fs";
import { minifiedModule, moduleFor } from "../build/module.js";
import { prepareScript } from "../build/script.js";
import { BUSES, everything, EXTRAS, type Selection, trimmed, withEveryCall } from "../build/selection.js";
import { moduleFile, roomOn } from "../build/squeeze.js";
import { isTokenised } from "../build/tokens.js";
import type { Board } from "../data/boards.js";
import { readTextFile } from "../data/text-file.js";
import { describe, fit, type Hints } from "../project/fit/selection.js";
import type { Project } from "../project/project.js";
import { DRIVER } from "../project/resolve.js";
import { boardFrom, type Command, fromOptions, required, UsageError, type Values, warn } from "./command.js";

export const TRIM_OPTIONS: Command["options"] = {
  model: ["MODEL", "the module's part number"],
  bus: ["BUS", `${BUSES.join(", ")} (default: 4bit; i2c for a US2066)`],
  font: ["LIST", "the fonts to keep, the default first (default: japanese; C for a US2066)"],
  with: ["LIST", `extras: ${Object.keys(EXTRAS).join(", ")}, or all`],
};

export const DRIVER_OPTIONS: Command["options"] = {
  whole: ["", "use the whole module, whatever memory it leaves"],
  fit: ["", "use only the parts of the driver that the script needs"],
  module: ["FILE", "use this build of CharOLED"],
  ...TRIM_OPTIONS,
  model: ["MODEL", "use a trimmed build for this model, made as charoled build does"],
};

export interface Driver {
  /** A character for each byte, ending in a line break. */
  source: string;
  /** How much of the driver it has: all of it, every call, or less. */
  extent: "whole" | "calls" | "fitted" | "named";
  /** What was chosen, and why, a line each. */
  report: string[];
}

/** Makes a module of a selection. `text` is its usual build, if that is at hand. */
export type Maker = (selection: Selection, text?: string) => string;

export const asUsual: Maker = (selection, text) => text ?? minifiedModule(selection);

function driver(module: string, extent: Driver["extent"], title: string, doubts: string[] = []): Driver {
  const source = module + "\n";
  const report = [`${DRIVER}, ${source.length} bytes: ${title}.`, ...doubts.map((doubt) => `  ${doubt}.`)];
  return { source, extent, report };
}

function hintsFrom(values: Values, board: Board): Hints {
  const list = (text = ""): string[] => text.match(/[^\s,]+/g) ?? [];
  const extras = values.with === "all" ? Object.keys(EXTRAS) : list(values.with);
  return { model: values.model, bus: values.bus, fonts: list(values.font), extras, board };
}

const namedSelection = (values: Values, board: Board): Selection =>
  fromOptions(() => trimmed({ ...hintsFrom(values, board), model: required(values, "model") }));

/** A file's bytes. It should also fit the `smallest` board that may get it. */
export function trimmedModule(values: Values, board: Board, smallest?: Board): string {
  const module = moduleFile(namedSelection(values, board), board, smallest);
  const excess = module.length - roomOn([board]);
  if (excess > 0) warn(`this build is ${excess} bytes too big for the ${board.title}'s Storage`);
  return module;
}

const isTrimming = (values: Values): boolean => Object.keys(TRIM_OPTIONS).some((name) => values[name] !== undefined);

/** Finds the mistakes that need no board to be found. */
export function checkDriverOptions(values: Values): void {
  const board = boardFrom(values);
  if (values.whole && (isTrimming(values) || values.fit || values.module !== undefined))
    throw new UsageError("--whole leaves nothing out, and takes no --fit, --module, --model, --bus, --font or --with");
  if (values.module !== undefined && (isTrimming(values) || values.fit))
    throw new UsageError("--module is a finished build, and takes no --fit, --model, --bus, --font or --with");
  if (!isTrimming(values)) return;
  const hints = hintsFrom(values, board);
  const model = values.fit ? values.model : required(values, "model", "; give it, or add --fit");
  if (model) fromOptions(() => trimmed({ ...hints, model }));
}

export const wholeDriver = (values: Values, board: Board, make = asUsual): Driver =>
  driver(make(everything(board), moduleFor(values.board)), "whole", "the whole module");

export function fittedDriver(project: Project, values: Values, board: Board, make = asUsual): Driver {
  const { selection, doubts } = fit(project, hintsFrom(values, board));
  return driver(make(selection), "fitted", `trimmed to ${describe(selection)}`, doubts);
}

export function driverWithEveryCall(project: Project, board: Board, make: Maker): Driver {
  const selection = withEveryCall(fit(project, { board }).selection);
  const controllers = [...new Set(selection.models.map(({ kind }) => kind))].join(" and ");
  return driver(make(selection), "calls", `every call, for the ${controllers} on ${selection.buses.join(", ")}`);
}

/** Tokens are no text, and must reach the board byte for byte. */
function readModuleFile(path: string): string {
  const text = readTextFile(path);
  const bytes = /[^\0-\x7f]/.test(text) ? readFileSync(path, "latin1") : text;
  return isTokenised(bytes) ? bytes : prepareScript(text, DRIVER);
}

export const namesDriver = (values: Values): boolean =>
  Boolean(values.whole || values.fit) || values.module !== undefined || isTrimming(values);

/** The build that the options ask for. With `--fit` it is nothing, if the project can do without. */
export function namedDriver(project: Project, values: Values, board: Board, make = asUsual): Driver | undefined {
  if (values.module !== undefined) return driver(readModuleFile(values.module), "named", values.module);
  if (values.whole) return wholeDriver(values, board, make);
  if (values.fit) return project.usesDriver ? fittedDriver(project, values, board, make) : undefined;
  if (isTrimming(values))
    return driver(make(namedSelection(values, board)), "named", `trimmed to ${values.model}, as asked`);
}
