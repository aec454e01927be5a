// A function at the top of a module holds six or seven variable blocks for good. Moved into the code that uses it, it
// stays in flash until that code runs. Terser makes such moves only where they would save time in a JIT.
import type { AnyNode, CallExpression, Identifier, VariableDeclaration } from "acorn";
import { applyEdits, type Edit, nodesOf, parseModule } from "./rewrite.js";

export interface Inlining {
  /** Names that must stay where they are. */
  resident: string[];
  /** How many bytes of copies a value that has several users may cost. */
  spareBytes: number;
  /** Whether a second name for a built-in, which is there for speed, moves too. */
  aliases: boolean;
}

const namesIn = (nodes: AnyNode[], name: string): Identifier[] =>
  nodes.filter((node): node is Identifier => node.type === "Identifier" && node.name === name);

const declaredBy = (node: AnyNode): AnyNode[] =>
  node.type === "VariableDeclarator" ? [node.id] : "params" in node ? node.params : [];

const assignedBy = (node: AnyNode): AnyNode[] =>
  node.type === "UpdateExpression"
    ? [node.argument]
    : "left" in node && !/Binary|Logical/.test(node.type)
      ? [node.left]
      : [];

function inlineOne(source: string, { resident, spareBytes, aliases }: Inlining): string | undefined {
  // An object moves only to its one user.
  const movable = [
    "ArrowFunctionExpression",
    "ObjectExpression",
    ...(aliases ? ["MemberExpression", "Identifier"] : []),
  ];
  const program = parseModule(source);
  const nodes = nodesOf(program);
  const declared = nodes.flatMap(declaredBy);
  const candidates = program.body
    .filter((node): node is VariableDeclaration => node.type === "VariableDeclaration")
    .flatMap((declaration) => {
      const { id, init } = declaration.declarations[0];
      const { name } = id as Identifier;
      if (namesIn(declared, name).length > 1)
        throw new Error(`the driver has a local named ${name}, which could capture code that is moved`);
      if (!init || !movable.includes(init.type) || resident.includes(name)) return [];
      const users = namesIn(nodes, name).filter((user) => user !== id);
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

/** `((chip) => ...chip...)(d)` is `(() => ...d...)()`, where neither name is assigned to or hidden. */
function dropOneParameter(source: string): string | undefined {
  const nodes = nodesOf(parseModule(source));
  const assigned = nodes.flatMap(assignedBy);
  for (const { callee, arguments: args } of nodes.filter(
    (node): node is CallExpression => node.type === "CallExpression",
  )) {
    const [argument] = args;
    if (callee.type !== "ArrowFunctionExpression" || !callee.params.length || argument?.type !== "Identifier") continue;
    const { name } = callee.params[0] as Identifier;
    const body = nodesOf(callee.body);
    const hidden =
      namesIn(body.flatMap(declaredBy), name).length ||
      (name !== argument.name && namesIn([...body, ...callee.params], argument.name).length);
    if (hidden || namesIn(assigned, name).length || namesIn(assigned, argument.name).length) continue;
    const rest = (list: AnyNode[]): string =>
      list
        .slice(1)
        .map(({ start, end }) => source.slice(start, end))
        .join();
    return applyEdits(source, [
      [{ start: callee.start, end: source.indexOf("=>", callee.params.at(-1)!.end) }, `(${rest(callee.params)})`],
      ...namesIn(body, name).map((use): Edit => [use, argument.name]),
      [{ start: argument.start, end: args[1]?.start ?? argument.end }, ""],
    ]);
  }
}

/** A function that only calls an inlined one needs no second scope, which each closure in it would pay for. */
function unwrapOneBody(source: string): string | undefined {
  for (const node of nodesOf(parseModule(source))) {
    if (node.type !== "ArrowFunctionExpression") continue;
    const only = node.body.type === "BlockStatement" && node.body.body.length === 1 ? node.body.body[0] : node.body;
    const call = only.type === "ExpressionStatement" ? only.expression : only;
    if (call.type !== "CallExpression" || call.callee.type !== "ArrowFunctionExpression") continue;
    const { params, body } = call.callee;
    if (!params.length && body.type === "BlockStatement")
      return applyEdits(source, [[node.body, source.slice(body.start, body.end)]]);
  }
}

/** `Object.assign` of nothing but literals is one literal. */
function mergeOneAssign(source: string): string | undefined {
  for (const call of nodesOf(parseModule(source))) {
    if (call.type !== "CallExpression" || source.slice(call.callee.start, call.callee.end) !== "Object.assign")
      continue;
    const parts = call.arguments.filter((part) => part.type === "ObjectExpression");
    const properties = parts.flatMap((part) => part.properties.map(({ start, end }) => source.slice(start, end)));
    if (parts.length === call.arguments.length) return applyEdits(source, [[call, `{${properties}}`]]);
  }
}

/** `source` has one name to each top-level declaration, and no shorthand properties. */
export function inlineFunctions(source: string, inlining: Inlining): string {
  for (const step of [inlineOne, dropOneParameter, unwrapOneBody, mergeOneAssign])
    for (let next: string | undefined = source; next; next = step(source, inlining)) source = next;
  return source;
}
