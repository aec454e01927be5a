// `Object`, `Function` and the errors.
import { BoundFunction } from "../language/bound.js";
import { compileText } from "../language/compile.js";
import { plainToString, toKey, toText, typeName } from "../language/convert.js";
import { type ErrorType, FirmwareError, notModelled } from "../language/errors.js";
import { elementsOf, getMember, hasOwn, isIterable, ownKeys, setMember, setPrototype } from "../language/members.js";
import { needFunction, type Realm } from "../language/realm.js";
import {
  Accessor,
  type Builtins,
  isObject,
  JsArray,
  JsFunction,
  JsObject,
  objectOf,
  type Value,
} from "../language/values.js";
import { eventMethods } from "./events.js";

const MOST_ARGUMENTS = 256;
const ERROR_TYPES: ErrorType[] = ["Error", "TypeError", "SyntaxError", "ReferenceError", "InternalError"];

function defineProperty(target: Value, name: Value, description: Value): Value {
  if (!(target instanceof JsObject))
    throw new Error(`First argument must be Object, Function or Array, got ${typeName(target)}`);
  if (!isObject(description)) throw new Error(`Property description must be Object, got ${typeName(description)}`);
  const [getter, setter] = [description.get("get"), description.get("set")];
  const key = toKey(name);
  if (getter || setter) return target.set(String(key), Object.assign(new Accessor(), { getter, setter }));
  if (typeof key === "number") setMember(target, key, description.get("value"));
  else target.set(key, description.get("value"));
  return target;
}

function objectFunctions(realm: Realm): Builtins {
  const listOf = (target: Value, item: (name: string, value: Value) => Value): JsArray =>
    new JsArray(ownKeys(target).map((key) => item(String(key), getMember(realm, target, key))));
  const describe = (target: Value, name: Value): Value => {
    if (!hasOwn(target, toKey(name))) return undefined;
    const member = (target as JsObject).own(toText(name));
    const content =
      member instanceof Accessor
        ? { get: member.getter, set: member.setter }
        : { value: getMember(realm, target, toKey(name)) };
    return objectOf({ writable: true, enumerable: true, configurable: true, ...content });
  };
  return {
    keys: (target) => new JsArray(ownKeys(target).map(String)),
    values: (target) => listOf(target, (_, value) => value),
    entries: (target) => listOf(target, (name, value) => new JsArray([name, value])),
    getOwnPropertyNames(target) {
      const builtins = target instanceof JsObject ? Object.keys(target.builtins ?? {}) : [];
      const length = target instanceof JsArray || typeof target === "string" ? ["length"] : [];
      return new JsArray([...new Set([...ownKeys(target).map(String), ...builtins.sort(), ...length])]);
    },
    fromEntries(entries) {
      if (!(entries instanceof JsArray)) return undefined;
      const object = new JsObject();
      for (const entry of elementsOf(entries))
        if (entry instanceof JsArray && typeof entry.items[0] === "string") object.set(entry.items[0], entry.items[1]);
      return object;
    },
    create(proto, properties) {
      if (!isObject(proto) && proto !== null)
        throw new FirmwareError("TypeError", `Object prototype may only be an Object or null: ${typeName(proto)}`);
      if (isObject(properties)) throw new Error("propertiesObject is not supported yet");
      return new JsObject(proto ?? undefined);
    },
    assign(...given) {
      const [target, ...sources] = given
        .filter((each) => each !== undefined && each !== null)
        .map((each) => {
          if (!isObject(each)) throw new FirmwareError("TypeError", `Expecting Object, got ${typeName(each)}`);
          return each;
        });
      for (const source of sources)
        for (const key of ownKeys(source))
          if (key !== "constructor") target.set(String(key), getMember(realm, source, key));
      return target;
    },
    defineProperty,
    defineProperties(target, descriptions) {
      if (!isObject(descriptions)) throw new Error(`Second argument must be Object, got ${typeName(descriptions)}`);
      for (const key of ownKeys(descriptions)) defineProperty(target, key, descriptions.get(String(key)));
      return target;
    },
    getOwnPropertyDescriptor: describe,
    getOwnPropertyDescriptors: (target) =>
      objectOf(Object.fromEntries(ownKeys(target).map((key) => [key, describe(target, key)]))),
    getPrototypeOf: (target) => getMember(realm, target, "__proto__"),
    setPrototypeOf(target, proto) {
      if (!(target instanceof JsObject) || target instanceof JsArray)
        throw new FirmwareError("TypeError", "Can't extend undefined");
      setPrototype(target, proto);
      return target;
    },
  };
}

const OBJECT_METHODS: Builtins = {
  toString: plainToString,
  valueOf(this: Value) {
    return this;
  },
  hasOwnProperty(this: Value, name: Value) {
    return hasOwn(this, toKey(name));
  },
  clone() {
    if (!(this instanceof JsObject) || this instanceof JsFunction) return this;
    const copy = this instanceof JsArray ? new JsArray(this.items.slice()) : new JsObject(this.proto);
    for (const [name, member] of this.members) copy.set(name, member);
    return copy;
  },
};

const functionMethods = (realm: Realm): Builtins => ({
  call(self, ...args) {
    return needFunction(this).call(self, args);
  },
  apply(self, list) {
    if (list !== undefined && !isIterable(list))
      throw new Error(`Second argument to Function.apply must be iterable, got ${typeName(list)}`);
    const args = elementsOf(list);
    if (args.length > MOST_ARGUMENTS)
      throw new Error(
        `Array passed to Function.apply is too big! Maximum ${MOST_ARGUMENTS} arguments, got ${args.length}`,
      );
    return needFunction(this).call(self, args);
  },
  bind(self, ...given) {
    return new BoundFunction(realm, needFunction(this), self, given);
  },
  ...notModelled("Function.", "replaceWith"),
});

function installErrors(realm: Realm): void {
  function toString(this: Value): string {
    const error = this as JsObject;
    const type = toText(error.get("type") ?? "Error");
    return error.get("message") === undefined ? type : `${type}: ${toText(error.get("message"))}`;
  }
  // None inherits from another, so a TypeError is no instance of Error.
  for (const type of ERROR_TYPES)
    realm.defineClass(type, (message) => realm.makeError(type, message === undefined ? message : toText(message)), {
      toString,
    });
}

export function installObjects(realm: Realm): void {
  const makeFunction = (...args: Value[]): Value => {
    const code = args.pop();
    if (typeof code !== "string")
      throw new FirmwareError("TypeError", `Function code must be a String, got '${typeName(code)}'`);
    return realm.within(realm.topFrame(), compileText(`(function (${args.map(toText)}) {${code}\n})`));
  };
  const methods = { ...OBJECT_METHODS, ...eventMethods(realm) };
  realm.defineClass("Object", (value) => value ?? new JsObject(), methods, objectFunctions(realm));
  realm.defineClass("Function", makeFunction, functionMethods(realm));
  installErrors(realm);
}
