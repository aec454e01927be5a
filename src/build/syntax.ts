// Refuses the syntax that Node accepts and Espruino 2v29 throws at or gets wrong.
import type { AnyNode, Class, Identifier, Literal, Program, Token } from "acorn";
import { full } from "acorn-walk";
import { usesAboveDeclaration } from "./declarations.js";
import { parseScript } from "./parse.js";
import { PlacedError, withinStack } from "./place.js";

export { parseScript } from "./parse.js";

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
  TaggedTemplateExpression: "tagged templates",
  StaticBlock: "static blocks",
};

const RESERVED =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|extends|false|finally|for|function|if|in|instanceof|let|new|null|of|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while)$/;

const BUILT_IN_ERROR = /^(Type|Syntax|Reference|Internal)?Error$/;

/** A regex's parts: an escape, a class, a count, or one character. */
const REGEX_PARTS = /\\[^]|\[(?:\\[^]|[^\]\\])*\]?|\{\d+,?\d*\}|[^]/g;

function regexProblem(pattern: string): string | undefined {
  for (const part of pattern.match(REGEX_PARTS) ?? []) {
    if (part[0] === "[" && part.replace(/\\[^]/g, "").includes("[", 1)) return "a bare [ inside a regex class";
    if (part === "?") return "? in a regex";
    if (part[0] === "{" && part.length > 1) return "{n} in a regex";
  }
}

