// The minifier writes `if (a) { f(); g(); }` as `a&&(f(),g())`, and moves what stands before a loop into its head. That
// saves a byte at most, and Espruino then needs 150 bytes more stack for those calls. So this puts the statements back.
import type { AnyNode, ForStatement, Program, Statement } from "acorn";
import { parseModule } from "../rewrite.js";
import { become, block, contains, isLoop, returning, statement, walk } from "./tree.js";

const hasCall = (expression: AnyNode): boolean => contains(expression, ({ type }) => type === "CallExpression");

const stepsOf = (expression: AnyNode): AnyNode[] =>
  expression.type === "SequenceExpression" ? expression.expressions : [expression];

const isBracketed = (branch: AnyNode): boolean =>
  branch.type === "SequenceExpression" || (branch.type === "AssignmentExpression" && hasCall(branch));

/** Whether it chooses a branch that is in brackets. A call in its test would lie deeper under an `if`. */
function gainsByIf(step: AnyNode): boolean {
  const gains = (test: AnyNode, ...branches: AnyNode[]): boolean =>
    !hasCall(test) && branches.some((branch) => isBracketed(branch) || gainsByIf(branch));
  if (step.type === "ConditionalExpression") return gains(step.test, step.consequent, step.alternate);
  if (step.type !== "LogicalExpression") return false;
  // To negate more than a name would take brackets of its own.
  const isPlainTest = step.operator === "&&" || (step.operator === "||" && step.left.type === "Identifier");
  return isPlainTest && gains(step.left, step.right);
}

const negated = (argument: AnyNode): AnyNode => ({ type: "UnaryExpression", operator: "!", argument }) as AnyNode;

const ifStatement = (test: AnyNode, consequent: AnyNode, alternate?: AnyNode): AnyNode =>
  ({ type: "IfStatement", test, consequent, alternate }) as AnyNode;

/** For an expression whose value is not used. */
function asStatement(step: AnyNode): AnyNode {
  if (step.type === "SequenceExpression") return block(step.expressions.map(asStatement));
  if (step.type === "ConditionalExpression" && gainsByIf(step))
    return ifStatement(step.test, asStatement(step.consequent), asElse(step.alternate));
  if (step.type === "LogicalExpression" && gainsByIf(step))
    return ifStatement(step.operator === "&&" ? step.left : negated(step.left), asStatement(step.right));
  return statement(step);
}

/** `else a&&f()` would take more stack than the minifier's own `:a&&f()`. */
function asElse(step: AnyNode): AnyNode {
  const isElseIf = step.type === "LogicalExpression" && step.operator === "&&";
  return isElseIf ? ifStatement(step.left, asStatement(step.right)) : asStatement(step);
}

/** All the steps of `head` but the last as statements, and then what `finish` makes of that one. */
function unfolded(head: AnyNode, finish: (last: AnyNode) => AnyNode): AnyNode[] {
  const steps = stepsOf(head);
  return [...steps.slice(0, -1).map(asStatement), finish(steps.at(-1)!)];
}

function restored(each: Statement): AnyNode[] {
  if (each.type === "ExpressionStatement") return unfolded(each.expression, asStatement);
  if (each.type === "ForStatement" && each.init) return unfolded(each.init, (init) => ({ ...each, init }) as AnyNode);
  if (each.type === "ForOfStatement") return unfolded(each.right, (right) => ({ ...each, right }) as AnyNode);
  // A function that starts with `return` takes less stack than any other.
  if (each.type === "ReturnStatement" && each.argument && stepsOf(each.argument).slice(0, -1).some(gainsByIf))
    return unfolded(each.argument, returning);
  return [each];
}

export function withStatementsRestored(source: string): Program {
  const program = parseModule(source);
  walk(program, (node) => {
    if (node.type === "BlockStatement") Object.assign(node, block(node.body.flatMap(restored)));
    const body = isLoop(node) && (node as ForStatement).body;
    if (body && body.type === "ExpressionStatement" && stepsOf(body.expression).some(gainsByIf))
      become(body, asStatement(body.expression));
  });
  return program;
}
