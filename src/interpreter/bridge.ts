// Carries values between the host and a script: results on their way out, and stand-ins on their way in.
import { toMixedBytes } from "../data/text.js";
import { NotModelled } from "./language/errors.js";
import { checkItemCount } from "./language/limits.js";
import { getMember, ownKeys } from "./language/members.js";
import type { Realm } from "./language/realm.js";
import { JsArray, JsFunction, JsObject, NativeFunction, objectOf, NamedNumber, type Value } from "./language/values.js";
import { ELEMENT_TYPES, UINT8, View } from "./language/view.js";

type HostFunction = (...args: unknown[]) => unknown;

/** An object's own names, and those of the methods that its class gives it. */
function namesOf(object: object): string[] {
  const names = Object.keys(object);
  const isPlain = (owner: object | null): boolean =>
    !owner || owner === Object.prototype || owner === Function.prototype;
  for (let owner = Object.getPrototypeOf(object); !isPlain(owner); owner = Object.getPrototypeOf(owner))
    names.push(...Object.getOwnPropertyNames(owner).filter((name) => name !== "constructor"));
  return names;
}

export class Bridge {
  /** `enter` runs script code for the host, which may call back at any time. */
  constructor(
    private readonly realm: Realm,
    private readonly enter: (action: () => Value) => Value,
  ) {}

  /** A copy. A named number stays one, and a typed array becomes a plain one. */
  toHost(value: Value, copies = new Map<Value, unknown>()): unknown {
    if (value instanceof View) return value.items;
    if (!(value instanceof JsObject)) return value;
    if (copies.has(value)) return copies.get(value);
    if (value instanceof JsFunction)
      return (...args: unknown[]) =>
        this.toHost(
          this.enter(() =>
            value.call(
              undefined,
              args.map((arg) => this.toScript(arg)),
            ),
          ),
        );
    if (value.proto === this.realm.prototypes.Date) return new Date(value.get("ms") as number);
    if (value instanceof JsArray) checkItemCount(value.items.length);
    const copy = value instanceof JsArray ? new Array(value.items.length) : {};
    copies.set(value, copy);
    for (const key of ownKeys(value))
      Object.defineProperty(copy, key, {
        value: this.toHost(getMember(this.realm, value, key), copies),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    return copy;
  }

  /** A copy, whose functions call the host's with `owner` as their `this`. Text becomes bytes, as if typed in a script. */
  toScript(value: unknown, owner?: object, copies = new Map<unknown, Value>()): Value {
    if (typeof value === "string") return toMixedBytes(value);
    if (typeof value === "bigint" || typeof value === "symbol") throw new TypeError(`Espruino has no ${typeof value}`);
    if (Object(value) !== value || value instanceof NamedNumber) return value as Value;
    if (copies.has(value)) return copies.get(value);
    if (value instanceof Promise) throw new NotModelled("a promise of the host's; write this one as a module's source");
    if (value instanceof Date) return objectOf({ ms: value.getTime() }, this.realm.prototypes.Date);
    if (value instanceof Error) return this.realm.makeError("Error", toMixedBytes(value.message));
    if (value instanceof ArrayBuffer) return View.buffer(new Uint8Array(value.slice(0)));
    if (ArrayBuffer.isView(value))
      return View.of(
        ELEMENT_TYPES.find(({ name }) => name === value.constructor.name) ?? UINT8,
        Array.from(value as Uint8Array),
      );
    const copy = this.emptyFor(value as object, owner);
    copies.set(value, copy);
    if (Array.isArray(value)) (copy as JsArray).items = value.map((item) => this.toScript(item, undefined, copies));
    else
      for (const name of namesOf(value as object))
        copy.set(name, this.toScript(Reflect.get(value as object, name), value as object, copies));
    return copy;
  }

  private emptyFor(value: object, owner?: object): JsObject {
    if (typeof value !== "function") return Array.isArray(value) ? new JsArray() : new JsObject();
    const isClass = /^class\b/.test(Function.prototype.toString.call(value));
    return new NativeFunction((...args) => {
      const given = args.map((arg) => this.toHost(arg));
      return this.toScript(isClass ? Reflect.construct(value, given) : (value as HostFunction).apply(owner, given));
    });
  }
}
