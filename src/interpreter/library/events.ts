// Every object has `on` and `emit`. Its listeners are a member, such as "#ondata".
import { runCallback } from "../language/compile.js";
import { FirmwareError } from "../language/errors.js";
import type { Realm } from "../language/realm.js";
import { type Builtins, JsArray, JsFunction, JsObject, type Value } from "../language/values.js";

const PREFIX = "#on";
const MOST_ARGUMENTS = 4;

export function listenersOf(emitter: JsObject, event: string): Value[] {
  const list = emitter.get(PREFIX + event);
  return list instanceof JsArray ? list.items : [];
}

/** The listeners run once the script has returned. */
export function emit(realm: Realm, emitter: JsObject, event: string, args: Value[]): void {
  const listeners = listenersOf(emitter, event);
  if (listeners.length)
    realm.queue(() => listeners.forEach((listener) => runCallback(realm, listener, emitter, args)), ...args);
}

function checked(emitter: Value, event: Value): [JsObject, string] {
  if (!(emitter instanceof JsObject))
    throw new FirmwareError("TypeError", "Parent must be an object - not a String, Integer, etc");
  if (typeof event !== "string") throw new FirmwareError("TypeError", "First argument must be String");
  return [emitter, event];
}

const adder = (first: boolean) =>
  function (this: Value, name: Value, listener: Value): void {
    const [emitter, event] = checked(this, name);
    if (!(listener instanceof JsFunction) && typeof listener !== "string")
      throw new FirmwareError("TypeError", "Second argument must be a function or a String");
    const others = listenersOf(emitter, event);
    emitter.set(PREFIX + event, new JsArray(first ? [listener, ...others] : [...others, listener]));
  };

export const eventMethods = (realm: Realm): Builtins => ({
  on: adder(false),
  addListener: adder(false),
  prependListener: adder(true),
  emit(name, ...args) {
    if (args.length > MOST_ARGUMENTS) throw new FirmwareError("TypeError", `Too many arguments (>${MOST_ARGUMENTS})`);
    emit(realm, ...checked(this, name), args);
  },
  removeListener(name, listener) {
    const listeners = listenersOf(...checked(this, name));
    delete listeners[listeners.indexOf(listener)];
  },
  removeAllListeners(name) {
    const [{ members }, event] = checked(this, name ?? "");
    for (const key of members.keys())
      if (name === undefined ? key.startsWith(PREFIX) : key === PREFIX + event) members.delete(key);
  },
});
