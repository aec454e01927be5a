// A script is compiled once into closures, which any number of boards can then run.
import type { Node } from "acorn";
import type { Place } from "../../build/place.js";
import type { Frame } from "./scope.js";
import type { Value } from "./values.js";

export type Expression = (frame: Frame) => Value;

/** How a statement ended, if not by reaching its end. */
export type Completion = "break" | "continue" | "return" | undefined;
export type Statement = (frame: Frame) => Completion;

/** The text that is being compiled. */
export interface Unit {
  source: string;
  /** Undefined for code that is not the user's own, whose failures belong to its caller. */
  placeOf(node: Node): Place | undefined;
  /** Functions hold statements, and statements hold functions: this breaks the circle of imports. */
  compileBody(body: Node[]): Statement;
  compileExpression(node: Node): Expression;
}
