import type { AnyNode } from "acorn";
import { simple } from "acorn-walk";
import { fixedText, keyOf } from "./nodes.js";
import type { Unit } from "./unit.js";

const nameOf = (node: AnyNode | undefined): string | undefined =>
  node?.type === "Identifier" ? node.name : node && keyOf(node);

/** Whether a script has work for power-on, in `onInit` or `E.on("init")`, that it does not set off itself. */
export function waitsForPowerOn({ tree }: Unit): boolean {
  const declared = tree.body.flatMap((node) => {
    if (node.type === "VariableDeclaration") return node.declarations.map(({ id }) => id);
    if (node.type === "FunctionDeclaration") return [node.id];
    return node.type === "ExpressionStatement" && "left" in node.expression ? [node.expression.left] : [];
  });
  const starters: AnyNode[] = declared.filter((node) => nameOf(node) === "onInit");
  const uses: AnyNode[] = [];
  simple(tree, {
    Identifier: (node) => void uses.push(node),
    CallExpression({ callee, arguments: [event, handler] }) {
      const isOnE = callee.type === "MemberExpression" && "name" in callee.object && callee.object.name === "E";
      if (isOnE && keyOf(callee) === "on" && fixedText(event) === "init") starters.push(handler);
      if (keyOf(callee) === "onInit") uses.push(callee);
    },
  });
  const usedNames = new Set(uses.filter((use) => !starters.includes(use)).map(nameOf));
  // save() ends in a power-on of its own.
  return !usedNames.has("save") && starters.some((starter) => !usedNames.has(nameOf(starter)));
}
