import type { Origin } from "../build/place.js";

/** A module's source; or that, with its file, so that a failure names its line; or a host's object that stands in for it. */
export type Module = string | Program | object;

/** A script, with all that goes to the board beside it. */
export interface Program {
  source: string;
  /** What its errors call it. */
  file: string;
  /** Where `source` is compiled: the place in the user's own files that each place in it came from. */
  origin?: Origin;
  /** It is typed into the console a line at a time, so the board never holds all of its text. */
  isTyped?: boolean;
  /** What it may require, by name. */
  modules?: Record<string, Module>;
  /** What the user should hear about its files. */
  warnings?: string[];
}

export const isProgram = (module: Module): module is Program =>
  typeof module === "object" &&
  typeof (module as Program).source === "string" &&
  typeof (module as Program).file === "string";
