// What a script's values are made of. A string is a host string with one character for each byte.
import type { View } from "./view.js";

export type Value = undefined | null | boolean | number | string | NamedNumber | View | JsObject;

/** A function of the firmware. */
export type Native = (this: Value, ...args: Value[]) => Value | void;

/** The members that the firmware gives an object. A script can shadow them, but does not see them among its keys. */
export type Builtins = Record<string, Value | Native>;

/** To a script this is a number, but one that is always true and reads as its name. */
export abstract class NamedNumber {
  /** The global class that has its methods. */
  abstract readonly className: string;

  constructor(
    readonly name: string,
    readonly number: number,
  ) {}

  toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}

export class Accessor {
  getter?: JsFunction;
  setter?: JsFunction;
}

export type Member = Value | Accessor;

export class JsObject {
  // Only declared: to define them on every object, of several classes, took a fifth of the mock's time.
  declare builtins?: Builtins;
  declare private map?: Map<string, Member>;
  declare private usedBuiltins?: Map<string, Value>;

  /** With no `proto`, it inherits from the prototype of its kind, such as `Array.prototype`. */
  constructor(public proto?: JsObject) {}

  /** Its own members, in the order that they were added. */
  get members(): Map<string, Member> {
    this.map ??= new Map();
    return this.map;
  }

  get names(): Iterable<string> {
    return this.map?.keys() ?? [];
  }

  has(name: string): boolean {
    return this.map !== undefined && this.map.has(name);
  }

  own(name: string): Member {
    return this.map?.get(name);
  }

  /** An own member, as the firmware reads an option: a getter is not run. */
  get(name: string): Value {
    const member = this.own(name);
    return member instanceof Accessor ? undefined : member;
  }

  set(name: string, member: Member): this {
    this.members.set(name, member);
    return this;
  }

  /** A native becomes a value when it is first used. */
  builtin(name: string): Value {
    const { builtins } = this;
    if (!builtins) return undefined;
    const used = this.usedBuiltins?.get(name);
    if (used !== undefined || !Object.hasOwn(builtins, name)) return used;
    const builtin = builtins[name];
    const value = typeof builtin === "function" ? new FirmwareFunction(builtin) : builtin;
    this.usedBuiltins ??= new Map();
    this.usedBuiltins.set(name, value);
    return value;
  }

  usedBuiltin(name: string): Value {
    return this.usedBuiltins?.get(name);
  }

  /** All that it keeps alive, for counting memory. */
  holds(): unknown[] {
    return [this.proto, ...(this.map?.values() ?? [])];
  }
}

export class JsArray extends JsObject {
  /** Where each running `forEach` or the like goes next. The firmware follows the item, not its index. */
  cursors?: Set<{ index: number }>;

  /** `items` may have holes. */
  constructor(public items: Value[] = []) {
    super();
  }

  /** `at` is within the array. */
  splice(at: number, count: number, added: Value[]): Value[] {
    const removed = this.items.splice(at, count, ...added);
    for (const cursor of this.cursors ?? [])
      if (cursor.index >= at) cursor.index = Math.max(at, cursor.index - removed.length) + added.length;
    return removed;
  }

  override holds(): unknown[] {
    return super.holds().concat(Object.values(this.items));
  }
}

export abstract class JsFunction extends JsObject {
  abstract call(self: Value, args: Value[]): Value;

  get parameters(): string[] {
    return [];
  }

  /** What deleting its hidden scope does: from then on it sees only the globals. */
  dropScope(): void {}

  /** Its source, braces included. */
  get body(): string {
    return "{ [native code] }";
  }
}

export class NativeFunction extends JsFunction {
  /** `kept` is what `run` has closed over. */
  constructor(
    readonly run: Native,
    private readonly kept?: Value[],
  ) {
    super();
  }

  call(self: Value, args: Value[]): Value {
    return this.run.apply(self, args) as Value;
  }

  override holds(): unknown[] {
    return super.holds().concat(this.kept);
  }
}

/** One of the firmware's own, and not a host's function that stands in for script. */
export class FirmwareFunction extends NativeFunction {}

/** An object that stands for something of the host's, such as a bus. */
export class Handle<State> extends JsObject {
  constructor(
    proto: JsObject | undefined,
    readonly state: State,
  ) {
    super(proto);
  }
}

export function objectOf(members: Record<string, Value>, proto?: JsObject): JsObject {
  const object = new JsObject(proto);
  for (const [name, value] of Object.entries(members)) object.set(name, value);
  return object;
}

/** Such as `Math`, which the firmware holds as a function with members. */
export function namespace(builtins: Builtins): JsFunction {
  const holder = new NativeFunction(() => undefined);
  holder.builtins = builtins;
  return holder;
}

/** An object in the narrow sense: no array, and no function. */
export const isObject = (value: unknown): value is JsObject =>
  value instanceof JsObject && !(value instanceof JsArray) && !(value instanceof JsFunction);

export const isNumeric = (value: Value): value is number | boolean | NamedNumber =>
  typeof value === "number" || typeof value === "boolean" || value instanceof NamedNumber;

/** The firmware holds a whole number of 32 bits as an integer, and any other as a float. */
export const isInt = (value: Value): value is number => typeof value === "number" && Object.is(value | 0, value);

/** The firmware's own members of an object start with this byte. */
export const HIDDEN = "\xff";

/** Looks in an object and in those that it names as its prototypes. */
export function findInChain(object: JsObject | undefined, name: string): Member {
  for (let owner = object; owner; owner = owner.proto) {
    const member = owner.own(name);
    if (member !== undefined || owner.has(name)) return member;
    const builtin = owner.builtin(name);
    if (builtin !== undefined) return builtin;
  }
  return undefined;
}
