// Small changes to one file's JavaScript, before it is joined with the others.
import { type AnyNode, parse } from "acorn";
import { full, fullAncestor } from "acorn-walk";
import MagicString from "magic-string";
import type { SourceDescription } from "rollup";
import { isStringAfterBlock, keyOf } from "../nodes.js";
import { findOwnFile, isTypeScript } from "../resolve.js";
import { HELPERS_NAME } from "./helpers.js";

/** TypeScript lowers `new A(...list)` to `new (A.bind.apply(A, list))()`, and Espruino cannot construct a bound function. */
function spreadNew(node: AnyNode): [type: AnyNode, values: AnyNode] | undefined {
  if (node.type !== "NewExpression" || node.callee.type !== "CallExpression") return undefined;
  const { callee: apply, arguments: given } = node.callee;
  if (apply.type !== "MemberExpression" || apply.object.type !== "MemberExpression") return undefined;
  return keyOf(apply) === "apply" && keyOf(apply.object) === "bind" ? [apply.object.object, given[1]] : undefined;
}

/** No board has the stack for this. Not far beyond, Rollup's native parser overflows its own, and ends the process. */
const DEEPEST_NODE = 1000;

function checkDepth(code: string): void {
  const tree = parse(code, { ecmaVersion: "latest", sourceType: "module", preserveParens: true });
  const tooDeep = ({ start }: AnyNode): Error => Object.assign(new Error("its code nests too deeply"), { pos: start });
  try {
    fullAncestor(tree, (node, _, ancestors) => {
      if (ancestors.length > DEEPEST_NODE) throw tooDeep(node);
    });
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(tree) : error;
  }
}

export function adapt(code: string, file: string, script: string): SourceDescription {
  checkDepth(code);
  const edited = new MagicString(code);
  const replace = (node: AnyNode, text: string): void => void edited.overwrite(node.start, node.end, text);
  let constructs = false;
  full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    // A board's module is its own default export. Rollup would copy a namespace's keys, and native modules have none.
    if (node.type === "ImportDeclaration" && !findOwnFile(String(node.source.value), file, script))
      for (const specifier of node.specifiers)
        if (specifier.type === "ImportNamespaceSpecifier") replace(specifier, `{ default as ${specifier.local.name} }`);
    if (!isTypeScript(file)) return;
    // TypeScript writes some text as \u escapes, of which a board would keep only the low byte.
    if (node.type === "Literal" && typeof node.value === "string" && node.raw!.includes("\\u"))
      replace(node, JSON.stringify(node.value));
    if (isStringAfterBlock(node, code)) edited.appendLeft(node.start, ";");
    const parts = spreadNew(node)?.map(({ start, end }) => edited.slice(start, end));
    if (parts) replace(node, `__construct(${parts.join(", ")})`);
    constructs ||= Boolean(parts);
  });
  if (constructs) edited.append(`\nimport { __construct } from "${HELPERS_NAME}";`);
  // A script with no export would be taken for CommonJS and wrapped, out of reach of the board's call to onInit.
  if (file === script) edited.append("\nexport {};");
  return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }).toString() };
}
