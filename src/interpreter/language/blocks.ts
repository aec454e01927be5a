// About how many of the firmware's blocks a script's values take. The sizes are those of a Pico.
import { BoundFunction } from "./bound.js";
import { ScriptFunction } from "./functions.js";
import { Frame, Scope } from "./scope.js";
import { Accessor, HIDDEN, isInt, JsArray, JsObject, NamedNumber } from "./values.js";
import { View } from "./view.js";

/** The characters in the first block of a name and of a string, in each further block, and in one of a flat string. */
const FIRST_OF_NAME = 4;
const FIRST_OF_STRING = 8;
const FURTHER = 10;
const FLAT = 13;
/** Below this, an integer is kept in the block of its name. */
const SMALL_INTEGER = 4096;
/** What a running call holds beside its variables and its list of scopes: its result, and values on their way. */
const CALL_BLOCKS = 6;

const chainBlocks = (length: number, first: number): number => 1 + Math.ceil(Math.max(0, length - first) / FURTHER);

export const textBlocks = (text: string): number => chainBlocks(text.length, FIRST_OF_STRING);

/** Firmware keeps these, and a function's code, in a flat string where that is smaller. */
const bufferBlocks = (bytes: number): number =>
  Math.min(chainBlocks(bytes, FIRST_OF_STRING), 1 + Math.ceil(bytes / FLAT));

function nameBlocks(names: Iterable<string>): number {
  let blocks = 0;
  for (const name of names) blocks += chainBlocks(name.length, FIRST_OF_NAME);
  return blocks;
}

/** The names of its parameters, its code and its scope. `bind` copies these, and shares what they hold. */
const headBlocks = ({ parameters, scope }: ScriptFunction): number =>
  nameBlocks(parameters.map((name) => HIDDEN + name)) + (scope.depth ? 2 : 1);

/** Each function has its own copy of code that is in RAM, and its own list of scopes if there are several. */
const bodyBlocks = ({ definition, scope, isInFlash }: ScriptFunction): number =>
  (isInFlash ? 1 : bufferBlocks(definition.code.length)) + (scope.depth > 1 ? 1 + scope.depth : 0);

function boundBlocks({ target, given }: BoundFunction): number {
  const nameOfThis = 1;
  if (!(target instanceof ScriptFunction)) return nameOfThis + given.length;
  return nameOfThis + headBlocks(target) + Math.max(0, given.length - target.parameters.length);
}

function objectBlocks(object: JsObject): number {
  const blocks = 1 + (object.proto ? nameBlocks(["__proto__"]) : 0) + nameBlocks(object.names);
  if (object instanceof JsArray) return blocks + Object.keys(object.items).length;
  if (object instanceof ScriptFunction) return blocks + headBlocks(object) + bodyBlocks(object);
  return object instanceof BoundFunction ? blocks + boundBlocks(object) : blocks;
}

/** Less what it holds. */
function ownBlocks(value: object): number {
  if (value instanceof JsObject) return objectBlocks(value);
  if (value instanceof View) return value.buffer === value ? 1 + bufferBlocks(value.length) : 1;
  // The outermost scope's variables are the members of `global`.
  if (value instanceof Scope) return value.parent ? 1 + nameBlocks(value.variables.keys()) : 0;
  if (value instanceof Accessor) return 1 + nameBlocks(["get", "set"]);
  if (value instanceof Frame) return CALL_BLOCKS + value.scope.depth;
  return value instanceof NamedNumber ? 1 : 0;
}

function heldBy(value: object): unknown[] {
  if (value instanceof Accessor) return [value.getter, value.setter];
  if (value instanceof View) return [value.buffer];
  if (value instanceof Scope && !value.parent) return [];
  return "holds" in value ? (value as { holds(): unknown[] }).holds() : [];
}

/** What `roots` keep alive, counted up to just past `most`. A string that is `inFlash` is only a pointer. */
export function countBlocks(roots: unknown[], inFlash: Set<string>, most = Infinity): number {
  const seen = new Set<object>();
  const waiting = [...roots];
  let blocks = 0;
  while (waiting.length && blocks <= most) {
    const value = waiting.pop();
    if (typeof value === "string") blocks += inFlash.has(value) ? 1 : textBlocks(value);
    if (typeof value === "number") blocks += isInt(value) && Math.abs(value) < SMALL_INTEGER ? 0 : 1;
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    blocks += ownBlocks(value);
    for (const held of heldBy(value)) waiting.push(held);
  }
  return blocks;
}
