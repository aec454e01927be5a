import type * as Ast from "acorn";
import type { Completion, Statement, Unit } from "./code.js";
import { Halt, NotModelled, Thrown } from "./errors.js";
import { compileClass, compileFunction, located, ScriptFunction } from "./functions.js";
import { compileForEach, compileLoop } from "./loops.js";
import { strictlyEqual } from "./operators.js";
import { type Frame, Scope } from "./scope.js";

export function compileBody(nodes: Ast.AnyNode[], unit: Unit): Statement {
  const statements = nodes.map((node) => located(compileStatement(node, unit), node, unit));
  if (statements.length === 1) return statements[0];
  return (frame) => {
    for (const statement of statements) {
      const completion = statement(frame);
      if (completion) return completion;
    }
    return undefined;
  };
}

/** Gives `body` a place of its own for `let` and `const`. */
const asBlock =
  (body: Statement): Statement =>
  (frame) => {
    const { scope, block } = frame;
    frame.block = "unmade";
    try {
      return body(frame);
    } finally {
      frame.scope = scope;
      frame.block = block;
    }
  };

/** Blanks and comments, and then a quote. */
const STRING_NEXT = /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*["'`]/y;

/**
 * The firmware reads a token ahead, and drops a string that it reads while it skips code. `branch` is one that, when it
 * runs, leaves the end of `whole` skipped: it then stops the script if a string comes next.
 */
function skippingEndOf(whole: Ast.Node, branch: Statement, unit: Unit): Statement {
  STRING_NEXT.lastIndex = whole.end;
  if (unit.source[whole.end - 1] === ";" || !unit.placeOf(whole) || !STRING_NEXT.test(unit.source)) return branch;
  return (frame) => {
    const completion = branch(frame);
    if (completion) return completion;
    frame.realm.place = unit.placeOf(whole);
    throw new Halt("Espruino loses the string that starts the next statement; put a ; before it");
  };
}

function compileIf(node: Ast.IfStatement, unit: Unit): Statement {
  const test = unit.compileExpression(node.test);
  const consequent = unit.compileBody([node.consequent]);
  const ifTrue = node.alternate ? skippingEndOf(node, consequent, unit) : consequent;
  const ifFalse = node.alternate ? unit.compileBody([node.alternate]) : skippingEndOf(node, () => undefined, unit);
  return (frame) => (test(frame) ? ifTrue(frame) : ifFalse(frame));
}

function compileDeclaration({ kind, declarations }: Ast.VariableDeclaration, unit: Unit): Statement {
  const variables = declarations.map(({ id, init }) => ({
    name: (id as Ast.Identifier).name,
    value: init && unit.compileExpression(init),
  }));
  return (frame) => {
    const scope = kind === "var" ? frame.base : frame.blockScope;
    for (const { name, value } of variables) {
      if (!scope.variables.has(name))
        scope.variables.set(name, scope === frame.realm.root ? frame.realm.globalOnceUsed(name) : undefined);
      if (value) scope.assign(name, value(frame));
      if (kind === "const") scope.makeConstant(name);
    }
    return undefined;
  };
}

/** A function that is declared again changes in place, so a timer that holds it runs the new code. */
function compileFunctionDeclaration(node: Ast.FunctionDeclaration, unit: Unit): Statement {
  const make = compileFunction(node, unit);
  return (frame) => {
    const existing = frame.base.variables.get(node.id.name);
    if (existing instanceof ScriptFunction) existing.definition = make(frame).definition;
    else frame.base.assign(node.id.name, make(frame));
    return undefined;
  };
}

function compileSwitch(node: Ast.SwitchStatement, unit: Unit): Statement {
  const subject = unit.compileExpression(node.discriminant);
  const cases = node.cases.map(({ test, consequent }) => ({
    test: test && unit.compileExpression(test),
    body: unit.compileBody(consequent),
  }));
  return (frame) => {
    const value = subject(frame);
    let matched = false;
    for (const { test, body } of cases) {
      matched ||= !test || strictlyEqual(value, test(frame));
      const completion = matched ? body(frame) : undefined;
      if (completion) return completion === "break" ? undefined : completion;
    }
    return undefined;
  };
}

function compileCatch(body: Statement, { param, body: block }: Ast.CatchClause, unit: Unit): Statement {
  const handle = unit.compileBody([block]);
  return asBlock((frame) => {
    try {
      return body(frame);
    } catch (error) {
      const value = frame.realm.caught(error);
      if (param) frame.scope = new Scope(frame.scope, new Map([[(param as Ast.Identifier).name, value]]));
      return handle(frame);
    }
  });
}

/** The firmware forgets how a `finally` block ended, by an exception too. Only a value that it returns stays. */
function compileFinally(body: Statement, block: Ast.BlockStatement, unit: Unit): Statement {
  const finalizer = unit.compileBody([block]);
  const finish = (frame: Frame): void => {
    const { place } = frame.realm;
    try {
      finalizer(frame);
    } catch (error) {
      frame.realm.caught(error);
    }
    frame.realm.place = place;
  };
  return (frame) => {
    let completion: Completion;
    try {
      completion = body(frame);
    } catch (error) {
      frame.realm.caught(error);
      finish(frame);
      throw error;
    }
    finish(frame);
    return completion;
  };
}

function compileTry(node: Ast.TryStatement, unit: Unit): Statement {
  const { block, handler, finalizer } = node;
  const body = unit.compileBody([block]);
  if (!finalizer) return compileCatch(skippingEndOf(node, body, unit), handler!, unit);
  return compileFinally(handler ? compileCatch(body, handler, unit) : body, finalizer, unit);
}

function compileStatement(node: Ast.AnyNode, unit: Unit): Statement {
  switch (node.type) {
    case "ExpressionStatement": {
      const value = unit.compileExpression(node.expression);
      return (frame) => {
        frame.lastValue = value(frame);
        return undefined;
      };
    }
    case "VariableDeclaration":
      return compileDeclaration(node, unit);
    case "FunctionDeclaration":
      return compileFunctionDeclaration(node as Ast.FunctionDeclaration, unit);
    case "ClassDeclaration": {
      const make = compileClass(node, unit);
      return (frame) => void frame.base.assign(node.id!.name, make(frame));
    }
    case "BlockStatement":
      return asBlock(unit.compileBody(node.body));
    case "IfStatement":
      return compileIf(node, unit);
    case "SwitchStatement":
      return compileSwitch(node, unit);
    case "ForStatement":
      return asBlock(compileLoop(node, unit));
    case "WhileStatement":
    case "DoWhileStatement":
      return compileLoop(node, unit);
    case "ForInStatement":
    case "ForOfStatement":
      return asBlock(compileForEach(node, unit));
    case "TryStatement":
      return compileTry(node, unit);
    case "ReturnStatement": {
      const value = node.argument && unit.compileExpression(node.argument);
      return (frame) => {
        frame.result = value?.(frame);
        return "return";
      };
    }
    case "ThrowStatement": {
      const value = unit.compileExpression(node.argument);
      return (frame) => {
        throw new Thrown(value(frame));
      };
    }
    case "BreakStatement":
      return () => "break";
    case "ContinueStatement":
      return () => "continue";
    case "EmptyStatement":
    case "DebuggerStatement":
      return () => undefined;
    default:
      throw new NotModelled(node.type);
  }
}
