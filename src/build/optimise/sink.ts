// Moves a function of connect's into the one inner block that uses it, where it holds memory only if that block runs.
import type { AnyNode, BlockStatement, CallExpression } from "acorn";
import type { Marks } from "./prepare.js";
import type { Survey, Variable } from "./survey.js";
import { become, block, isFunction, isLoop } from "./tree.js";

/** The innermost block around every one of `uses`, of those that are not run over and over. */
export function blockAround(uses: AnyNode[], survey: Survey, hot: Set<AnyNode>): BlockStatement | undefined {
  const paths = uses.map((use) => survey.ancestorsOf(use));
  const shared = paths[0]?.filter((node) => paths.every((path) => path.includes(node))) ?? [];
  const isCallback = (node: AnyNode): boolean =>
    isFunction(node) && (survey.parentOf(node) as CallExpression | undefined)?.arguments?.includes(node) === true;
  const lastRepeater = shared.findLastIndex((node) => hot.has(node) || isLoop(node) || isCallback(node));
  return shared.slice(lastRepeater + 1).find((node) => node.type === "BlockStatement");
}

function homeFor({ reads, init }: Variable, survey: Survey, hot: Set<AnyNode>): BlockStatement | undefined {
  const uses = reads.filter((read) => !survey.ancestorsOf(read).includes(init!));
  const home = blockAround(uses, survey, hot);
  // Methods that a function returns would each time keep a copy alive.
  const isKept = (use: AnyNode): boolean => {
    const path = survey.ancestorsOf(use);
    return path.slice(0, path.indexOf(home!)).some(({ type }) => type === "Property");
  };
  return home && isFunction(survey.parentOf(home)) && uses.some(isKept) ? undefined : home;
}

export function sinkFunctions(survey: Survey, { hot, apart }: Marks): boolean {
  const top = survey.root.body;
  return survey.constants.some((variable) => {
    const { statement, init } = variable;
    if (!init || !isFunction(init) || apart.has(init) || survey.parentOf(statement!) !== top) return false;
    const home = homeFor(variable, survey, hot);
    if (!home || home === top) return false;
    home.body.unshift({ ...statement! });
    become(statement!, block([]));
    return true;
  });
}
