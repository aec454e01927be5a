// Gives a variable to each built-in, member's name and constant that is used often enough to pay for it. A minifier can
// shorten none of them. Espruino also finds a variable sooner than a built-in.
import type { AnyNode, MemberExpression } from "acorn";
import type { Survey } from "./survey.js";
import { become, constantOf, declaration, identifier, keyOf, literal, walk } from "./tree.js";

const NAMESPACES = ["E", "Math", "Object"];
const GLOBALS = ["atob", "Int16Array", "pinMode", "RegExp", "Uint8Array"];

interface Repeat {
  /** Its source, which is the same for every use. */
  spelling: string;
  /** What the variable holds. */
  value: AnyNode;
  kind: "built-in" | "member" | "constant";
}

function repeatAt(node: AnyNode, keptNames: string[]): Repeat | undefined {
  const key = keyOf(node);
  if (node.type === "Literal" && typeof node.value === "string" && node.value.length > 2)
    return { spelling: JSON.stringify(node.value), value: { ...node }, kind: "constant" };
  if (constantOf(node)?.value === null) return { spelling: "null", value: { ...node }, kind: "constant" };
  if (node.type === "Identifier" && GLOBALS.includes(node.name))
    return { spelling: node.name, value: { ...node }, kind: "built-in" };
  if (node.type !== "MemberExpression" || !key) return undefined;
  if (node.object.type === "Identifier" && NAMESPACES.includes(node.object.name))
    return { spelling: `${node.object.name}.${key}`, value: { ...node }, kind: "built-in" };
  return keptNames.includes(key) ? { spelling: `.${key}`, value: literal(key), kind: "member" } : undefined;
}

/** The driver has no `this`, and 0 is shorter than undefined. */
function shortenThis(node: AnyNode): void {
  if (node.type !== "CallExpression" || !/^(bind|apply)$/.test(keyOf(node.callee) ?? "")) return;
  const [self] = node.arguments;
  if (self.type === "Identifier" && self.name === "undefined") become(self, literal(0));
}

/** A variable holds two blocks, and must save `leastSaving` bytes to be worth them. */
export function aliasRepeats(survey: Survey, hot: Set<AnyNode>, keptNames: string[], leastSaving: number): void {
  const isHot = (node: AnyNode): boolean => survey.ancestorsOf(node).some((each) => hot.has(each));
  const repeats = new Map<string, Repeat & { uses: AnyNode[] }>();
  walk(survey.root, shortenThis);
  walk(survey.root, (node, parent) => {
    const repeat = repeatAt(node, keptNames);
    const isKey = parent?.type === "Property" && parent.key === node;
    // Only for a built-in is the variable quicker.
    if (!repeat || isKey || (repeat.kind !== "built-in" && isHot(node))) return;
    if (!repeats.has(repeat.spelling)) repeats.set(repeat.spelling, { ...repeat, uses: [] });
    repeats.get(repeat.spelling)!.uses.push(node);
  });

  [...repeats.values()].forEach(({ spelling, value, kind, uses }, i) => {
    const shortUse = kind === "member" ? "[ab]" : "ab";
    const saving = uses.length * (spelling.length - shortUse.length + 0.5) - `,ab=${spelling}`.length;
    if (saving < leastSaving && !(kind === "built-in" && uses.some(isHot))) return;
    const name = `$alias${i}`;
    survey.root.body.body.unshift(declaration(name, value));
    for (const use of uses) {
      const member = { ...(use as MemberExpression), computed: true, property: identifier(name) };
      become(use, kind === "member" ? member : identifier(name));
    }
  });
}
