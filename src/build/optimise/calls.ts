// Puts a function that is used once where it is used. Standing by itself it would hold six variable blocks or more for
// good, and each call would cost time and stack.
import type { AnyNode, CallExpression, Statement } from "acorn";
import type { Marks } from "./prepare.js";
import type { Survey, Variable } from "./survey.js";
import {
  type Arrow,
  assignment,
  become,
  block,
  childrenOf,
  constantOf,
  contains,
  declaration,
  identifier,
  isArrow,
  isFunction,
  isLoop,
  isPure,
  parameterNames,
  statement,
} from "./tree.js";

type Result = (value: AnyNode) => AnyNode;

const isReturn = (node: AnyNode): boolean => node.type === "ReturnStatement";

export function callOf(read: AnyNode, survey: Survey): CallExpression | undefined {
  const parent = survey.parentOf(read);
  return parent.type === "CallExpression" && parent.callee === read ? parent : undefined;
}

/** The statements with each `return` made `result`, and what follows an early one made its `else`. */
function withoutReturns(statements: Statement[], result: Result): AnyNode[] | undefined {
  const at = statements.findIndex((each) => contains(each, isReturn));
  if (at < 0) return statements;
  const first = statements[at];
  if (first.type === "ReturnStatement")
    return [...statements.slice(0, at), result(first.argument ?? identifier("undefined"))];
  if (first.type !== "IfStatement" || first.alternate || first.consequent.type !== "BlockStatement") return undefined;
  if (!isReturn(first.consequent.body.at(-1)!)) return undefined;
  const [taken, otherwise] = [first.consequent.body, statements.slice(at + 1)].map((each) =>
    withoutReturns(each, result),
  );
  return (
    taken &&
    otherwise && [...statements.slice(0, at), { ...first, consequent: block(taken), alternate: block(otherwise) }]
  );
}

/** The statement that a call makes up, if it does, and the function's own statements to stand in its place. */
function bodyFor(callee: Arrow, call: CallExpression, survey: Survey): [AnyNode, AnyNode[]] | undefined {
  const user = survey.parentOf(call);
  const statements = callee.body.body;
  const pair = (target: AnyNode | undefined, body: AnyNode[] | undefined): [AnyNode, AnyNode[]] | undefined =>
    target && body && [target, body];
  if (user.type === "ExpressionStatement") return pair(user, withoutReturns(statements, statement));
  if (user.type === "ReturnStatement") return pair(user, [...statements, { ...user, argument: null }]);
  if (user.type !== "VariableDeclarator" || user.id.type !== "Identifier") return undefined;
  const { name } = user.id;
  const body = withoutReturns(statements, (value) => assignment(name, value));
  return pair(survey.variables.get(name)!.statement, body && [declaration(name), ...body]);
}

function spliceBody(callee: Arrow, call: CallExpression, survey: Survey): boolean {
  const [target, body] = bodyFor(callee, call, survey) ?? [];
  const bindings = parameterNames(callee).map((name, i) => declaration(name, call.arguments[i]));
  if (target) become(target, block([...bindings, ...body!]));
  return !!target;
}

/** Whether all that the expression does, it does after this read, as an argument or an operand of it. */
function isReadFirst(read: AnyNode | undefined, expression: AnyNode, survey: Survey): boolean {
  if (!read || read === expression) return true;
  const around = survey.ancestorsOf(read);
  const path = [read, ...around.slice(0, around.indexOf(expression) + 1)];
  return (
    !path.some(isFunction) &&
    path.every((node) => childrenOf(node).every((child) => path.includes(child) || isPure(child)))
  );
}