function literalProblem({ regex, bigint, raw }: Literal): string | undefined {
  if (regex) return regexProblem(regex.pattern);
  if (bigint) return "BigInt";
  return raw!.match(/\\u\{|\\[^]/g)?.includes("\\u{") ? "\\u{...}" : undefined;
}

function classProblem({ superClass, body }: Class): string | undefined {
  if (superClass && superClass.type !== "Identifier") return "extending anything but a plain name";
  const isUnreadable = (element: Class["body"]["body"][number]): boolean =>
    "key" in element &&
    (element.key.type === "Identifier" ? RESERVED.test(element.key.name) : element.key.type === "Literal");
  if (body.body.some(isUnreadable)) return "a class member whose name is quoted or is a keyword";
  const isBareField = (element: AnyNode): boolean => element.type === "PropertyDefinition" && !element.value;
  return body.body.some(isBareField) ? "a class field with no value" : undefined;
}

function problemWith(node: AnyNode): string | undefined {
  if (REFUSED[node.type]) return REFUSED[node.type];
  if ("async" in node && node.async) return "async";
  if ("generator" in node && node.generator) return "generators";
  if ("key" in node && node.key.type === "PrivateIdentifier") return "#private members";
  if ("key" in node && "computed" in node && node.computed) return "computed keys";
  if ("operator" in node && ["**", "**=", "||=", "&&=", "??="].includes(node.operator)) return node.operator;
  if ("superClass" in node) return classProblem(node);
  if (node.type === "Literal") return literalProblem(node);
  if (node.type === "Identifier" && ["of", "let", "static"].includes(node.name)) return `${node.name} as a name`;
  if (node.type === "SwitchStatement" && node.cases.slice(0, -1).some((branch) => !branch.test))
    return "case after default";
}

/** After one of these, Espruino reads a slash as a division. */
const TAKEN_FOR_DIVISION = [")", "|", "^", "~"];

/** Where the part of an expression starts that Espruino may parse without running it. It cannot read a hole there. */
function skippedFrom(node: AnyNode): number {
  if (node.type === "ConditionalExpression") return node.consequent.start;
  if (node.type === "LogicalExpression") return node.right.start;
  return node.type === "ArrowFunctionExpression" && node.expression ? node.body.start : Infinity;
}

type Refuse = (at: Pick<AnyNode, "loc">, problem: string) => never;

/** The faults that show in the tokens. Espruino's lexer knows no line ends, and counts a template's braces blindly. */
function tokenChecker(source: string, refuse: Refuse): (token: Token) => void {
  let previous: Token | undefined;
  /** For each brace that is open, whether it is a template's. */
  const braces: boolean[] = [];
  let templates = 0;
  let followsDot = false;
  return (token) => {
    const { label } = token.type;
    const text = source.slice(token.start, token.end);
    if (label === "name" && /[^\0-\x7f]/.test(text)) refuse(token, `the name ${text} is not ASCII`);
    if (label === "template" && text.match(/\\\$\{|\\[^]/g)?.includes("\\${")) refuse(token, "\\${ in a template");
    if (label === "{" || label === "${") braces.push(label === "${");
    if (label === "${") templates++;
    if (label === "}" && braces.pop()) templates--;
    if (label === "string" && templates && text.split("{").length !== text.split("}").length)
      refuse(token, "an unpaired brace in a string inside ${}");
    if (label === "regexp" && previous && TAKEN_FOR_DIVISION.includes(source.slice(previous.start, previous.end)))
      refuse(token, `a regex straight after ${source[previous.start]}`);
    const startsLine = previous && previous.loc!.end.line < token.loc!.start.line;
    if (startsLine && previous!.type.label === "return" && !followsDot && ![";", "}", ":", "("].includes(label))
      refuse(previous!, "a return with no semicolon, which takes the next line for its value");
    followsDot = previous?.type.label === ".";
    previous = token;
  };
}

/** The assignments to the `length` of a name that is only ever given arrays. */
class ArrayLengths {
  private readonly holdsArray = new Map<string, boolean>();
  private readonly assignments: [name: string, node: AnyNode][] = [];

  note(node: AnyNode): void {
    if ("params" in node) for (const parameter of node.params) this.given(parameter, undefined);
    if (node.type === "VariableDeclarator") this.given(node.id, node.init);
    if (node.type !== "AssignmentExpression") return;
    const { left } = node;
    this.given(left, node.right);
    if (left.type !== "MemberExpression" || left.computed || left.object.type !== "Identifier") return;
    if (left.property.type === "Identifier" && left.property.name === "length")
      this.assignments.push([left.object.name, node]);
  }

  private given(target: AnyNode, value: AnyNode | null | undefined): void {
    if (target.type === "Identifier")
      this.holdsArray.set(target.name, value?.type === "ArrayExpression" && this.holdsArray.get(target.name) !== false);
  }

  get first(): AnyNode | undefined {
    return this.assignments.find(([name]) => this.holdsArray.get(name))?.[1];
  }
}

/** The classes that extend one of the firmware's errors, and not a class of the script's that has its name. */
class ErrorHeirs {
  private readonly ownNames = new Set<string>();
  private readonly parents: Identifier[] = [];

  note(node: AnyNode): void {
    if ("id" in node && node.id?.type === "Identifier") this.ownNames.add(node.id.name);
    if ("superClass" in node && node.superClass?.type === "Identifier") this.parents.push(node.superClass);
  }

  get first(): AnyNode | undefined {
    return this.parents.find(({ name }) => BUILT_IN_ERROR.test(name) && !this.ownNames.has(name));
  }
}

/** Throws at a construct that Espruino cannot run, naming its line. `onToken` sees each token in turn. */
export function checkSyntax(source: string, file: string, onToken?: (token: Token) => void): Program {
  const refuse: Refuse = ({ loc }, problem) => {
    const { line, column } = loc!.start;
    throw new PlacedError({ file, line, column }, `Espruino cannot run this: ${problem}`);
  };
  const checkToken = tokenChecker(source, refuse);
  const lengths = new ArrayLengths();
  const heirs = new ErrorHeirs();
  /** Inner nodes come first, so this is inside any later node that starts before it. */
  let lastHole: AnyNode | undefined;
  return withinStack(file, () => {
    const program = parseScript(source, file, (token) => {
      checkToken(token);
      onToken?.(token);
    });
    full(program, (node) => {
      const problem = problemWith(node as AnyNode);
      if (problem) refuse(node, problem);
      lengths.note(node as AnyNode);
      heirs.note(node as AnyNode);
      if (node.type === "ArrayExpression" && node.elements.includes(null)) lastHole = node;
      // A function's own body is skipped by counting braces.
      if ("params" in node && node.body.type === "BlockStatement" && lastHole && lastHole.start > node.start)
        lastHole = undefined;
      if (lastHole && lastHole.start >= skippedFrom(node))
        refuse(lastHole, "an array with a hole, in code that may be skipped");
    });
    if (heirs.first) refuse(heirs.first, "extending Error");
    if (lengths.first) refuse(lengths.first, "assigning an array's length");
    for (const use of usesAboveDeclaration(program)) refuse(use, `using ${use.name} above its declaration`);
    return program;
  });
}
