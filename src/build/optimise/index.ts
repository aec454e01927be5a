// The driver is written as small objects, made by factories. On Espruino each function and each scope holds memory,
// and each call and each dot takes time. So the build flattens it into one function, in which what is left of those
// objects are variables. No pass changes what the code does: dist/CharOLED.js, which has had none, behaves the same.
import { type AnyNode, parse, type Program } from "acorn";
import { type Aliasing, aliasRepeats, LEAST_SAVING } from "./aliases.js";
import { inlineFunctions } from "./calls.js";
import { copySmallFunctions, SPARE_NODES } from "./copies.js";
import { deferRareFunctions, TEXTS, TEXTS_VALUE, THRIFTY_CALLERS } from "./defer.js";
import { dropUnused, foldConstants, foldTests, inlineSingleUses, joinDeclarations, propagateValues } from "./fold.js";
import { localsToParameters } from "./locals.js";
import { hoistLocals, putHotNamesFirst } from "./lookups.js";
import { splitObjects } from "./objects.js";
import { dropParameters } from "./parameters.js";
import { prepare, type Prepared } from "./prepare.js";
import { releaseLeftovers } from "./release.js";
import { sinkFunctions } from "./sink.js";
import { Survey } from "./survey.js";
import { become, declaration, identifier, isFunction, walk } from "./tree.js";

/** What a module may spend bytes on. */
export interface Spending {
  /** The passes that follow the source's tags. */
  speed: boolean;
  /** The passes that save blocks. */
  memory: boolean;
  /** Whatever those are, it gives a few blocks and a little speed for bytes. */
  thrifty?: boolean;
}

/** Runs the passes on a prepared function. `keptNames` are the members that the minifier may not rename. */
function runPasses(
  { root, marks }: Prepared,
  keptNames: string[],
  { speed, memory, thrifty }: Spending,
  aliasing: Aliasing,
): void {
  const { hot } = marks;
  // Each runs only when those before it have nothing left to do, so that a function is known to have one use or several.
  const passes = [
    dropUnused,
    propagateValues,
    joinDeclarations,
    foldTests,
    (survey: Survey) => inlineSingleUses(survey, hot),
    dropParameters,
    splitObjects,
    (survey: Survey) => inlineFunctions(survey, marks, false),
    (survey: Survey) => inlineFunctions(survey, marks, true),
    (survey: Survey) => copySmallFunctions(survey, marks, SPARE_NODES[speed ? "quick" : "small"]),
    (survey: Survey) => sinkFunctions(survey, marks),
  ];
  const surveyAnew = (): Survey => {
    foldConstants(root);
    return new Survey(root);
  };
  for (let survey = surveyAnew(); passes.some((pass) => pass(survey));) survey = surveyAnew();

  if (memory) deferRareFunctions(surveyAnew(), hot, thrifty ? THRIFTY_CALLERS : Infinity);
  aliasRepeats(surveyAnew(), hot, keptNames, aliasing);
  const survey = surveyAnew();
  const lasts = (callee: AnyNode): boolean => survey.ancestorsOf(callee).find(isFunction) === root;
  // A build without speed is stored as tokens, where `let` is shorter than a parameter.
  if (speed) localsToParameters(survey, (callee) => hot.has(callee) || lasts(callee));
  if (speed) hoistLocals(surveyAnew());
  if (memory) releaseLeftovers(surveyAnew());
  putHotNamesFirst(surveyAnew(), hot);
  foldConstants(root);
}

const parseProgram = (source: string): Program => parse(source, { ecmaVersion: "latest" });

/** For one of the menu's modules, whose own scope takes the place of connect's. It is too small to gain by deferring. */
export function optimiseModule(source: string, keptNames: string[], thrifty: boolean): Program {
  const prepared = prepare(`let whole = () => { ${source} };`);
  const aliasing = { leastSaving: thrifty ? LEAST_SAVING.inBytes : LEAST_SAVING.inBlocks, inHotCode: thrifty };
  runPasses(prepared, keptNames, { speed: true, memory: false }, aliasing);
  return { ...parseProgram(""), body: prepared.root.body.body };
}

export function optimiseDriver(source: string, keptNames: string[], spending: Spending): Program {
  const prepared = prepare(spending.speed ? source : source.replace(/@hot|@copied|@apart/g, ""));
  const { memory, thrifty } = spending;
  const leastSaving = LEAST_SAVING[!memory ? "inBytes" : thrifty ? "inBoth" : "inBlocks"];
  runPasses(prepared, keptNames, spending, { leastSaving, inHotCode: thrifty });
  const { root, shared } = prepared;
  const names = new Set<string>();
  walk(root, (node) => node.type === "Identifier" && names.add(node.name));
  const state = shared
    .map(({ declarations }) => declarations[0])
    .filter(({ id }) => id.type === "Identifier" && names.has(id.name));
  if (memory) state.push(declaration(TEXTS, identifier(TEXTS_VALUE)).declarations[0]);
  root.params.unshift(...state.map(({ id }) => id as never));

  // With the shared state as its arguments, connect needs no outer scope.
  const values = state.map((_, i) => `VALUE${i}`);
  const program = parseProgram(`exports.connect = ROOT${state.length ? `.bind(0, ${values})` : ""}`);
  const fillings = new Map([
    ["ROOT", root],
    ...state.map(({ init }, i) => [values[i], init ?? identifier("undefined")] as const),
  ]);
  walk(
    program,
    (node) => node.type === "Identifier" && fillings.has(node.name) && become(node, fillings.get(node.name)!),
  );
  return program;
}
