// A project and its modules as one script, for tools that type it into a board's console line by line.
import { full } from "acorn-walk";
import MagicString from "magic-string";
import { minify_sync as minify } from "terser";
import { parseScript } from "../build/parse.js";
import { withinStack } from "../build/place.js";
import { prepareScript } from "../build/script.js";
import { isStringAfterBlock } from "./nodes.js";
import { requirementsOf } from "./requires.js";
import { DRIVER } from "./resolve.js";
import type { Unit } from "./unit.js";

const PIECE_LENGTH = 500;
const FIRST_LINE = 'global._module = "";';

/** Whether `source` is what `oneFile` makes of a script with modules. */
export const isOneFile = (source: string): boolean => source.startsWith(FIRST_LINE);

/** In RAM each function has a copy of its code, and tokens make the copies smaller. They would blur a user's lines. */
const withTokens = (statement: string): string =>
  `(function(flags){E.setFlags({pretokenise:1});${statement}E.setFlags(flags)})(E.getFlags());`;

/**
 * A console holds a line twice over while it runs it. Sent in pieces, a module is held once as text and once as
 * functions, and the text then goes.
 */
function moduleLines(name: string, source: string): string[] {
  const pieces = source.match(new RegExp(`[^]{1,${PIECE_LENGTH}}`, "g")) ?? [];
  const load = `Modules.addCached(${JSON.stringify(name)}, _module);`;
  return [
    FIRST_LINE,
    ...pieces.map((piece) => `_module += ${JSON.stringify(piece)};`),
    name === DRIVER ? withTokens(load) : load,
    "delete global._module;",
  ];
}

/** One statement a line, as a console runs a line as soon as its brackets are closed. */
const statementLines = ({ prepared, file }: Unit): string[] =>
  parseScript(prepared, file).body.map(({ start, end }) => {
    const format = { ascii_only: true, comments: false };
    return withinStack(
      file,
      () => minify(prepared.slice(start, end), { compress: false, mangle: false, format }).code!,
    );
  });

function suitToTools(script: string, moduleNames: string[]): string {
  const tree = parseScript(script, "script");
  const edited = new MagicString(script);
  // Espruino's tools look online for each `require("name")`, and pass over `require(("name"))`.
  for (const { name, call } of requirementsOf(tree))
    if (moduleNames.includes(name!))
      edited.appendLeft(call.arguments[0].start, "(").appendLeft(call.arguments[0].end, ")");
  // The minifier drops a `;` that stands alone.
  full(tree, (node) => isStringAfterBlock(node, script) && edited.appendLeft(node.start, ";"));
  return edited.toString();
}

/** `Modules.addCached` runs a module at once, so each must come after the ones that it requires. */
function inOrderOfNeed(modules: Map<string, Unit>): Set<string> {
  const started = new Set<string>();
  const ordered = new Set<string>();
  const add = (name: string | undefined): void => {
    if (name === undefined || !modules.has(name) || started.has(name)) return;
    started.add(name);
    for (const required of requirementsOf(modules.get(name)!.tree)) add(required.name);
    ordered.add(name);
  };
  for (const name of modules.keys()) add(name);
  return ordered;
}

/** The result is ASCII. */
export function oneFile(script: Unit, modules: Map<string, Unit>): string {
  const lines = [...inOrderOfNeed(modules)].flatMap((name) => moduleLines(name, modules.get(name)!.prepared));
  const whole = [...lines, suitToTools(statementLines(script).join("\n"), [...modules.keys()])].join("\n");
  return prepareScript(whole, script.file) + "\n";
}
