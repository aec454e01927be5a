// Turns the bundled driver, dist/CharOLED.parts.js, into a module that Espruino can load.
import { readFileSync } from "node:fs";
import type { Program } from "acorn";
import { isProfilePath, readBoard } from "../data/boards.js";
import { packageFile } from "../data/files.js";
import { constantsFor } from "./constants.js";
import { AFTER_OPTIMISING, declaredNames, shrink, withNamedErrors } from "./minify.js";
import { textsOutOfConnect } from "./optimise/defer.js";
import { optimiseDriver, type Spending } from "./optimise/index.js";
import { memberNames, shortenNames } from "./optimise/names.js";
import { withStatementsRestored } from "./optimise/statements.js";
import { applyEdits, type Edit, nodesOf, parseModule } from "./rewrite.js";
import { everything, isWhole, type Selection } from "./selection.js";
import { checkSyntax } from "./syntax.js";

const publicNames = (): string[] => ["connect", ...declaredNames("driver/api.ts", "driver/espruino.d.ts")];

const shrinkExpression = (source: string): string =>
  shrink(source, { compress: { defaults: false, join_vars: true } }).replace(/;$/, "");

const FORMAT = { shorthand: false };

const printed = (tree: Program): string =>
  shrink(tree as never, { parse: AFTER_OPTIMISING.parse, compress: false, mangle: false, format: FORMAT });

/** Espruino loses a string that starts a statement straight after a block that it skipped. */
function partStringsFromBlocks(source: string): string {
  const edits = nodesOf(parseModule(source))
    .filter(({ type, start }) => type === "ExpressionStatement" && /^}["'`]/.test(source.slice(start - 1, start + 1)))
    .map(({ start }): Edit => [{ start, end: start }, ";"]);
  return applyEdits(source, edits);
}

function checked(module: string): string {
  checkSyntax(module, "CharOLED");
  return module;
}

const readParts = (): string => readFileSync(packageFile("dist/CharOLED.parts.js"), "utf8");

/** Puts in the build's constants. */
function withConstants(parts: string, selection: Selection): string {
  const constants = constantsFor(selection);
  const sourceOf = (value: unknown): string => `(${JSON.stringify(value).replace(/"(\w+)":/g, "$1:")})`;
  return withNamedErrors(parts).replace(/\b(HAS|EXTRA|TABLE)\.\w+/g, (name) =>
    name in constants ? sourceOf(constants[name]) : name,
  );
}

/** Unlinks connect from the module's scope, which it does not use. That makes each function in it three blocks smaller. */
const DROP_SCOPE = 'delete exports.connect["\\xffsco"]';

/** The whole module is thrifty, as beside it and the menu a Pico's Storage must have no less room than it ever had. */
const usualSpending = (selection: Selection): Spending => ({ speed: true, memory: true, thrifty: isWhole(selection) });

/** The module as ASCII text. */
export function minifiedModule(selection: Selection, parts = readParts(), spending = usualSpending(selection)): string {
  const optimised = optimiseDriver(withConstants(parts, selection), publicNames(), spending);
  const compressed = shrink(optimised as never, {
    ...AFTER_OPTIMISING,
    nameCache: memberNames(optimised, publicNames()),
    mangle: { properties: { builtins: true, regex: /^\w+$/, reserved: publicNames() } },
    format: FORMAT,
  });
  const short = partStringsFromBlocks(shortenNames(printed(withStatementsRestored(compressed))));
  return checked((spending.memory ? textsOutOfConnect(short, shrinkExpression) : short) + DROP_SCOPE);
}

let builtModule: string | undefined;

/** The whole module. For a user's own profile it is built anew, with that profile in its table. */
export const moduleFor = (board?: string): string =>
  board && isProfilePath(board)
    ? minifiedModule(everything(readBoard(board)))
    : (builtModule ??= readFileSync(packageFile("dist/CharOLED.min.js"), "utf8"));

export const readableModule = (selection: Selection, parts = readParts()): string =>
  checked(
    shrink(withConstants(parts, selection), {
      compress: { defaults: false, dead_code: true, evaluate: true, unused: true, toplevel: true },
      mangle: false,
      format: { beautify: true, indent_level: 2, comments: (_, comment) => comment.type === "comment1" },
    }) + "\n",
  );
