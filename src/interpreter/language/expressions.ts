import type * as Ast from "acorn";
import { escapeText } from "../../build/script.js";
import { toMixedBytes } from "../../data/text.js";
import { BoundFunction } from "./bound.js";
import type { Expression, Unit } from "./code.js";
import { toInt, toKey, toNumber, toOperand, toText, typeName, typeOf } from "./convert.js";
import { NotModelled } from "./errors.js";
import {
  compileClass,
  compileFunction,
  compileKey,
  construct,
  defineMember,
  PARENT_CLASS,
  ScriptFunction,
} from "./functions.js";
import { BLOCK_BYTES, checkLength, sizeOf } from "./limits.js";
import { deleteMember, hasMember, isInstance, setPrototype } from "./members.js";
import { numberLiteral } from "./numbers.js";
import { binaryOperator, PLAIN_OPERATORS } from "./operators.js";
import { compileAssignment, compileUpdate, memberParts } from "./references.js";
import type { Frame } from "./scope.js";
import { unescapeLiteral } from "./strings.js";
import { JsArray, JsFunction, JsObject, type Value } from "./values.js";

const bytesOfLiteral = (text: string): string => unescapeLiteral(toMixedBytes(text));

function compileLiteral({ value, raw, regex }: Ast.Literal): Expression {
  if (regex) {
    const args = [escapeText(regex.pattern), regex.flags || undefined];
    return (frame) => (frame.realm.prototypes.RegExp.get("constructor") as JsFunction).call(undefined, args);
  }
  let constant = value as Value;
  if (typeof value === "string") constant = bytesOfLiteral(raw!.slice(1, -1));
  if (typeof value === "number") constant = numberLiteral(raw!);
  return () => constant;
}

function compileTemplate(node: Ast.TemplateLiteral, unit: Unit): Expression {
  const [first, ...texts] = node.quasis.map(({ value }) => bytesOfLiteral(value.raw));
  const values = node.expressions.map(unit.compileExpression);
  return (frame) => {
    const text = values.reduce((sum, value, i) => sum + toText(value(frame)) + texts[i], first);
    checkLength(text.length);
    frame.realm.limits.step(text.length);
    return text;
  };
}

function compileArray({ elements }: Ast.ArrayExpression, unit: Unit): Expression {
  const values = elements.map((element) => element && unit.compileExpression(element));
  return (frame) => {
    const items = new Array<Value>(values.length);
    values.forEach((value, index) => {
      if (value) items[index] = value(frame);
    });
    frame.realm.limits.step(items.length * BLOCK_BYTES);
    return new JsArray(items);
  };
}

function compileObject(node: Ast.ObjectExpression, unit: Unit): Expression {
  const members = (node.properties as Ast.Property[]).map(({ key, kind, value }) => ({
    kind,
    key: compileKey(key, unit),
    value: unit.compileExpression(value),
  }));
  return (frame) => {
    const object = new JsObject();
    for (const { key, kind, value } of members) {
      const name = key(frame);
      if (name === "__proto__") setPrototype(object, value(frame));
      else defineMember(object, name, kind, value(frame));
    }
    frame.realm.limits.step(members.length * BLOCK_BYTES);
    return object;
  };
}

function compileDelete(target: Ast.Expression, unit: Unit): Expression {
  if (target.type === "Identifier")
    return ({ scope, realm }) => scope.find(target.name) === realm.root && realm.root.variables.delete(target.name);
  if (target.type !== "MemberExpression") return () => false;
  const { object, key } = memberParts(target, unit);
  return (frame) => deleteMember(object(frame), key(frame));
}

const UNARY: Record<string, (value: Value) => Value> = {
  "!": (value) => !value,
  "~": (value) => ~toInt(toOperand(value)),
  "-": (value) => PLAIN_OPERATORS["-"](0, toOperand(value)),
  "+": (value) => toNumber(toOperand(value)),
  typeof: typeOf,
  void: () => undefined,
};

function compileUnary({ operator, argument }: Ast.UnaryExpression, unit: Unit): Expression {
  if (operator === "delete") return compileDelete(argument, unit);
  const operand = unit.compileExpression(argument);
  if (operator === "typeof" && argument.type === "Identifier")
    return (frame) => (frame.isDeclared(argument.name) ? typeOf(operand(frame)) : "undefined");
  const operate = UNARY[operator];
  return (frame) => operate(operand(frame));
}

