// Makes parameters of a function's variables. With no `let` left, the minifier can make one expression of a block.
import type { AnyNode, VariableDeclaration } from "acorn";
import type { Survey, Variable } from "./survey.js";
import { assignment, become, identifier, isArrow, isFunction, isLoop, statement } from "./tree.js";

function headOf(loop: AnyNode): AnyNode | null | undefined {
  if (loop.type === "ForStatement") return loop.init;
  return loop.type === "ForOfStatement" || loop.type === "ForInStatement" ? loop.left : undefined;
}

/** Its statement, or the head of its loop. One with no first value would take a caller's spare argument. */
function declarationWithValue({ statement, init, writes }: Variable): VariableDeclaration | undefined {
  if (statement) return init ? statement : undefined;
  return writes.map(headOf).find((head) => head?.type === "VariableDeclaration");
}

/** A parameter holds a block for as long as its function lasts, so functions that are `kept` are left alone. */
export function localsToParameters(survey: Survey, isKept: (callee: AnyNode) => boolean): void {
  const hostOf = (node: AnyNode): AnyNode => survey.ancestorsOf(node).find(isFunction)!;
  for (const variable of survey.variables.values()) {
    const declared = declarationWithValue(variable);
    const host = declared && hostOf(declared);
    if (!declared || !isArrow(host) || host === survey.root || isKept(host)) continue;
    // The closures that a loop makes must not come to share a variable.
    const around = survey.ancestorsOf(declared);
    const repeats = around.slice(0, around.indexOf(host)).some(isLoop);
    if (repeats && [...variable.reads, ...variable.writes].some((use) => hostOf(use) !== host)) continue;
    host.params.push(identifier(variable.name));
    const { init } = declared.declarations[0];
    const setting = init ? assignment(variable.name, init) : statement(identifier(variable.name));
    become(declared, variable.statement ? setting : setting.expression);
  }
}
