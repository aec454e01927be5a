// Works out what is constant, and drops what can then never run or is never used.
import type { AnyNode, BlockStatement } from "acorn";
import type { Survey, Variable } from "./survey.js";
import {
  become,
  block,
  constantOf,
  contains,
  declaration,
  identifier,
  isArrow,
  isFunction,
  isLoop,
  isPure,
  literal,
  statement,
  walk,
} from "./tree.js";

/** A longer string is better named than repeated. */
const SHORT_STRING = 4;

function foldedExpression(node: AnyNode): AnyNode | undefined {
  if (node.type === "UnaryExpression" && node.operator === "!" && constantOf(node.argument))
    return literal(!constantOf(node.argument)!.value);
  if (node.type === "LogicalExpression" && constantOf(node.left)) {
    const { value } = constantOf(node.left)!;
    const decides = { "&&": !value, "||": !!value, "??": value != null }[node.operator];
    return decides ? node.left : node.right;
  }
  if (node.type === "MemberExpression" && node.object.type === "ArrayExpression" && isPure(node.object))
    return node.object.elements[constantOf(node.property)?.value as number] ?? undefined;
  if (node.type === "BinaryExpression" && /^[!=]=$/.test(node.operator)) {
    const [left, right] = [node.left, node.right].map(constantOf);
    if (left && right) return literal((left.value == right.value) === (node.operator === "=="));
  }
  if ((node.type === "ConditionalExpression" || node.type === "IfStatement") && constantOf(node.test))
    return constantOf(node.test)!.value ? node.consequent : (node.alternate ?? block([]));
}

const isIdle = (node: AnyNode): boolean => node.type === "ExpressionStatement" && isPure(node.expression);

const isUntidy = (node: AnyNode, i: number, all: AnyNode[]): boolean =>
  node.type === "BlockStatement" || isIdle(node) || (node.type === "ReturnStatement" && i < all.length - 1);

/** No two variables share a name, so a block within a block needs no scope of its own. */
function tidyBlock(node: BlockStatement): boolean {
  const before = node.body;
  if (!before.some(isUntidy)) return false;
  const flat = before
    .flatMap((each) => (each.type === "BlockStatement" ? each.body : each))
    .filter((each) => !isIdle(each));
  const end = flat.findIndex(({ type }) => type === "ReturnStatement");
  node.body = end < 0 ? flat : flat.slice(0, end + 1);
  return true;
}

function foldOnce(root: AnyNode): boolean {
  let changed = false;
  walk(root, (node) => {
    const folded = foldedExpression(node);
    if (folded) become(node, folded);
    if (folded || (node.type === "BlockStatement" && tidyBlock(node))) changed = true;
  });
  return changed;
}

export function foldConstants(root: AnyNode): void {
  while (foldOnce(root));
}

/** What a variable can be replaced by: a small constant that it always has, or another that it only renames. */
function standInFor({ init, writes }: Variable, survey: Survey): AnyNode | undefined {
  const constant = constantOf(init);
  if (!constant) return !writes.length && survey.fixedVariable(init) ? init! : undefined;
  const keepsValue = (write: AnyNode): boolean =>
    write.type === "AssignmentExpression" &&
    write.operator === "=" &&
    !!constantOf(write.right) &&
    constantOf(write.right)!.value === constant.value;
  const isLong = typeof constant.value === "string" && constant.value.length > SHORT_STRING;
  return !isLong && writes.every(keepsValue) ? (init ?? identifier("undefined")) : undefined;
}

export function propagateValues(survey: Survey): boolean {
  let changed = false;
  const replaced = new Set<string>();
  for (const variable of survey.variables.values()) {
    const standIn = variable.statement && variable.reads.length ? standInFor(variable, survey) : undefined;
    if (!standIn || (standIn.type === "Identifier" && replaced.has(standIn.name))) continue;
    for (const read of variable.reads) become(read, standIn);
    replaced.add(variable.name);
    changed = true;
  }
  return changed;
}

/** Whether it has the same value whenever it is worked out. A list of numbers counts, as the driver changes none. */
const isSteady = (value: AnyNode, survey: Survey): boolean =>
  value.type === "ArrayExpression"
    ? value.elements.length > 1 && value.elements.every((element) => typeof constantOf(element)?.value === "number")
    : !contains(value, (node) =>
        node.type === "Identifier"
          ? !survey.fixedVariable(node)
          : !/Literal|Unary|Binary|Logical|Conditional/.test(node.type),
      );

/** A value with one use needs no variable, unless everyday calls would have to work it out. */
export function inlineSingleUses(survey: Survey, hot: Set<AnyNode>): boolean {
  const single = survey.constants.filter(({ init, reads }) => init && reads.length === 1 && isSteady(init, survey));
  const cold = single.filter(
    ({ reads }) => !survey.ancestorsOf(reads[0]).some((node) => hot.has(node) || isLoop(node)),
  );
  // Those that others are made of wait for the next round.
  const ready = cold.filter(
    ({ reads }) => !cold.some(({ statement }) => survey.ancestorsOf(reads[0]).includes(statement!)),
  );
  for (const { reads, init } of ready) become(reads[0], init!);
  return ready.length > 0;
}

/** Whether all that matters of a value is that it is truthy. */
function isTested(node: AnyNode, survey: Survey): boolean {
  const user = survey.parentOf(node);
  if (user.type === "LogicalExpression") return user.operator === "&&" && user.left === node;
  return user.type === "UnaryExpression" ? user.operator === "!" : "test" in user && user.test === node;
}

/** The source asks whether a piece has a method. Where it always has, the question can go. */
export function foldTests(survey: Survey): boolean {
  const functions = survey.constants.filter(({ init }) => init && isFunction(init));
  const tests = functions.flatMap(({ reads }) => reads.filter((read) => isTested(read, survey)));
  for (const test of tests) become(test, literal(true));
  return tests.length > 0;
}

export function dropUnused(survey: Survey): boolean {
  // A function that only calls itself is unused too.
  const isUnused = ({ statement, init, reads }: Variable): boolean =>
    !!statement && reads.every((read) => isArrow(init) && survey.ancestorsOf(read).includes(init));
  const unused = [...survey.variables.values()].filter(isUnused);
  for (const variable of unused) {
    for (const write of variable.writes) if (write.type === "AssignmentExpression") become(write, write.right);
    become(variable.statement!, variable.init ? statement(variable.init) : block([]));
  }
  return unused.length > 0;
}

/** `let a; ...; a = b;` is `...; let a = b;`, where that is its only value and nothing needs it sooner. */
export function joinDeclarations(survey: Survey): boolean {
  let changed = false;
  for (const { name, statement: declared, init, writes, reads } of survey.variables.values()) {
    const [write, another] = writes;
    if (!declared || init || another || write?.type !== "AssignmentExpression" || write.operator !== "=") continue;
    const around = survey.parentOf(declared) as BlockStatement;
    const at = around.body.indexOf(survey.parentOf(write) as never);
    const isEarly = (read: AnyNode): boolean => {
      const ancestors = survey.ancestorsOf(read);
      const within = ancestors.slice(0, ancestors.indexOf(around));
      return around.body.indexOf(within.at(-1) as never) <= at && !within.some(({ type }) => type.includes("Function"));
    };
    if (at < 0 || around.body[at].type !== "ExpressionStatement" || reads.some(isEarly)) continue;
    become(around.body[at], declaration(name, write.right));
    become(declared, block([]));
    changed = true;
  }
  return changed;
}
