import { type AnyNode, parse, type Program } from "acorn";
import { full } from "acorn-walk";

export type Edit = [place: { start: number; end: number }, text: string];

export const parseModule = (source: string): Program => parse(source, { ecmaVersion: "latest" });

/** Every node under `root`, inner ones first. Names that are declared or assigned to are among them. */
export function nodesOf(root: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  full(root, (node) => nodes.push(node as AnyNode));
  return nodes;
}

/** The edits must not overlap. */
export const applyEdits = (source: string, edits: Edit[]): string =>
  edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, by]) => text.slice(0, start) + by + text.slice(end), source);
