// The mistakes in a project's use of the driver that show in its source. The driver has no room to explain them.
import type { AnyNode, CallExpression } from "acorn";
import { simple } from "acorn-walk";
import { busesOf } from "../build/models.js";
import { withinStack } from "../build/place.js";
import { HD44780_PINS, i2cAdvice, pinsAdvice } from "../data/hd44780.js";
import { CONTROLLERS } from "../data/models.js";
import type { Connection } from "./fit/connection.js";
import { UNSET } from "./fit/flow.js";
import { modelNamed } from "./fit/selection.js";
import { Usage } from "./fit/usage.js";
import { fixedText, isRequire, keyOf } from "./nodes.js";
import { type Project, unitsOf } from "./project.js";
import { DRIVER } from "./resolve.js";

/** The options of `connect`, and the places among each call's arguments, where any text at all counts as true. */
const SWITCH_OPTIONS = ["busy", "forceFont", "raw"];
const SWITCH_ARGUMENTS = { setReverse: 0, setMirror: 0, setGlyphBlink: 0, setEntry: 1 };
const SAVER_OPTIONS_AT = 2;

type Finding = [at: AnyNode, problem: string];

const placed = (usage: Usage, [at, problem]: Finding): string => `${usage.placeOf(at)}: ${problem}`;

const usageOf = (project: Project): Usage => withinStack(project.script.file, () => new Usage(project));

const isDriver = (node: AnyNode): boolean => isRequire(node) && fixedText(node.arguments[0]) === DRIVER;

/** A call that has the form of the HD44780 module's `connect` or `connectI2C`. */
function adviceFor(call: CallExpression, source: string, { flow }: Usage): string | undefined {
  const { callee } = call;
  if (callee.type !== "MemberExpression" || !/^connect/.test(keyOf(callee) ?? "")) return undefined;
  if (!flow.sourcesOf(callee.object).some(isDriver)) return undefined;
  const given = call.arguments.map(({ start, end }) => source.slice(start, end));
  if (keyOf(callee) === "connectI2C") return i2cAdvice(...given);
  return given.length === HD44780_PINS ? pinsAdvice(given) : undefined;
}

/** Throws if the call asks for what none of the models that it may name can do. */
function checkModel({ models: names, buses, fonts }: Connection): void {
  if (!names) return;
  const models = names.map(modelNamed);
  const title = `the ${[...new Set(names)].join(" or ")}`;
  const ownBuses = [...new Set(models.flatMap(busesOf))];
  if (!buses.some((bus) => ownBuses.includes(bus)))
    throw new Error(`${title} is driven over ${ownBuses.join(", ")}, not ${buses.join(" or ")}`);
  const ownFonts = [...new Set(models.flatMap(({ kind }) => CONTROLLERS[kind].fonts))];
  if (fonts?.length && !fonts.some((font) => font === undefined || font === "null" || ownFonts.includes(font)))
    throw new Error(`${title} has the fonts ${ownFonts.join(", ")}, not ${fonts.join(" or ")}`);
}

/** Throws at a `connect` that is sure to fail on a board. */
export function checkConnections(project: Project): void {
  if (!project.usesDriver) return;
  const usage = usageOf(project);
  for (const { tree, source } of unitsOf(project))
    simple(tree, {
      CallExpression(call) {
        const advice = adviceFor(call, source, usage);
        if (advice) throw new Error(placed(usage, [call, advice]));
      },
    });
  for (const connection of usage.connections)
    try {
      checkModel(connection);
    } catch (error) {
      throw new Error(placed(usage, [connection.call, (error as Error).message]), { cause: error });
    }
}

function textAsSwitch(name: string, sources: AnyNode[]): Finding[] {
  return sources
    .filter((node) => node.type === "Literal" && typeof node.value === "string" && node.value)
    .map((node) => [node, `${name} takes true or false, and ${JSON.stringify(fixedText(node))} counts as true`]);
}

function ignoredInOptions({ flow }: Usage, { call }: Connection): Finding[] {
  const option = (name: string): AnyNode[] => flow.property(call.arguments[0] ?? UNSET, name, call);
  const wraps = option("wrap").flatMap((node): Finding[] =>
    node.type === "Literal" && ![true, false, "word", null].includes(node.value as never)
      ? [[node, `wrap takes true, false or "word", and ${node.raw} counts as true`]]
      : [],
  );
  return [...wraps, ...SWITCH_OPTIONS.flatMap((name) => textAsSwitch(name, option(name)))];
}

function ignoredInCalls({ flow, calls }: Usage): Finding[] {
  const argumentOf = (name: string, at: number): AnyNode[] =>
    (calls.get(name) ?? []).flatMap((values) => flow.sourcesOf(values?.[at] ?? UNSET));
  const saverOptions = argumentOf("screenSaver", SAVER_OPTIONS_AT)
    .flatMap((node) => (node.type === "ObjectExpression" ? node.properties : []))
    .filter((property) => keyOf(property) !== "idle")
    .map((property): Finding => [property, `screenSaver ignores ${keyOf(property)}; its one option is idle`]);
  const switches = Object.entries(SWITCH_ARGUMENTS).flatMap(([name, at]) => textAsSwitch(name, argumentOf(name, at)));
  return [...saverOptions, ...switches];
}

/** Warnings of settings that the driver takes without a word, and not as they were meant. */
export function misreadSettings(project: Project): string[] {
  if (!project.usesDriver) return [];
  const usage = usageOf(project);
  const findings = [...usage.connections.flatMap((each) => ignoredInOptions(usage, each)), ...ignoredInCalls(usage)];
  return [...new Set(findings.map((finding) => placed(usage, finding)))];
}
