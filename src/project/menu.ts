// The menu's modules that go with a project.
import type { AnyNode } from "acorn";
import { fullAncestor } from "acorn-walk";
import { builtFile } from "../data/files.js";
import { MENU, MENU_MODULES } from "../data/menu-modules.js";
import { fixedText, keyOf } from "./nodes.js";
import { readPlainUnit, type Unit } from "./unit.js";

/** `file` is the user's own copy, if there is one. A failure in either belongs to the line that called it. */
export const readMenuModule = (name: string, file = builtFile(name)): Unit => ({
  ...readPlainUnit(file),
  origin: () => undefined,
});

/** As against a user's own copy of one. */
export const isOurMenuModule = (name: string, { file }: Unit): boolean =>
  MENU_MODULES.has(name) && file === builtFile(name);

function namesAt(node: AnyNode, parent?: AnyNode): (string | undefined)[] {
  // `oled.scroll(1)` is no option of a menu's.
  if (keyOf(node) === "scroll" && parent?.type === "CallExpression") return [];
  // A string may be a key, or JSON with keys in it.
  return fixedText(node)?.split('"') ?? [keyOf(node)];
}

/** The parts that a project may come to need. No `require` names them, so the words that it uses decide. */
export function menuPartsFor(script: Unit, modules: Map<string, Unit>): string[] {
  if (!modules.has(MENU)) return [];
  const names = new Set<string | undefined>();
  const usersModules = [...modules].filter(([name]) => !MENU_MODULES.has(name)).map(([, unit]) => unit);
  for (const { tree } of [script, ...usersModules])
    fullAncestor(tree, (node, _, ancestors) => namesAt(node, ancestors.at(-2)).forEach((name) => names.add(name)));
  return [...MENU_MODULES]
    .filter(([, { wantedBy }]) => wantedBy?.some((name) => names.has(name)))
    .map(([name]) => name);
}
