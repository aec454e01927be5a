// Refuses the syntax that Node accepts and Espruino 2v29 throws at or gets wrong.
import { type AnyNode, parse, type Program } from "acorn";
import { fullAncestor } from "acorn-walk";

const REFUSED: Record<string, string> = {
  AssignmentPattern: "default values",
  RestElement: "rest parameters",
  SpreadElement: "spread",
  ObjectPattern: "destructuring",
  ArrayPattern: "destructuring",
  ChainExpression: "?.",
  LabeledStatement: "labels",
  WithStatement: "with",
  ImportExpression: "import",
  MetaProperty: "new.target",
};

function regexProblem(pattern: string): string | undefined {
  const unescaped = pattern.replace(/\\./g, "e");
  if (/\[[^\]]*\[/.test(unescaped)) return "a bare [ inside a regex class";
  const outside = unescaped.replace(/\[[^\]]*\]/g, "c");
  return outside.includes("?") ? "? in a regex" : /\{\d+,?\d*\}/.test(outside) ? "{n} in a regex" : undefined;
}

const isFunction = (node: AnyNode): boolean => node.type.includes("Function");

const statementsOf = (node: AnyNode): AnyNode[] =>
  node.type === "Program" || node.type === "BlockStatement" ? node.body : [];

function problemWith(node: AnyNode, ancestors: AnyNode[]): string | undefined {
  if (REFUSED[node.type]) return REFUSED[node.type];
  if ("async" in node && node.async) return "async";
  if ("generator" in node && node.generator) return "generators";
  if ("key" in node && node.key.type === "PrivateIdentifier") return "#private members";
  if ("key" in node && "computed" in node && node.computed) return "computed keys";
  if ("operator" in node && ["**", "**=", "||=", "&&=", "??="].includes(node.operator)) return node.operator;
  if ("superClass" in node && node.superClass?.type === "Identifier" && node.superClass.name.endsWith("Error"))
    return "extending Error";
  if (node.type === "Literal" && node.regex) return regexProblem(node.regex.pattern);
  const inTemplate = ancestors.some(({ type }) => type === "TemplateLiteral");
  if (node.type === "Literal" && inTemplate && node.raw!.split("{").length !== node.raw!.split("}").length)
    return "an unpaired brace in a string inside ${}";
  if (node.type === "SwitchStatement" && node.cases.slice(0, -1).some((branch) => !branch.test))
    return "case after default";
  if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression" && !node.left.computed) {
    const { object, property } = node.left;
    const declarators = ancestors
      .flatMap(statementsOf)
      .flatMap((other) => (other.type === "VariableDeclaration" ? other.declarations : []));
    const isArray = declarators.some(
      ({ id, init }) => "name" in id && "name" in object && id.name === object.name && init?.type === "ArrayExpression",
    );
    if (isArray && "name" in property && property.name === "length") return "assigning an array's length";
  }
  const isParameter = (name: string): boolean =>
    ancestors.some(
      (other) => "params" in other && other.params.some((param) => "name" in param && param.name === name),
    );
  if (node.type === "Identifier" && !isParameter(node.name)) {
    // Only code that runs straight away is sure to come before the declaration.
    const sameFunction = ancestors.slice(ancestors.findLastIndex(isFunction) + 1).flatMap(statementsOf);
    const declares = (other: AnyNode): boolean =>
      other.type === "FunctionDeclaration"
        ? other.id?.name === node.name
        : other.type === "VariableDeclaration" &&
          other.kind === "var" &&
          ancestors.some(isFunction) &&
          other.declarations.some(({ id }) => "name" in id && id.name === node.name);
    const declared = sameFunction.find(declares);
    if (declared && declared.start > node.start) return `using ${node.name} above its declaration`;
  }
}

export function parseScript(source: string, file: string): Program {
  try {
    return parse(source, { ecmaVersion: "latest", locations: true, allowHashBang: false });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: { line: number } };
    throw new Error(`${file}:${loc.line}: ${message.replace(/ \(\d+:\d+\)$/, "")}`, { cause: error });
  }
}

/** Throws at the first construct that Espruino cannot run, naming its line. */
export function checkSyntax(source: string, file: string): Program {
  const program = parseScript(source, file);
  fullAncestor(program, (node, _, ancestors) => {
    const problem = problemWith(node as AnyNode, ancestors as AnyNode[]);
    if (problem) throw new Error(`${file}:${node.loc!.start.line}: Espruino cannot run this: ${problem}`);
  });
  return program;
}
