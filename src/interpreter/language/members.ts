// Reading, writing and listing the members of any value.
import { type Key, store, toKey, typeName } from "./convert.js";
import { FirmwareError } from "./errors.js";
import { checkItemCount } from "./limits.js";
import type { Realm } from "./realm.js";
import { quote } from "./strings.js";
import {
  Accessor,
  findInChain,
  HIDDEN,
  isObject,
  JsArray,
  JsFunction,
  JsObject,
  type Member,
  type Value,
} from "./values.js";
import { ARRAY_BUFFER, View } from "./view.js";

/** An array longer than this is likely to be mostly holes. */
const SPARSE_LENGTH = 4096;

export const cannotCreate = (target: Value, key: Key): Error =>
  new Error(`Field or method ${quote(String(key))} does not already exist, and can't create it on ${typeName(target)}`);

/** The members that the firmware works out when they are read. */
function computedMember(target: Value, name: string): Value {
  if (name === "length") {
    if (typeof target === "string" || target instanceof View) return target.length;
    if (target instanceof JsArray) return target.items.length;
    return target instanceof JsFunction ? target.parameters.length : undefined;
  }
  if (!(target instanceof View)) return undefined;
  if (name === "byteLength") return target.length * target.type.size;
  if (target.type === ARRAY_BUFFER) return undefined;
  if (name === "byteOffset") return target.offset;
  return name === "buffer" ? target.buffer : undefined;
}

/** A function's `prototype`, which is made when it is first wanted. */
export function prototypeFor(maker: JsFunction): JsObject {
  const prototype = maker.own("prototype");
  if (prototype instanceof JsObject) return prototype;
  const fresh = new JsObject();
  maker.set("prototype", fresh);
  return fresh;
}

function findMember(realm: Realm, target: Value, name: string): Member {
  if (target instanceof JsObject) {
    // The firmware's methods are found through an instance, so `Array.prototype.slice` itself is undefined.
    const isBuiltInPrototype = target.builtins && target !== realm.global && isObject(target);
    const member = isBuiltInPrototype ? target.own(name) : findInChain(target, name);
    if (member !== undefined || target.has(name)) return member;
    if (name === "prototype" && target instanceof JsFunction) return prototypeFor(target);
  }
  const computed = computedMember(target, name);
  if (computed !== undefined) return computed;
  const kind = realm.prototypeOfKind(target);
  if (name === "__proto__") return (target instanceof JsObject && target.proto) || kind;
  return findInChain(kind, name) ?? findInChain(realm.prototypes.Object, name);
}

/** `self` is what a getter sees as `this`. */
export function getMember(realm: Realm, target: Value, key: Key, self = target): Value {
  if (typeof key === "number") {
    if (target instanceof JsArray) return target.items[key];
    // The firmware's bounds check overflows for an empty array of wide elements.
    if (target instanceof View) return target.length === 0 && target.type.size > 1 ? 0 : target.at(key);
    if (typeof target === "string") return target[key];
  }
  if (target === undefined || target === null) throw new Error(`Can't read property '${key}' of ${target}`);
  const member = findMember(realm, target, String(key));
  return member instanceof Accessor ? member.getter?.call(self, []) : member;
}

/** With square brackets, a member that is missing from anything but an object is an error. */
export function getIndexed(realm: Realm, target: Value, key: Key): Value {
  if (target === undefined || target === null) throw cannotCreate(target, key);
  const value = getMember(realm, target, key);
  const isIndex = typeof key === "number" && (typeof target === "string" || target instanceof View);
  if (value === undefined && !isIndex && !(target instanceof JsObject)) throw cannotCreate(target, key);
  return value;
}

export function setPrototype(target: JsObject, proto: Value): void {
  const parent = proto instanceof JsObject ? proto : undefined;
  for (let owner = parent; owner; owner = owner.proto)
    if (owner === target) throw new FirmwareError("TypeError", "An object cannot inherit from itself");
  target.proto = parent;
}

export function setMember(target: Value, key: Key, value: Value): void {
  if (target instanceof View && typeof key === "number") return store(target, key, value);
  if (typeof target === "string" && typeof key === "number" && key < target.length)
    throw new Error("Unable to assign value to non-reference String");
  if (typeof target === "string") return;
  if (target === undefined || target === null) throw new Error(`Can't read property '${key}' of ${target}`);
  if (!(target instanceof JsObject)) throw cannotCreate(target, key);
  if (target instanceof JsArray && typeof key === "number") {
    target.items[key] = value;
    return;
  }
  if (target instanceof JsArray && key === "length") throw new FirmwareError("TypeError", "Assignment to a constant");
  if (key === "__proto__") return setPrototype(target, value);
  const member = findInChain(target, String(key));
  if (member instanceof Accessor) member.setter?.call(target, [value]);
  else target.set(String(key), value);
}

export function hasOwn(target: Value, key: Key): boolean {
  if (target instanceof JsArray && typeof key === "number") return key in target.items;
  return target instanceof JsObject && target.has(String(key));
}

/** The `in` operator. */
export function hasMember(realm: Realm, target: Value, key: Key): boolean {
  if (target === undefined || target === null) throw new Error(`Can't use 'in' operator to search a ${target}`);
  if (typeof target === "string" && typeof key === "number") return false;
  if (hasOwn(target, key)) return true;
  return typeof key === "number" && !isObject(target)
    ? getMember(realm, target, key) !== undefined
    : findMember(realm, target, String(key)) !== undefined;
}

/** False if there was no such member. */
export function deleteMember(target: Value, key: Key): boolean {
  if (target instanceof JsFunction && key === `${HIDDEN}sco`) target.dropScope();
  if (!hasOwn(target, key)) return false;
  if (target instanceof JsArray && typeof key === "number") return delete target.items[key];
  return (target as JsObject).members.delete(String(key));
}

/** The indices at which a list has no hole. */
export function definedIndices(items: ArrayLike<Value>): number[] {
  if (items.length > SPARSE_LENGTH) return Object.keys(items).map(Number);
  const indices = [];
  for (let index = 0; index < items.length; index++) if (index in items) indices.push(index);
  return indices;
}

/** The own keys of a value, but for the firmware's hidden ones. */
export function ownKeys(target: Value): Key[] {
  if (typeof target === "string" || target instanceof View) return Array.from({ length: target.length }, (_, i) => i);
  if (!(target instanceof JsObject)) return [];
  const names = [...target.members.keys()].filter((name) => name[0] !== HIDDEN).map(toKey);
  return target instanceof JsArray ? [...definedIndices(target.items), ...names] : names;
}

export const isIterable = (value: Value): value is string | View | JsObject =>
  typeof value === "string" || value instanceof View || value instanceof JsObject;

/** A copy of every element, with holes as undefined. An object's elements are its members. */
export function elementsOf(target: Value): Value[] {
  if (typeof target === "string") return target.split("");
  if (target instanceof View) return target.items;
  if (!(target instanceof JsArray)) return ownKeys(target).map((key) => (target as JsObject).get(String(key)));
  checkItemCount(target.items.length);
  return [...target.items];
}

export function isInstance(realm: Realm, value: Value, maker: Value): boolean {
  if (!(maker instanceof JsFunction)) throw new Error(`Expecting function on RHS, got ${typeName(maker)}`);
  const prototype = prototypeFor(maker);
  if (prototype === realm.prototypes.Object) return value instanceof JsObject || value instanceof View;
  for (let owner = value instanceof JsObject ? value.proto : undefined; owner; owner = owner.proto)
    if (owner === prototype) return true;
  return value !== undefined && value !== null && realm.prototypeOfKind(value) === prototype;
}
