// JavaScript by Espruino's rules. This is all that a board may use of it.

// Running a script.
export { needFunction, Realm } from "./language/realm.js";
export { type Expression } from "./language/code.js";
export { compileLibrary, compileScript, needCallback, runCallback } from "./language/compile.js";
export { Frame, Scope } from "./language/scope.js";
export { ScriptFunction } from "./language/functions.js";
export { BLOCK_BYTES, checkItemCount, DEFAULT_MEMORY_BYTES } from "./language/limits.js";
export { countBlocks, textBlocks } from "./language/blocks.js";
export {
  FirmwareError,
  Halt,
  NotModelled,
  notModelled,
  Thrown,
  Unmodelled,
  USE_A_STAND_IN,
  withUnmodelled,
} from "./language/errors.js";
export { Bridge } from "./bridge.js";

// Its values, for a board's own functions to take and give.
export { isList, store, toFloat, toInt, toKey, toText, typeName } from "./language/convert.js";
export { elementsOf, getMember, isIterable, ownKeys } from "./language/members.js";
export { PLAIN_OPERATORS } from "./language/operators.js";
export {
  type Builtins,
  Handle,
  HIDDEN,
  isNumeric,
  isObject,
  JsArray,
  JsFunction,
  JsObject,
  NamedNumber,
  namespace,
  type Native,
  NativeFunction,
  objectOf,
  type Value,
} from "./language/values.js";
export { UINT8, View } from "./language/view.js";

// The library, and those of its parts that a board sets up or builds on.
export { installDates } from "./library/dates.js";
export { emit, listenersOf } from "./library/events.js";
export { installLibrary } from "./library/index.js";
export { JSON_STYLE, writeValue } from "./library/json-text.js";
export { parseJson } from "./library/json.js";
export { clip, createMath, onFloats, Random } from "./library/math.js";
export { lowerCase } from "./library/pattern.js";
export { execute, installRegExps } from "./library/regexps.js";
export { TimeZone } from "./library/time-zone.js";
export { numbersIn } from "./library/typed-arrays.js";
