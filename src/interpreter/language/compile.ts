// Source text to code that a frame can run.
import type { AnyNode } from "acorn";
import { type Origin, PlacedError } from "../../build/place.js";
import { checkSyntax } from "../../build/syntax.js";
import type { Expression, Unit } from "./code.js";
import { toText } from "./convert.js";
import { FirmwareError } from "./errors.js";
import { compileExpression } from "./expressions.js";
import type { Realm } from "./realm.js";
import { compileBody } from "./statements.js";
import { JsFunction, type Value } from "./values.js";

const MOST_CACHED = 1024;

function compileWith(source: string, file: string, placeOf: Unit["placeOf"]): Expression {
  const unit: Unit = {
    source,
    placeOf,
    compileBody: (body) => compileBody(body as AnyNode[], unit),
    compileExpression: (node) => compileExpression(node as AnyNode, unit),
  };
  const body = unit.compileBody(checkSyntax(source, file).body);
  return (frame) => {
    frame.lastValue = undefined;
    body(frame);
    return frame.lastValue;
  };
}

/** A user's script, whose failures name its lines. The code gives the value of its last expression. */
export function compileScript(source: string, file: string, origin?: Origin): Expression {
  try {
    return compileWith(source, file, ({ loc }) => {
      const { line, column } = loc!.start;
      return origin ? origin(line, column) : { file, line, column };
    });
  } catch (error) {
    const place = error instanceof PlacedError && origin?.(error.place.line, error.place.column);
    throw place ? new PlacedError(place, (error as PlacedError).problem) : error;
  }
}

const cache = new Map<string, Expression>();

/** Code that has no lines of the user's, such as the driver. Every board shares it. */
export function compileLibrary(source: string, name: string): Expression {
  const code = cache.get(source) ?? compileWith(source, name, () => undefined);
  // The one used longest ago goes first.
  cache.delete(source);
  cache.set(source, code);
  if (cache.size > MOST_CACHED) cache.delete(cache.keys().next().value!);
  return code;
}

/** A string that a script wants run. A mistake in it is an exception that the script can catch. */
export function compileText(source: string): Expression {
  try {
    return compileLibrary(source, "eval");
  } catch (error) {
    throw error instanceof PlacedError ? new FirmwareError("SyntaxError", error.problem) : error;
  }
}

/** A timer, a watch or an event also takes its code as a string. */
export function runCallback(realm: Realm, callback: Value, self: Value, args: Value[]): void {
  if (callback instanceof JsFunction) callback.call(self, args);
  else realm.within(realm.topFrame(), compileText(toText(callback)));
}

export function needCallback(callback: Value): void {
  if (!(callback instanceof JsFunction) && typeof callback !== "string")
    throw new Error("Function or String not supplied!");
}