function compileBinary(node: Ast.BinaryExpression | Ast.LogicalExpression, unit: Unit): Expression {
  const left = unit.compileExpression(node.left);
  const right = unit.compileExpression(node.right);
  switch (node.operator) {
    case "&&":
      return (frame) => left(frame) && right(frame);
    case "||":
      return (frame) => left(frame) || right(frame);
    case "??":
      return (frame) => left(frame) ?? right(frame);
    case "instanceof":
      return (frame) => isInstance(frame.realm, left(frame), right(frame));
    case "in":
      return (frame) => {
        const key = toKey(left(frame));
        return hasMember(frame.realm, right(frame), key);
      };
  }
  const operate = binaryOperator(node.operator);
  return (frame) => {
    const value = operate(left(frame), right(frame));
    if (typeof value === "string") frame.realm.limits.step(value.length);
    return value;
  };
}

/** Code that works out a call's arguments, and then notes the call's place. */
function compileArguments(node: Ast.CallExpression | Ast.NewExpression, unit: Unit): (frame: Frame) => Value[] {
  const values = node.arguments.map(unit.compileExpression);
  const place = unit.placeOf(node.callee.type === "MemberExpression" ? node.callee.property : node);
  return (frame) => {
    const args = values.map((value) => value(frame));
    if (place) frame.realm.place = place;
    return args;
  };
}

function compileCall(node: Ast.CallExpression, unit: Unit): Expression {
  const { callee } = node;
  const args = compileArguments(node, unit);
  const invoke = (frame: Frame, target: Value, self: Value, name?: string | number): Value => {
    if (target === undefined) throw new Error(`Function ${name === undefined ? "" : `"${name}" `}not found!`);
    if (!(target instanceof JsFunction)) throw new Error(`Expecting function, got ${typeName(target)}`);
    if (target instanceof BoundFunction) target.checkRoom(0);
    const result = target.call(self, args(frame));
    if (!(target instanceof ScriptFunction)) frame.realm.limits.step(sizeOf(result));
    return result;
  };
  if (callee.type === "Super") return (frame) => invoke(frame, frame.read(PARENT_CLASS), frame.self);
  // In brackets, as in `(a.f)()`, a method loses its object.
  if (callee.type === "MemberExpression" && callee.start === node.start) {
    const parts = memberParts(callee, unit);
    return (frame) => {
      const self = parts.object(frame);
      const key = parts.key(frame);
      return invoke(frame, parts.read(frame, self, key), self, key);
    };
  }
  const target = unit.compileExpression(callee);
  const name = callee.type === "Identifier" ? callee.name : undefined;
  return (frame) => invoke(frame, target(frame), undefined, name);
}

function compileNew(node: Ast.NewExpression, unit: Unit): Expression {
  const maker = unit.compileExpression(node.callee);
  const args = compileArguments(node, unit);
  return (frame) => {
    const made = construct(maker(frame), args(frame));
    frame.realm.limits.step(sizeOf(made));
    return made;
  };
}

export function compileExpression(node: Ast.AnyNode, unit: Unit): Expression {
  switch (node.type) {
    case "Literal":
      return compileLiteral(node);
    case "Identifier": {
      const { name } = node;
      return name === "undefined" ? () => undefined : (frame) => frame.read(name);
    }
    case "ThisExpression":
      return (frame) => frame.self;
    case "TemplateLiteral":
      return compileTemplate(node, unit);
    case "ArrayExpression":
      return compileArray(node, unit);
    case "ObjectExpression":
      return compileObject(node, unit);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return compileFunction(node, unit);
    case "ClassExpression":
      return compileClass(node, unit);
    case "UnaryExpression":
      return compileUnary(node, unit);
    case "UpdateExpression":
      return compileUpdate(node, unit);
    case "AssignmentExpression":
      return compileAssignment(node, unit);
    case "BinaryExpression":
    case "LogicalExpression":
      return compileBinary(node, unit);
    case "CallExpression":
      return compileCall(node, unit);
    case "NewExpression":
      return compileNew(node, unit);
    case "MemberExpression": {
      const { object, key, read } = memberParts(node, unit);
      return (frame) => read(frame, object(frame), key(frame));
    }
    case "ConditionalExpression": {
      const [test, ifTrue, ifFalse] = [node.test, node.consequent, node.alternate].map(unit.compileExpression);
      return (frame) => (toOperand(test(frame)) ? ifTrue(frame) : ifFalse(frame));
    }
    case "SequenceExpression": {
      const steps = node.expressions.map(unit.compileExpression);
      return (frame) => steps.reduce<Value>((_, step) => step(frame), undefined);
    }
    default:
      throw new NotModelled(node.type);
  }
}
