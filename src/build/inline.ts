// A function at the top of a module holds six or seven variable blocks for good. Moved into the code that uses it, it
// stays in flash until that code runs. Terser makes such moves only where they save time in a JIT.
import { type AnyNode, type Identifier, parse, type VariableDeclaration } from "acorn";
import { simple } from "acorn-walk";

export interface Inlining {
  /** Names that must stay where they are, as the code that uses them is hot. */
  resident: string[];
  /** How many bytes of copies a function that has several users may cost. */
  spareBytes: number;
}

type Edit = [node: { start: number; end: number }, text: string];

const parseModule = (source: string): AnyNode & { body: AnyNode[] } => parse(source, { ecmaVersion: "latest" });

const applyEdits = (source: string, edits: Edit[]): string =>
  edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, by]) => text.slice(0, start) + by + text.slice(end), source);

/** Values that cost nothing to work out again. An object has one user, or stays. */
const MOVABLE = ["ArrowFunctionExpression", "ObjectExpression", "MemberExpression", "Identifier"];

function inlineOne(source: string, { resident, spareBytes }: Inlining): string | undefined {
  const program = parseModule(source);
  const uses = new Map<string, Identifier[]>();
  simple(program, { Identifier: (node) => void uses.set(node.name, [...(uses.get(node.name) ?? []), node]) });
  const candidates = program.body
    .filter((node): node is VariableDeclaration => node.type === "VariableDeclaration")
    .flatMap((declaration) => {
      const { id, init } = declaration.declarations[0];
      const { name } = id as Identifier;
      const users = uses.get(name) ?? [];
      if (!init || !MOVABLE.includes(init.type) || resident.includes(name)) return [];
      const recursive = users.some(({ start }) => start > init.start && start < init.end);
      const cost = (users.length - 1) * (init.end - init.start);
      return recursive || cost > (init.type === "ObjectExpression" ? 0 : spareBytes)
        ? []
        : [{ declaration, init, users, cost }];
    });
  const best = candidates.sort((a, b) => a.cost - b.cost)[0];
  if (!best) return undefined;
  const value = `(${source.slice(best.init.start, best.init.end)})`;
  return applyEdits(source, [[best.declaration, ""], ...best.users.map((user): Edit => [user, value])]);
}

/** `Object.assign` of nothing but literals is one literal. */
function mergeLiterals(source: string): string {
  const edits: Edit[] = [];
  simple(parseModule(source), {
    CallExpression(call) {
      const parts = call.arguments.filter((part) => part.type === "ObjectExpression");
      if (source.slice(call.callee.start, call.callee.end) !== "Object.assign" || parts.length < call.arguments.length)
        return;
      edits.push([
        call,
        `{${parts.flatMap(({ properties }) => properties.map(({ start, end }) => source.slice(start, end)))}}`,
      ]);
    },
  });
  return applyEdits(source, edits);
}

/**
 * `source` has one name to each top-level declaration, no shorthand properties, and no local that shares a top-level
 * name.
 */
export function inlineFunctions(source: string, inlining: Inlining): string {
  for (let next: string | undefined = source; next; next = inlineOne(source, inlining)) source = next;
  return mergeLiterals(source);
}
