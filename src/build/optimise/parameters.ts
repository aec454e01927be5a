// Drops a parameter that is never used, or that every call gives the same variable, which the function can see for
// itself: one of connect's own, or any if the function is written where it is called.
import type { AnyNode, CallExpression } from "acorn";
import { callOf } from "./calls.js";
import type { Survey } from "./survey.js";
import { type Arrow, become, isArrow, isPure, parameterNames, walk } from "./tree.js";

/** The functions whose calls are all known, with those calls. */
function knownCalls(survey: Survey): [Arrow, CallExpression[]][] {
  const known: [Arrow, CallExpression[]][] = [];
  for (const { init, reads } of survey.constants) {
    const calls = reads.map((read) => callOf(read, survey)!);
    if (isArrow(init) && calls.length && calls.every(Boolean)) known.push([init, calls]);
  }
  walk(
    survey.root,
    (node) => node.type === "CallExpression" && isArrow(node.callee) && known.push([node.callee, [node]]),
  );
  return known;
}

export function dropParameters(survey: Survey): boolean {
  const isConnectsOwn = (node: AnyNode | undefined): boolean => {
    const declared = survey.fixedVariable(node)?.statement;
    return !!declared && survey.parentOf(declared) === survey.root.body;
  };
  const spelling = (argument: AnyNode | undefined): unknown => argument?.type === "Identifier" && argument.name;

  const isAlwaysSeen = (param: AnyNode, given: AnyNode[], isInPlace: boolean): boolean =>
    !!survey.fixedVariable(param) &&
    (isInPlace ? !!survey.fixedVariable(given[0]) : isConnectsOwn(given[0])) &&
    given.every((each) => spelling(each) === spelling(given[0]));
  const isIdle = (param: AnyNode, given: AnyNode[]): boolean =>
    survey.fixedVariable(param)?.reads.length === 0 && given.every((each) => !each || isPure(each));

  let changed = false;
  for (const [callee, calls] of knownCalls(survey)) {
    const givenAt = (i: number): AnyNode[] => calls.map((call) => call.arguments[i]);
    const isInPlace = calls[0].callee === callee;
    const at = callee.params.findIndex(
      (param, i) => isAlwaysSeen(param, givenAt(i), isInPlace) || isIdle(param, givenAt(i)),
    );
    if (at < 0) continue;
    for (const read of survey.variables.get(parameterNames(callee)[at])!.reads) become(read, givenAt(at)[0]);
    callee.params.splice(at, 1);
    for (const call of calls) call.arguments.splice(at, 1);
    changed = true;
  }
  return changed;
}
