// Leaves the rarely used functions of connect as text, which is shared by every display, and from Storage stays in
// flash. Such a function holds no block, and not about seven in each display. It is made anew for each call.
import { type AnyNode, type ArrowFunctionExpression, type CallExpression, parseExpressionAt } from "acorn";
import { applyEdits, nodesOf, parseModule } from "../rewrite.js";
import type { Survey, Variable } from "./survey.js";
import {
  type Arrow,
  become,
  block,
  declaration,
  identifier,
  isArrow,
  isFunction,
  keyOf,
  literal,
  walk,
} from "./tree.js";

/** One of connect's bound arguments: the text of them all, and then where each starts in it. */
export const TEXTS = "$texts";
/** What `textsOutOfConnect` looks for: the place of that argument's value, and the call that holds the functions. */
export const TEXTS_VALUE = "TEXTS_VALUE";
const HOLDER = "DEFERRED";
const MAKE = "$make";
/** Each is the argument of one call in a chain. */
const BETWEEN = ")(";

const expression = (source: string): AnyNode => parseExpressionAt(source, 0, { ecmaVersion: "latest" });

/** Each call of a deferred function is three bytes longer, so a thrifty build defers none with more callers. */
export const THRIFTY_CALLERS = 11;

/** These call the function that they are given, and do not keep it. */
const VISITORS = ["every", "filter", "forEach", "map", "some"];

function isOnlyCalled(read: AnyNode, survey: Survey): boolean {
  const user = survey.parentOf(read);
  return user.type === "CallExpression" && (user.callee === read || VISITORS.includes(keyOf(user.callee) ?? ""));
}

function isRarelyCalled({ statement, init, reads }: Variable, survey: Survey, hot: Set<AnyNode>): boolean {
  if (!isArrow(init) || survey.parentOf(statement!) !== survey.root.body) return false;
  // A closure that it makes would keep one more scope alive, and have to search it.
  let runsOften = false;
  walk(init, (node) => (runsOften ||= isFunction(node) && hot.has(node)));
  return !runsOften && reads.every((read) => isOnlyCalled(read, survey));
}

/** Makes each `f(x)` into `make(3)(x)`. The functions stay in connect for now, so that they are minified with it. */
export function deferRareFunctions(survey: Survey, hot: Set<AnyNode>, mostCallers: number): void {
  const rare = survey.constants
    .filter((variable) => variable.reads.length <= mostCallers && isRarelyCalled(variable, survey, hot))
    .sort((a, b) => b.reads.length - a.reads.length);
  const text = `${TEXTS}[0].slice(${TEXTS}[1][$number], ${TEXTS}[1][$number + 1] - ${BETWEEN.length})`;
  const holder = expression(`${HOLDER}(${text})`) as CallExpression;
  rare.forEach(({ statement, init, reads }, number) => {
    for (const read of reads)
      become(read, { ...holder, callee: identifier(MAKE), arguments: [literal(number)] } as AnyNode);
    become(statement!, block([]));
    holder.arguments.push(init!);
  });
  const make = expression("$number => { return 0; }") as Arrow;
  Object.assign(make.body.body[0], { argument: holder });
  survey.root.body.body.unshift(declaration(MAKE, make));
}

/**
 * Runs when the module loads. `list` hands over the deferred functions one at a time, as in RAM each is a copy. Espruino
 * gives a function's body as a string, which from Storage is no copy. Where each lies in the body of `list` is found
 * here, and not by the build, as a tokeniser or another minifier may yet move it.
 */
const indexer = (count: number): string => `list => {
  let all = list["\\xffcod"];
  let starts = new Uint16Array(${count + 1});
  let found = 0;
  let add = deferred => {
    let body = deferred["\\xffcod"];
    let bodyEnd = all.indexOf(body, starts[found]) + body.length;
    found++;
    starts[found] = all.indexOf(")", bodyEnd) + ${BETWEEN.length};
    return add;
  };
  starts[0] = all.indexOf("(") + 1;
  list(add);
  return [all, starts];
}`;

/**
 * Its body becomes a block, which Espruino skips, where to parse an expression would take much stack. One that the
 * indexer would find among the parameters gets a digit, which no name has.
 */
function deferredText(source: string, { start, end, body, expression }: ArrowFunctionExpression): string {
  // The body's own place leaves out any brackets round it.
  const afterArrow = source.lastIndexOf("=>", body.start) + "=>".length;
  const [head, tail] = [source.slice(start, afterArrow), source.slice(afterArrow, end)];
  const statements = expression ? `return${/^[\w$]/.test(tail) ? " " : ""}${tail}` : tail.slice(1, -1);
  const isFoundEarly = head.includes(statements.replace(/^return\b ?/, ""));
  return `${head}{${isFoundEarly ? "0;" : ""}${statements}}`;
}

/** Finishes that work on the minified module. `eval` makes a function in its caller's scope. */
export function textsOutOfConnect(source: string, minify: (expression: string) => string): string {
  const nodes = nodesOf(parseModule(source));
  const isNamed = (node: AnyNode, name: string): boolean => node.type === "Identifier" && node.name === name;
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end);
  const holder = nodes.find((node) => node.type === "CallExpression" && isNamed(node.callee, HOLDER));
  const [text, ...functions] = (holder as CallExpression).arguments;
  const texts = functions.map((each) => deferredText(source, each as ArrowFunctionExpression));
  // Espruino skips a block quicker than an expression. No variable of connect has a digit in its name.
  const list = `$0=>{$0(${texts.join(BETWEEN)})}`;
  return applyEdits(source, [
    [holder!, `eval(${textOf(text)})`],
    [nodes.find((node) => isNamed(node, TEXTS_VALUE))!, `(${minify(indexer(functions.length))})(${list})`],
  ]);
}
