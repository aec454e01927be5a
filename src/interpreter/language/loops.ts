// Loops. A `let` in a loop's head is one variable for all its turns, so closures made in the body share it.
import type * as Ast from "acorn";
import type { Completion, Statement, Unit } from "./code.js";
import { typeName } from "./convert.js";
import { elementsOf, isIterable, ownKeys } from "./members.js";
import { compileChange } from "./references.js";
import type { Frame } from "./scope.js";
import { HIDDEN, isObject, JsArray, JsObject, type Value } from "./values.js";
import { View } from "./view.js";

/** What a loop's own statement gives, once its body has ended it. */
const afterLoop = (completion: Completion): Completion => (completion === "return" ? completion : undefined);
const endsLoop = (completion: Completion): boolean => completion === "break" || completion === "return";

export function compileLoop(node: Ast.ForStatement | Ast.WhileStatement | Ast.DoWhileStatement, unit: Unit): Statement {
  const { init, update } = node.type === "ForStatement" ? node : ({} as Partial<Ast.ForStatement>);
  const start = init && (init.type === "VariableDeclaration" ? unit.compileBody([init]) : unit.compileExpression(init));
  const test = node.test ? unit.compileExpression(node.test) : () => true;
  const next = update && unit.compileExpression(update);
  const body = unit.compileBody([node.body]);
  const testsFirst = node.type !== "DoWhileStatement";
  return (frame) => {
    start?.(frame);
    if (testsFirst && !test(frame)) return undefined;
    do {
      frame.realm.limits.step();
      const completion = body(frame);
      if (endsLoop(completion)) return afterLoop(completion);
      next?.(frame);
    } while (test(frame));
    return undefined;
  };
}

/** Inherited names follow an object's own, a class's methods among them. One that is shadowed comes twice. */
function* namesIn(frame: Frame, target: string | View | JsObject): Generator<Value> {
  const owners: (string | View | JsObject)[] = [target];
  if (target instanceof JsObject) {
    for (let owner = target.proto; owner; owner = owner.proto) owners.push(owner);
    if (target instanceof JsArray && target.items.length) owners.push(frame.realm.prototypes.Array);
    if (target.proto || ownKeys(target).length) owners.push(frame.realm.prototypes.Object);
  }
  for (const owner of new Set(owners))
    // An object's names are read as the loop goes, so they show what the body adds and deletes.
    for (const name of isObject(owner) ? owner.members.keys() : ownKeys(owner).map(String))
      if (name !== "constructor" && name[0] !== HIDDEN) yield name;
}

/** An array or a typed array is read as the loop goes, so it shows what the body changes. */
function* valuesIn(target: string | View | JsObject): Generator<Value> {
  if (target instanceof JsArray) yield* target.items;
  else if (target instanceof View) for (let index = 0; index < target.length; index++) yield target.at(index);
  else yield* elementsOf(target);
}

/** Code that gives the loop's variable its next value, be it a constant or not. */
function compileBinding(left: Ast.ForInStatement["left"], unit: Unit): (frame: Frame, value: Value) => void {
  if (left.type === "VariableDeclaration") {
    const { name } = left.declarations[0].id as Ast.Identifier;
    return (frame, value) => frame.scope.find(name)!.variables.set(name, value);
  }
  let next: Value;
  const assign = compileChange(left, unit, () => next);
  return (frame, value) => {
    next = value;
    assign(frame);
  };
}

export function compileForEach(node: Ast.ForInStatement | Ast.ForOfStatement, unit: Unit): Statement {
  const declare = unit.compileBody(node.left.type === "VariableDeclaration" ? [node.left] : []);
  const bind = compileBinding(node.left, unit);
  const right = unit.compileExpression(node.right);
  const body = unit.compileBody([node.body]);
  return (frame) => {
    declare(frame);
    const target = right(frame);
    if (target === undefined) return undefined;
    if (!isIterable(target))
      throw new Error(`FOR loop can only iterate over Arrays, Strings or Objects, not ${typeName(target)}`);
    for (const value of node.type === "ForInStatement" ? namesIn(frame, target) : valuesIn(target)) {
      frame.realm.limits.step();
      bind(frame, value);
      const completion = body(frame);
      if (endsLoop(completion)) return afterLoop(completion);
    }
    return undefined;
  };
}
