// A script's own functions and classes.
import type { Class, Function as FunctionNode, Identifier, Literal, Node } from "acorn";
import { toMixedBytes } from "../../data/text.js";
import type { Expression, Unit } from "./code.js";
import { toText, typeName } from "./convert.js";
import { FirmwareError } from "./errors.js";
import { prototypeFor } from "./members.js";
import type { Realm } from "./realm.js";
import { Frame, Scope } from "./scope.js";
import { Accessor, HIDDEN, JsFunction, JsObject, type Value } from "./values.js";

/** What every function that is made from one piece of source shares. */
export interface Definition {
  parameters: string[];
  /** The name by which a function expression knows itself. */
  ownName?: string;
  /** Its body, as the firmware keeps it: with no braces, and no `return` that it starts with. */
  code: string;
  startsWithReturn: boolean;
  run: Expression;
}

export class ScriptFunction extends JsFunction {
  wasCalled = false;
  readonly isInFlash: boolean;

  /** An arrow function keeps `lexicalThis`. */
  constructor(
    private readonly realm: Realm,
    public definition: Definition,
    public scope: Scope,
    private readonly lexicalThis?: Value,
  ) {
    super();
    this.isInFlash = scope.isInFlash;
  }

  override get parameters(): string[] {
    return this.definition.parameters;
  }

  override get body(): string {
    const { code, startsWithReturn } = this.definition;
    const source = startsWithReturn ? `return ${code}` : code;
    return source.includes("\n") ? `{\n  ${source}\n}` : `{${source}}`;
  }

  override builtin(name: string): Value {
    if (name !== `${HIDDEN}cod`) return undefined;
    const { code } = this.definition;
    if (this.isInFlash) this.realm.noteInFlash(code);
    return code;
  }

  copy(): ScriptFunction {
    return new ScriptFunction(this.realm, this.definition, this.scope, this.lexicalThis);
  }

  override dropScope(): void {
    this.scope = this.realm.root;
  }

  call(self: Value, args: Value[]): Value {
    const { parameters, ownName, run } = this.definition;
    const scope = new Scope(this.scope);
    scope.isInFlash = this.isInFlash;
    this.wasCalled = true;
    if (ownName) scope.variables.set(ownName, this);
    for (let i = 0; i < parameters.length; i++) scope.variables.set(parameters[i], args[i]);
    // `arguments` has an item for each parameter, given or not.
    const allArgs = args.length < parameters.length ? parameters.map((_, i) => args[i]) : args;
    const receiver = this.lexicalThis ?? (self === undefined ? this.realm.global : self);
    return this.realm.within(new Frame(this.realm, scope, receiver, allArgs), run);
  }

  override holds(): unknown[] {
    return [...super.holds(), this.scope, this.lexicalThis];
  }
}

/** Compiles the body at its first call: most of a module's functions never run. */
function bodyOf(node: FunctionNode, unit: Unit): Expression {
  const { body } = node;
  const compile = (): Expression => {
    if (body.type !== "BlockStatement") return located(unit.compileExpression(body), body, unit);
    const statements = unit.compileBody(body.body);
    return (frame) => {
      statements(frame);
      return frame.result;
    };
  };
  let compiled: Expression | undefined;
  return (frame) => {
    compiled ??= compile();
    return compiled(frame);
  };
}

/** Notes where the script is before `code` runs. */
export function located<Result>(code: (frame: Frame) => Result, node: Node, unit: Unit): (frame: Frame) => Result {
  const place = unit.placeOf(node);
  if (!place) return code;
  return (frame) => {
    frame.realm.place = place;
    return code(frame);
  };
}

function define(node: FunctionNode, unit: Unit): Definition {
  const { start, end, type } = node.body;
  const isBlock = type === "BlockStatement";
  const body = isBlock ? unit.source.slice(start + 1, end - 1).trim() : unit.source.slice(start, end);
  const code = isBlock ? body.replace(/^return\b */, "") : body;
  return {
    parameters: node.params.map((parameter) => (parameter as Identifier).name),
    ownName: node.type === "FunctionExpression" ? node.id?.name : undefined,
    code: toMixedBytes(code),
    startsWithReturn: !isBlock || code !== body,
    run: bodyOf(node, unit),
  };
}

export function compileFunction(node: FunctionNode, unit: Unit): (frame: Frame) => ScriptFunction {
  const definition = define(node, unit);
  const isArrow = node.type === "ArrowFunctionExpression";
  return (frame) => new ScriptFunction(frame.realm, definition, frame.scope, isArrow ? frame.self : undefined);
}

export function construct(maker: Value, args: Value[]): Value {
  if (!(maker instanceof JsFunction)) throw new Error(`Constructor should be a function, but is ${typeName(maker)}`);
  const instance = new JsObject(prototypeFor(maker).set("constructor", maker));
  // Whatever is returned counts, be it an object or not.
  const returned = maker.call(instance, args);
  return returned === undefined ? instance : returned;
}

/** Adds a member of an object literal or a class. */
export function defineMember(owner: JsObject, name: string, kind: string, value: Value): void {
  if (kind !== "get" && kind !== "set") return void owner.set(name, value);
  const existing = owner.own(name);
  const accessor = existing instanceof Accessor ? existing : new Accessor();
  accessor[kind === "get" ? "getter" : "setter"] = value as JsFunction;
  owner.set(name, accessor);
}

/** A key that is a literal is read as any other is. */
export function compileKey(key: Node, unit: Unit): (frame: Frame) => string {
  if (key.type === "Identifier") return () => (key as Identifier).name;
  const literal = unit.compileExpression(key as Literal);
  return (frame) => toText(literal(frame));
}

/** The name under which a class's code finds its parent. No script can spell it. */
export const PARENT_CLASS = "parent class";

const DEFAULT_CONSTRUCTOR: Definition = {
  parameters: [],
  code: "",
  startsWithReturn: false,
  run(frame) {
    const parent = frame.read(PARENT_CLASS);
    if (parent instanceof JsFunction) parent.call(frame.self, frame.args!);
    return undefined;
  },
};

/** A field's value is worked out once and put on the prototype, so every instance shares it. */
export function compileClass(node: Class, unit: Unit): Expression {
  const parentOf = node.superClass && unit.compileExpression(node.superClass);
  const elements = node.body.body.filter((element) => element.type !== "StaticBlock");
  const maker = elements.find((element) => "kind" in element && element.kind === "constructor");
  const definition = maker ? define(maker.value as FunctionNode, unit) : DEFAULT_CONSTRUCTOR;
  const members = elements
    .filter((element) => element !== maker)
    .map((element) => ({
      isStatic: element.static,
      kind: "kind" in element ? element.kind : "field",
      key: compileKey(element.key, unit),
      value: unit.compileExpression(element.value!),
    }));
  const ownName = node.type === "ClassExpression" ? node.id?.name : undefined;
  return (frame) => {
    const parent = parentOf?.(frame);
    if (parentOf && !(parent instanceof JsFunction))
      throw new FirmwareError("SyntaxError", `'extends' argument should be a function, got ${typeName(parent)}`);
    const inner = new Frame(frame.realm, new Scope(frame.scope, new Map([[PARENT_CLASS, parent]])), frame.self);
    const made = new ScriptFunction(frame.realm, { ...definition, ownName }, inner.scope);
    const prototype = new JsObject(parent instanceof JsFunction ? prototypeFor(parent) : undefined);
    made.set("prototype", prototype.set("constructor", made));
    for (const { isStatic, kind, key, value } of members)
      defineMember(isStatic ? made : prototype, key(inner), kind, value(inner));
    return made;
  };
}
