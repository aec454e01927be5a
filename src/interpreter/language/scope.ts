// Variables. Nothing is hoisted: a name exists from the moment that its declaration runs.
import { FirmwareError } from "./errors.js";
import type { Realm } from "./realm.js";
import { Accessor, JsArray, type Member, type Value } from "./values.js";

export class Scope {
  private constants?: Set<string> = undefined;
  /** Whether the code that runs in it is read from flash, and not held in RAM. */
  isInFlash: boolean;

  /** `variables` may be an object's members, as the global ones are. */
  constructor(
    readonly parent: Scope | undefined,
    readonly variables = new Map<string, Member>(),
  ) {
    this.isInFlash = parent?.isInFlash ?? false;
  }

  /** How many scopes there are from it outwards, less the global one. */
  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** The nearest scope that has the name. */
  find(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.parent?.find(name);
  }

  assign(name: string, value: Value): void {
    if (this.constants?.has(name)) throw new FirmwareError("TypeError", "Assignment to a constant");
    this.variables.set(name, value);
  }

  makeConstant(name: string): void {
    this.constants ??= new Set();
    this.constants.add(name);
  }

  holds(): unknown[] {
    return [this.parent, ...this.variables.values()];
  }
}

/** Where `let` puts a name: with the `var`s, in a block's scope that is yet to be made, or in that scope. */
type Block = "none" | "unmade" | Scope;

/** One running function, module or script. */
export class Frame {
  scope: Scope;
  block: Block = "none";
  /** What `return` was given. */
  result: Value = undefined;
  /** The value of the last statement that was an expression. */
  lastValue: Value = undefined;

  /** `base` is where `var` puts a name. Only a function has `args`. */
  constructor(
    readonly realm: Realm,
    readonly base: Scope,
    readonly self: Value,
    readonly args?: Value[],
  ) {
    this.scope = base;
  }

  /** A block gets its scope at its first `let`, so a function made before that never sees it. */
  get blockScope(): Scope {
    if (this.block === "none") return this.base;
    if (this.block === "unmade") {
      this.block = new Scope(this.scope);
      this.scope = this.block;
    }
    return this.block;
  }

  isDeclared(name: string): boolean {
    return this.scope.find(name) !== undefined || this.builtin(name) !== undefined;
  }

  read(name: string): Value {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      const value = scope.variables.get(name);
      if (value !== undefined) return value instanceof Accessor ? value.getter?.call(this.realm.global, []) : value;
      if (scope.variables.has(name)) return undefined;
    }
    const builtin = this.builtin(name);
    if (builtin === undefined) throw new FirmwareError("ReferenceError", `"${name}" is not defined`);
    return builtin;
  }

  private builtin(name: string): Value {
    if (name !== "arguments" || !this.args) return this.realm.global.builtin(name);
    const list = new JsArray([...this.args]);
    this.base.variables.set(name, list);
    return list;
  }

  holds(): unknown[] {
    return [this.scope, this.self, ...(this.args ?? [])];
  }
}
