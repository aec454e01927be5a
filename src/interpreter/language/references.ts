// The expressions that name a place to read or write: variables and members.
import type { AssignmentExpression, Identifier, MemberExpression, Node, UpdateExpression } from "acorn";
import type { Expression, Unit } from "./code.js";
import { type Key, toKey, toNumber, toText, typeName } from "./convert.js";
import { FirmwareError } from "./errors.js";
import { PARENT_CLASS } from "./functions.js";
import { sizeOf } from "./limits.js";
import { cannotCreate, getIndexed, getMember, setMember } from "./members.js";
import { binaryOperator } from "./operators.js";
import type { Frame } from "./scope.js";
import { isNumeric, JsFunction, JsObject, type Value } from "./values.js";
import { View } from "./view.js";

/** A member expression in its steps, for those that need the object as well as the value. */
export interface MemberParts {
  object: Expression;
  key(frame: Frame): Key;
  read(frame: Frame, object: Value, key: Key): Value;
}

/** The firmware goes two prototypes up from `this`, whichever class the code is in. */
function superOf(frame: Frame): Value {
  const { self } = frame;
  if (self instanceof JsFunction) return frame.read(PARENT_CLASS);
  const parent = self instanceof JsObject ? self.proto?.proto : undefined;
  if (!parent) throw new FirmwareError("SyntaxError", "Calling 'super' outside of class");
  return parent;
}

export function memberParts(node: MemberExpression, unit: Unit): MemberParts {
  const { name } = node.property as Identifier;
  const index = node.computed ? unit.compileExpression(node.property) : undefined;
  const key: MemberParts["key"] = index ? (frame) => toKey(index(frame)) : () => name;
  if (node.object.type === "Super")
    return {
      object: (frame) => frame.self,
      key,
      read: (frame, self, at) => getMember(frame.realm, superOf(frame), at, self),
    };
  const get = index ? getIndexed : getMember;
  return {
    object: unit.compileExpression(node.object),
    key,
    read: (frame, object, at) => get(frame.realm, object, at),
  };
}

/** Works out a place's new value. `read` gives its present one. */
export type Change = (frame: Frame, read: () => Value) => Value;

/** The firmware makes a variable for a class or a device when it is named. Other built-ins need a `var` to be replaced. */
function checkAssignable(name: string, builtin: Value): void {
  if (isNumeric(builtin) || (builtin instanceof JsFunction && /^[a-z]/.test(name)))
    throw new Error(`Unable to assign value to non-reference ${typeName(builtin)}`);
}

/** Code that changes a place, and gives what it then holds. */
export function compileChange(target: Node, unit: Unit, change: Change): Expression {
  if (target.type === "Identifier") {
    const { name } = target as Identifier;
    return (frame) => {
      const value = change(frame, () => frame.read(name));
      const scope = frame.scope.find(name);
      if (!scope) checkAssignable(name, frame.realm.global.builtin(name));
      (scope ?? frame.realm.root).assign(name, value);
      return value;
    };
  }
  const parts = memberParts(target as MemberExpression, unit);
  const { computed } = target as MemberExpression;
  return (frame) => {
    const object = parts.object(frame);
    const key = parts.key(frame);
    if (computed && (object === undefined || object === null)) throw cannotCreate(object, key);
    const value = change(frame, () => parts.read(frame, object, key));
    setMember(object, key, value);
    return object instanceof View ? object.at(key as number) : value;
  };
}

/** Unlike JavaScript, `a += f()` reads `a` after the call. */
export function compileAssignment(node: AssignmentExpression, unit: Unit): Expression {
  const right = unit.compileExpression(node.right);
  if (node.operator === "=") return compileChange(node.left, unit, right);
  const operate = binaryOperator(node.operator.slice(0, -1));
  const appends = node.operator === "+=";
  return compileChange(node.left, unit, (frame, read) => {
    const operand = right(frame);
    const old = read();
    const value = operate(old, appends && typeof old === "string" ? toText(operand) : operand);
    if (typeof value === "string") frame.realm.limits.step(sizeOf(value));
    return value;
  });
}

/** Only the postfix form makes a number first: `++` before "5" gives "51". */
export function compileUpdate(node: UpdateExpression, unit: Unit): Expression {
  const operate = binaryOperator(node.operator[0]);
  if (node.prefix) return compileChange(node.argument, unit, (_, read) => operate(read(), 1));
  let old: Value;
  const change = compileChange(node.argument, unit, (_, read) => {
    old = toNumber(read());
    return operate(old, 1);
  });
  return (frame) => {
    change(frame);
    return old;
  };
}
