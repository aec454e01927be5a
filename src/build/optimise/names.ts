// Gives the shortest names to the variables and members that are used most. The minifier's own go by the order in
// which it meets them, which wastes them where there are hundreds.
import { parse, type Program } from "acorn";
import { analyze, type Scope, type Variable } from "eslint-scope";
import { applyEdits, type Edit } from "../rewrite.js";
import { keyOf, walk } from "./tree.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_"];
const KEYWORDS = ["do", "if", "in", "of"];
const NAMES = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))].filter(
  (name) => !KEYWORDS.includes(name),
);

/** Outer scopes come first. */
export const scopesOf = (program: Program): Scope[] =>
  analyze(program as never, { ecmaVersion: 2022, nodejsScope: true }).scopes;

/** `source` has no shorthand properties. */
export function shortenNames(source: string): string {
  const given = new Map<Variable | null, string>();
  const edits: Edit[] = [];
  for (const scope of scopesOf(parse(source, { ecmaVersion: "latest", ranges: true }))) {
    const fromOutside = scope.through.map(({ resolved, identifier }) => given.get(resolved) ?? identifier.name);
    // A block may not declare its function's or its catch's parameter again.
    const around =
      scope.upper?.variables.filter(() => scope.upper!.type === "catch").map((each) => given.get(each)) ?? [];
    const taken = new Set([...fromOutside, ...around]);
    const free = NAMES.filter((name) => !taken.has(name));
    const variables = scope.variables.filter(({ identifiers }) => identifiers.length);
    variables
      .toSorted((a, b) => b.references.length - a.references.length)
      .forEach((variable, i) => {
        given.set(variable, free[i]);
        for (const { range } of new Set([
          ...variable.identifiers,
          ...variable.references.map((each) => each.identifier),
        ]))
          edits.push([{ start: range![0], end: range![1] }, free[i]]);
      });
  }
  return applyEdits(source, edits);
}

/** A name for each member but the `kept`, in the form of the minifier's `nameCache`. */
export function memberNames(program: Program, kept: string[]): object {
  const uses = new Map<string, number>();
  walk(program, (node) => {
    const key = keyOf(node);
    if (key && !kept.includes(key)) uses.set(key, (uses.get(key) ?? 0) + 1);
  });
  const free = NAMES.filter((name) => !kept.includes(name));
  const byUse = [...uses].sort(([, a], [, b]) => b - a);
  return { props: { props: Object.fromEntries(byUse.map(([key], i) => [`$${key}`, free[i]])) } };
}
