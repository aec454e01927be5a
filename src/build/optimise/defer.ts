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
export function deferRareFunctions(survey: Survey, hot: Set<AnyNode>): void {
  const rare = survey.constants
    .filter((variable) => isRarelyCalled(variable, survey, hot))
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

/** To make a function, Espruino parses a body that is an expression, at a cost in stack for each level. A block it skips. */
function withBlockBody(source: string, { start, end, body, expression }: ArrowFunctionExpression): string {
  if (!expression) return source.slice(start, end);
  // The body's own place leaves out any brackets round it.
  const afterArrow = source.lastIndexOf("=>", body.start) + "=>".length;
  const value = source.slice(afterArrow, end);
  return `${source.slice(start, afterArrow)}{return${/^[\w$]/.test(value) ? " " : ""}${value}}`;
}

/** The indexer would find an empty body, or one such as `return a`, among the parameters. No name has a digit. */
function withFindableBody(arrow: string): string {
  const inside = arrow.indexOf("{") + 1;
  const body = arrow.slice(inside, -1).replace(/^return\b ?/, "");
  const isFoundEarly = arrow.indexOf(body) < arrow.length - 1 - body.length;
  return isFoundEarly ? `${arrow.slice(0, inside)}0;${arrow.slice(inside)}` : arrow;
}

/** Finishes that work on the minified module. `eval` makes a function in its caller's scope. */
export function textsOutOfConnect(source: string, minify: (expression: string) => string): string {
  const nodes = nodesOf(parseModule(source));
  const isNamed = (node: AnyNode, name: string): boolean => node.type === "Identifier" && node.name === name;
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end);
  const holder = nodes.find((node) => node.type === "CallExpression" && isNamed(node.callee, HOLDER));
  const [text, ...functions] = (holder as CallExpression).arguments;
  const texts = functions.map((each) => withBlockBody(source, each as ArrowFunctionExpression)).map(withFindableBody);
  // Espruino skips a block quicker than an expression. No variable of connect has a digit in its name.
  const list = `$0=>{$0(${texts.join(BETWEEN)})}`;
  return applyEdits(source, [
    [holder!, `eval(${textOf(text)})`],
    [nodes.find((node) => isNamed(node, TEXTS_VALUE))!, `(${minify(indexer(functions.length))})(${list})`],
  ]);
}
