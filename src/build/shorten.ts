import { applyEdits, type Edit, nodesOf, parseModule } from "./rewrite.js";

/**
 * Shortens built-in members, which a minifier cannot rename. `text.indexOf` becomes `text[i]`, at two blocks for each
 * of `aliased`; and `forEach` becomes `map`, which the driver's short lists cannot tell apart.
 */
export function shortenMembers(source: string, aliased: string[]): string {
  const edits = nodesOf(parseModule(source)).flatMap((node): Edit[] => {
    if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") return [];
    const { name, start, end } = node.property;
    return name === "forEach"
      ? [[node.property, "map"]]
      : aliased.includes(name)
        ? [[{ start: start - 1, end }, `[$${name}]`]]
        : [];
  });
  return aliased.map((name) => `let $${name}="${name}";`).join("") + applyEdits(source, edits);
}
