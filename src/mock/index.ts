import { type BoardOptions, MockBoard } from "./board.js";

export type { DisplayWiring } from "./assemble.js";
export { type BoardOptions, MockBoard } from "./board.js";
export type { Transfer, View } from "./chips/chip.js";
export type { Readings } from "./chips/readings.js";
export type { Fault, MockDisplay } from "./display.js";
export { ScriptError } from "./failure.js";
export type { Knob, Turn } from "./knob.js";
export type { Module, Program } from "./program.js";
export { Hardware } from "./hardware.js";
export type { Rule, Violation } from "./rules.js";

/** A new board that has run the script at `path`. */
export const loadScript = (path: string, options?: BoardOptions): MockBoard => new MockBoard(options).load(path);