/** The function's one expression, if it has no more and each argument is as good in its parameter's place. */
function expressionFor(callee: Arrow, call: CallExpression, survey: Survey): AnyNode | undefined {
  const [only, another] = callee.body.body;
  const isStatement = only?.type === "ExpressionStatement" && survey.parentOf(call).type === "ExpressionStatement";
  const expression = only?.type === "ReturnStatement" ? only.argument : isStatement && !another && only.expression;
  if (!expression) return undefined;
  const fits = (name: string, i: number): boolean => {
    const { reads, writes } = survey.variables.get(name)!;
    const argument = call.arguments[i];
    const cannotChange = argument?.type === "Identifier" && isPure(expression) && !contains(expression, isFunction);
    const isSteady = constantOf(argument) ?? survey.fixedVariable(argument) ?? cannotChange;
    // Any other must be used just once, and before the expression has changed anything.
    const isUndisturbed = (): boolean =>
      reads.length < 2 && isPure(argument) && isReadFirst(reads[0], expression, survey);
    return !writes.length && (!!isSteady || isUndisturbed());
  };
  return parameterNames(callee).every(fits) && call.arguments.slice(callee.params.length).every(isPure)
    ? expression
    : undefined;
}

function spliceExpression(callee: Arrow, call: CallExpression, survey: Survey): boolean {
  const expression = expressionFor(callee, call, survey);
  if (!expression) return false;
  parameterNames(callee).forEach((name, i) => {
    for (const read of survey.variables.get(name)!.reads) become(read, call.arguments[i] ?? identifier("undefined"));
  });
  become(call, expression);
  return true;
}

/** Whether the call can give way to the function's code. */
export const canSplice = (callee: Arrow, call: CallExpression, survey: Survey): boolean =>
  !!expressionFor(callee, call, survey) ||
  (survey.ancestorsOf(call).find(isFunction) !== survey.root &&
    !contains(callee.body, isFunction) &&
    !!bodyFor(callee, call, survey));

function inline({ name, init, reads: [read] }: Variable, survey: Survey, { hot, apart }: Marks): boolean {
  const callee = init as Arrow;
  if (apart.has(callee)) return false;
  const around = survey.ancestorsOf(read);
  const host = around.find(isFunction)!;
  const call = callOf(read, survey);
  // Espruino parses the code that it skips, and each statement of a loop anew.
  if (around.includes(callee) || (around.some((node) => hot.has(node)) && !hot.has(callee))) return false;
  // What connect declares lives as long as the display, which is right only for the factories' state.
  const sharesScope = host !== survey.root || name.startsWith("create");
  const inLoop = around.slice(0, around.indexOf(host)).some(isLoop);
  const capturesLocals = inLoop && contains(callee.body, isFunction);
  if (
    call &&
    !capturesLocals &&
    (spliceExpression(callee, call, survey) || (sharesScope && spliceBody(callee, call, survey)))
  ) {
    if (hot.has(callee) && host !== survey.root) hot.add(host);
    return true;
  }
  // It would be defined anew at each use.
  if (hot.has(callee) && around.some((node) => hot.has(node))) return false;
  become(read, callee);
  if (hot.has(callee)) hot.add(read);
  return true;
}

/** Connect comes last, so that a factory has taken its helpers in before it gives up its own scope. */
export function inlineFunctions(survey: Survey, marks: Marks, intoConnect: boolean): boolean {
  // The survey is out of date for a function that has moved, or that another has moved into.
  const moved = new Set<AnyNode>();
  const changed = new Set<AnyNode>();
  for (const variable of survey.constants) {
    const { init, reads, statement: declared } = variable;
    if (!isArrow(init) || reads.length !== 1) continue;
    const around = survey.ancestorsOf(reads[0]);
    if ((around.find(isFunction) === survey.root) !== intoConnect) continue;
    const user = around.find(({ type }) => /Statement|Declaration/.test(type))!;
    if (
      changed.has(init) ||
      changed.has(user) ||
      around.some((node) => moved.has(node)) ||
      !inline(variable, survey, marks)
    )
      continue;
    become(declared!, block([]));
    moved.add(init);
    for (const node of around) changed.add(node);
  }
  return moved.size > 0;
}
