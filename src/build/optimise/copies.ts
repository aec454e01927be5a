// Gives each caller its own copy of a small function, which the next pass then puts in place of the call.
import type { AnyNode, CallExpression, Identifier } from "acorn";
import { callOf, canSplice } from "./calls.js";
import type { Marks } from "./prepare.js";
import { Survey, type Variable } from "./survey.js";
import { type Arrow, become, block, declaration, identifier, keyNodeOf, walk } from "./tree.js";

/** The nodes that all the copies may cost. A few more are worth the blocks of a function, but not in a build that is short of bytes. */
export const SPARE_NODES = { quick: 16, small: 4 };

function textOf(node: AnyNode): string {
  if (node.type === "TemplateElement") return node.value.raw;
  return node.type === "Literal" ? String(node.value) : "";
}

function sizeOf(node: AnyNode): number {
  let size = 0;
  walk(node, (inner) => (size += 1 + (textOf(inner).length >> 1)));
  return size;
}

function copyOf(original: Arrow, suffix: string): Arrow {
  const copy = structuredClone(original);
  const own = new Survey(copy).variables;
  walk(copy, (node, parent) => {
    if (node.type === "Identifier" && own.has(node.name) && keyNodeOf(parent!) !== node) node.name += suffix;
  });
  return copy;
}

function copy(
  { name, statement, init, reads }: Variable,
  survey: Survey,
  { hot, copied }: Marks,
  spareNodes: number,
): boolean {
  const original = init as Arrow;
  const isHot = (read: Identifier): boolean => survey.ancestorsOf(read).some((node) => hot.has(node));
  const fits = (read: Identifier): boolean => {
    const call = callOf(read, survey) as CallExpression;
    return !!call && !survey.ancestorsOf(read).includes(original) && canSplice(original, call, survey);
  };
  const isSmall =
    (sizeOf(original.body.body[0] ?? original) - 4) * (reads.length - 1) <= spareNodes && original.body.body.length < 2;
  const takers =
    isSmall && reads.every(fits) ? reads : reads.filter((read) => copied.has(original) && isHot(read) && fits(read));
  if (!takers.length) return false;

  const copies = takers.map((read, i) => {
    const suffix = `$${survey.variables.size}_${reads.length}_${i}`;
    const each = copyOf(original, suffix);
    hot.add(each);
    if (!isHot(read)) hot.delete(each);
    become(read, identifier(name + suffix));
    return declaration(name + suffix, each);
  });
  become(statement!, block([{ ...statement! }, ...copies]));
  return true;
}

export const copySmallFunctions = (survey: Survey, marks: Marks, spareNodes: number): boolean =>
  survey.constants.some(
    (variable) =>
      variable.init?.type === "ArrowFunctionExpression" &&
      variable.reads.length > 1 &&
      copy(variable, survey, marks, spareNodes),
  );
