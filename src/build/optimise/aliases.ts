// Gives a variable to each built-in, member's name and constant that is used often enough to pay for it. A minifier can
// shorten none of them. Espruino also finds a variable sooner than a built-in.
import type { AnyNode, MemberExpression } from "acorn";
import { blockAround } from "./sink.js";
import type { Survey } from "./survey.js";
import { become, constantOf, declaration, identifier, keyOf, literal, walk } from "./tree.js";

const NAMESPACES = ["E", "Math", "Object"];
const GLOBALS = ["atob", "btoa", "Int16Array", "Object", "pinMode", "RegExp", "shiftOut", "Uint8Array"];

/** The bytes that a variable must save, for it holds two blocks: in a build that is to be small in each. */
export const LEAST_SAVING = { inBlocks: 64, inBoth: 12, inBytes: 4 };

export interface Aliasing {
  leastSaving: number;
  /** Members and constants get their variable in hot code too, which is then about 3% slower. */
  inHotCode?: boolean;
}

interface Repeat {
  /** The source of `value`. A member's name and a string that read the same share a variable. */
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
  if (node.type === "Identifier" && node.name === "undefined")
    return { spelling: "void 0", value: { ...node }, kind: "constant" };
  if (node.type === "Identifier" && GLOBALS.includes(node.name))
    return { spelling: node.name, value: { ...node }, kind: "built-in" };
  if (node.type !== "MemberExpression" || !key) return undefined;
  if (node.object.type === "Identifier" && NAMESPACES.includes(node.object.name))
    return { spelling: `${node.object.name}.${key}`, value: { ...node }, kind: "built-in" };
  return keptNames.includes(key) ? { spelling: `"${key}"`, value: literal(key), kind: "member" } : undefined;
}

/** A variable's name has one letter or two. `.name` is a byte shorter than `"name"`, and `[ab]` two longer than `ab`. */
const savedBy = ({ spelling, kind }: Repeat): number => spelling.length - 1.5 - (kind === "member" ? 3 : 0);

/** No function that is given undefined as `this` looks at it, and 0 is shorter than undefined. */
function shortenThis(node: AnyNode): void {
  if (node.type !== "CallExpression" || !/^(bind|apply)$/.test(keyOf(node.callee) ?? "")) return;
  const [self] = node.arguments;
  if (self.type === "Identifier" && self.name === "undefined") become(self, literal(0));
}

/** Where the tokeniser sees `atob` of a string, it stores the bytes themselves, which then stay in flash. */
const isPackedTable = (call: AnyNode | undefined): boolean =>
  call?.type === "CallExpression" &&
  call.callee.type === "Identifier" &&
  call.callee.name === "atob" &&
  !!constantOf(call.arguments[0]);

export function aliasRepeats(
  survey: Survey,
  hot: Set<AnyNode>,
  keptNames: string[],
  { leastSaving, inHotCode }: Aliasing,
): void {
  const isHot = (node: AnyNode): boolean => survey.ancestorsOf(node).some((each) => hot.has(each));
  const repeats = new Map<string, (Repeat & { node: AnyNode })[]>();
  walk(survey.root, shortenThis);
  walk(survey.root, (node, parent) => {
    const repeat = repeatAt(node, keptNames);
    const isKey = parent?.type === "Property" && parent.key === node;
    const isNamespace = parent?.type === "MemberExpression" && parent.object === node && !!repeatAt(parent, []);
    if (!repeat || isKey || isNamespace || isPackedTable(parent)) return;
    if (repeat.kind !== "built-in" && !inHotCode && isHot(node)) return;
    repeats.set(repeat.spelling, [...(repeats.get(repeat.spelling) ?? []), { ...repeat, node }]);
  });

  [...repeats].forEach(([spelling, uses], i) => {
    const saving = uses.reduce((sum, use) => sum + savedBy(use), 0) - `,ab=${spelling}`.length;
    const nodes = uses.map(({ node }) => node);
    // Only for a built-in is the variable quicker.
    const isQuicker = uses[0].kind === "built-in" && nodes.some(isHot);
    if (saving < leastSaving && !isQuicker) return;
    const name = `$alias${i}`;
    // One that only a part or a bus needs holds its blocks only where that is used, and is found sooner there.
    const home = isQuicker ? blockAround(nodes, survey, hot)! : survey.root.body;
    home.body.unshift(declaration(name, uses[0].value));
    for (const { node, kind } of uses) {
      const member = { ...(node as MemberExpression), computed: true, property: identifier(name) };
      become(node, kind === "member" ? member : identifier(name));
    }
  });
}
