// One TypeScript file to JavaScript that Espruino runs as TypeScript means it.
import ts from "typescript";

const OPTIONS: ts.CompilerOptions = {
  // No later target lowers spread, destructuring and default arguments. This one also gives each turn of a loop its own
  // variables, and each instance its own fields, which Espruino's own `let` and `class` do not.
  target: ts.ScriptTarget.ES5,
  ignoreDeprecations: "6.0",
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  importHelpers: true,
  removeComments: true,
  sourceMap: true,
};

const BUILT_IN_CLASS =
  /^((Type|Syntax|Reference|Range|Internal)?Error|Date|Promise|RegExp|((Int|Uint|Float)\d+(Clamped)?)?Array)$/;

/** The names that a file gives to classes, functions, variables and imports of its own. */
function ownNames(file: ts.SourceFile): Set<string> {
  const kinds = [
    ts.isClassDeclaration,
    ts.isFunctionDeclaration,
    ts.isVariableDeclaration,
    ts.isImportClause,
    ts.isImportSpecifier,
  ];
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (
      ts.isIdentifier(node) &&
      kinds.some((is) => is(node.parent)) &&
      (node.parent as ts.NamedDeclaration).name === node
    )
      names.add(node.text);
    node.forEachChild(visit);
  };
  visit(file);
  return names;
}

/** What has no form that a board could run, or only one that would go wrong without a word. */
function beyondLowering(node: ts.Node): string | undefined {
  const { SyntaxKind, NodeFlags } = ts;
  if (node.kind === SyntaxKind.AsyncKeyword || node.kind === SyntaxKind.AwaitKeyword || ts.isAwaitExpression(node))
    return "async and await; use a promise's then";
  if ("asteriskToken" in node && node.asteriskToken) return "generators";
  if (ts.isPrivateIdentifier(node) || node.kind === SyntaxKind.AccessorKeyword) return "#private members; use private";
  if (ts.isDecorator(node)) return "decorators";
  if (ts.isBigIntLiteral(node)) return "BigInt";
  if (ts.isMetaProperty(node) && node.keywordToken === SyntaxKind.ImportKeyword) return "import.meta";
  if (ts.isCallExpression(node) && node.expression.kind === SyntaxKind.ImportKeyword) return "import()";
  if (ts.isVariableDeclarationList(node) && node.flags & NodeFlags.Using) return "using";
  if (ts.isExportAssignment(node) && node.isExportEquals) return "export =; use export default";
  if (ts.isHeritageClause(node) && node.token === SyntaxKind.ExtendsKeyword && ts.isClassLike(node.parent)) {
    const parent = node.types[0]?.expression.getText();
    if (BUILT_IN_CLASS.test(parent) && !ownNames(node.getSourceFile()).has(parent)) return `extending ${parent}`;
  }
}

const placeIn = (file: ts.SourceFile, position: number): string =>
  `${file.fileName}:${file.getLineAndCharacterOfPosition(position).line + 1}`;

function refuseWhatCannotRun(file: ts.SourceFile): void {
  const visit = (node: ts.Node): void => {
    const problem = beyondLowering(node);
    if (problem) throw new Error(`${placeIn(file, node.getStart())}: Espruino cannot run this: ${problem}`);
    node.forEachChild(visit);
  };
  visit(file);
}

/** TypeScript drops `import name = require("name")` from an ES module, so it becomes a plain variable first. */
const importsByRequire: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) =>
    factory.updateSourceFile(
      file,
      file.statements.map((node) => {
        if (!ts.isImportEqualsDeclaration(node) || node.isTypeOnly) return node;
        if (!ts.isExternalModuleReference(node.moduleReference)) return node;
        const call = factory.createCallExpression(factory.createIdentifier("require"), undefined, [
          node.moduleReference.expression,
        ]);
        const variable = factory.createVariableDeclaration(node.name, undefined, undefined, call);
        return ts.setTextRange(factory.createVariableStatement(node.modifiers, [variable]), node);
      }),
    );

/** TypeScript would lower a template to `concat`, which on Espruino passes over undefined. */
const templatesAsSums: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const asString = (value: ts.Expression): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier("String"), undefined, [value]);
  const asLiteral = ({ text }: { text: string }): ts.Expression[] => (text ? [factory.createStringLiteral(text)] : []);
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isTemplateExpression(node) || ts.isTaggedTemplateExpression(original.parent)) return node;
    const spans = node.templateSpans.flatMap(({ expression, literal }) => [
      asString(expression),
      ...asLiteral(literal),
    ]);
    return [...asLiteral(node.head), ...spans].reduce((sum, part) => factory.createAdd(sum, part));
  };
  return visit(file) as ts.SourceFile;
};

function functionsFirst(statements: readonly ts.Statement[]): ts.Statement[] {
  const isDirective = (node: ts.Statement): boolean =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const rank = (node: ts.Statement): number => [isDirective(node), ts.isFunctionDeclaration(node), true].indexOf(true);
  return statements.toSorted((a, b) => rank(a) - rank(b));
}

/** Espruino knows a function only once it has passed the declaration. */
const hoistFunctions: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isBlock(node)) return context.factory.updateBlock(node, functionsFirst(node.statements));
    if (ts.isSourceFile(node)) return context.factory.updateSourceFile(node, functionsFirst(node.statements));
    return node;
  };
  return visit(file) as ts.SourceFile;
};

/** Types are dropped, not checked: that is the editor's work. */
export function lower(source: string, fileName: string): { code: string; map: string } {
  refuseWhatCannotRun(ts.createSourceFile(fileName, source, ts.ScriptTarget.Latest, true));
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions: OPTIONS,
    reportDiagnostics: true,
    transformers: { before: [templatesAsSums, importsByRequire], after: [hoistFunctions] },
  });
  const [mistake] = diagnostics ?? [];
  if (mistake) {
    const place = mistake.file ? placeIn(mistake.file, mistake.start ?? 0) : fileName;
    throw new Error(`${place}: ${ts.flattenDiagnosticMessageText(mistake.messageText, " ")}`);
  }
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText! };
}
