// Tools for changing a syntax tree in place.
import type {
  AnyNode,
  ArrowFunctionExpression,
  BlockStatement,
  Expression,
  ExpressionStatement,
  Identifier,
  Statement,
  VariableDeclaration,
} from "acorn";
import { KEYS } from "eslint-visitor-keys";

export type Arrow = ArrowFunctionExpression & { body: BlockStatement };

type Slots = Record<string, AnyNode | (AnyNode | null)[] | null>;

export const childrenOf = (node: AnyNode): AnyNode[] =>
  KEYS[node.type].flatMap((key) => (node as unknown as Slots)[key]).filter((child) => !!child);

export const parameterNames = ({ params }: Arrow): string[] => params.map((param) => (param as Identifier).name);

/** Visits inner nodes first. */
export function walk(node: AnyNode, visit: (node: AnyNode, parent?: AnyNode) => void, parent?: AnyNode): void {
  // This is most of a build's time, so it makes no list of the children.
  for (const key of KEYS[node.type]) {
    const slot = (node as unknown as Slots)[key];
    if (!Array.isArray(slot)) {
      if (slot) walk(slot, visit, node);
    } else for (const child of slot) if (child) walk(child, visit, node);
  }
  visit(node, parent);
}

export const isFunction = (node: AnyNode): node is Arrow => node.type.includes("Function");

export const isArrow = (node: AnyNode | null | undefined): node is Arrow => node?.type === "ArrowFunctionExpression";

export const isLoop = (node: AnyNode): boolean => /^(For|While|DoWhile)/.test(node.type);

/** Whether `test` holds for the node or any in it. It does not look into functions. */
export const contains = (node: AnyNode, test: (node: AnyNode) => boolean): boolean =>
  test(node) || (!isFunction(node) && childrenOf(node).some((child) => contains(child, test)));

/** Makes `node` a copy of `other`, wherever it is in the tree. */
export function become(node: AnyNode, other: AnyNode): void {
  const copy = { ...other };
  for (const key in node) Object.assign(node, { [key]: undefined });
  Object.assign(node, copy);
}

/** A node that has no place in the source. */
const made = <T>(fields: object): T => ({ start: 0, end: 0, ...fields }) as T;

export const identifier = (name: string): Identifier => made({ type: "Identifier", name });

export const literal = (value: boolean | string | number): Expression => made({ type: "Literal", value });

export const block = (body: AnyNode[]): BlockStatement => made({ type: "BlockStatement", body });

export const statement = (expression: AnyNode): ExpressionStatement =>
  made({ type: "ExpressionStatement", expression });

export const returning = (argument: AnyNode): Statement => made({ type: "ReturnStatement", argument });

export const assignment = (name: string, right: AnyNode): ExpressionStatement =>
  statement(made({ type: "AssignmentExpression", operator: "=", left: identifier(name), right }));

export const declaration = (name: string, init?: AnyNode | null): VariableDeclaration =>
  made({
    type: "VariableDeclaration",
    kind: "let",
    declarations: [made({ type: "VariableDeclarator", id: identifier(name), init: init ?? null })],
  });

/** The value of a literal or of `undefined`, in a box; nothing for any other node. */
export function constantOf(node: AnyNode | null | undefined): { value: unknown } | undefined {
  if (!node || (node.type === "Identifier" && node.name === "undefined")) return { value: undefined };
  return node.type === "Literal" && !node.regex ? { value: node.value } : undefined;
}

/** Whether leaving it unevaluated changes nothing. The driver has no getters. */
export const isPure = (node: AnyNode): boolean =>
  !contains(node, (inner) => {
    const binds = inner.type === "CallExpression" && keyOf(inner.callee) === "bind";
    return (
      !binds &&
      (/Call|New|Assignment|Update/.test(inner.type) ||
        (inner.type === "UnaryExpression" && inner.operator === "delete"))
    );
  });

/** What comes after a dot, or before a colon. */
export function keyNodeOf(node: AnyNode): AnyNode | undefined {
  if ((node.type !== "MemberExpression" && node.type !== "Property") || node.computed) return undefined;
  return node.type === "Property" ? node.key : node.property;
}

export function keyOf(node: AnyNode): string | undefined {
  const key = keyNodeOf(node);
  return key?.type === "Identifier" ? key.name : undefined;
}
