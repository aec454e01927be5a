import { existsSync } from "node:fs";
import { moduleFor } from "../build/module.js";
import { reservedPinWarnings } from "../data/boards.js";
import { describeMemory, hasRoomForWhole, memoryShortage } from "../data/memory.js";
import { MockBoard } from "../mock/board.js";
import type { MockDisplay } from "../mock/display.js";
import { programOf } from "../mock/load.js";
import type { Program } from "../mock/program.js";
import { misreadSettings } from "../project/mistakes.js";
import { waitsForPowerOn } from "../project/power-on.js";
import { type Project, readProject, unitsOf, warningsOf } from "../project/project.js";
import { DRIVER } from "../project/resolve.js";
import { readPlainUnit, readUnit, type Unit } from "../project/unit.js";
import { withModuleAdvice } from "./board/modules.js";
import {
  BOARD_OPTION,
  boardFrom,
  type Command,
  note,
  positiveNumber,
  protectSources,
  type Values,
  warn,
  writeOutput,
} from "./command.js";
import { checkDriverOptions, type Driver, DRIVER_OPTIONS, fittedDriver, namedDriver, namesDriver } from "./driver.js";
import { passOnOutput, showLive } from "./live.js";
import { memoryAdvice } from "./memory-advice.js";
import { type Inputs, onceOrOnSave, WATCH_OPTION } from "./watch.js";

const PIPED_SECONDS = 5;
const ENDLESS_MS = 5000;

/** A user's glyph has no character, so it reads as its slot's number in a circle. */
const plainText = (display: MockDisplay): string =>
  (display.view().graphics ? display.dots() : display.lines())
    .map((line) => line.replace(/[\0-\x07]/g, (slot) => "⓪①②③④⑤⑥⑦"[slot.charCodeAt(0)]))
    .join("\n");

/** Each is `NAME=FILE` for a module, or `FILE` for a script that runs first. */
function readStandIns(standIns: string[], inputs: Inputs): { modules: Record<string, Unit>; setUp: Unit[] } {
  const modules = new Map<string, Unit>();
  const setUp: Unit[] = [];
  for (const standIn of standIns) {
    const [, name, file] = standIn.match(/^([^=]+)=(.+)$/s) ?? [];
    if (name && !existsSync(standIn)) modules.set(name, readPlainUnit(file, inputs.add));
    else setUp.push(readUnit(standIn, inputs.add));
  }
  return { modules: Object.fromEntries(modules), setUp };
}

/** An upload sets the board's clock. A piped run starts at midnight, and so gives the same screen each time. */
const wallClock = (): Program => ({
  source: `setTime(${Date.now() / 1000 - new Date().getTimezoneOffset() * 60})`,
  file: "clock",
});

function start(board: MockBoard, project: Project, values: Values): void {
  const program = programOf(project);
  if (values.save) board.save(program);
  else board.upload(program);
  board.advance(1);
  if (!board.waitsForPowerOn) return;
  // There is nothing else to show.
  if (!board.displays.length) board.init();
  // The source tells whether a timer or a watch may yet start it.
  else if (unitsOf(project).some(waitsForPowerOn))
    warn(`${program.file} has work in onInit or E.on("init"), which run only at power-on; use --save to play one`);
}

/** What an upload would send, where that bears on memory; otherwise nothing, for the whole module. */
function driverToRun(project: Project, values: Values, standIns: Unit[]): Driver | undefined {
  const profile = boardFrom(values);
  if (namesDriver(values)) {
    const driver = namedDriver(project, values, profile);
    if (values.fit) driver?.report.forEach(note);
    return driver;
  }
  if (hasRoomForWhole(profile.blocks ?? Infinity) || !project.usesDriver) return undefined;
  // A stand-in may use calls that the script does not.
  const modules = new Map([...project.modules, ...standIns.map((unit) => [unit.file, unit] as const)]);
  try {
    return fittedDriver({ ...project, modules }, values, profile);
  } catch {
    // The whole module refuses the same mistake, and at the script's line.
    return undefined;
  }
}

function reportMemory({ memory, profile }: MockBoard, values: Values, extent?: Driver["extent"]): void {
  if (profile.blocks === undefined) return;
  const shortage = memoryShortage(memory, profile.title);
  if (shortage) warn(`${shortage}. ${memoryAdvice(profile, values, extent)}`);
  else note(`The script and its driver ${describeMemory(memory, profile.title)}.`);
}

async function runOnce(path: string, values: Values, standIns: string[], inputs: Inputs): Promise<void> {
  const seconds = positiveNumber(values, "for");
  const live = process.stdout.isTTY;
  const project = readProject(path, inputs.add);
  const { modules, setUp } = readStandIns(standIns, inputs);
  [...warningsOf(project), ...misreadSettings(project)].forEach(warn);
  for (const output of [values.png, values.vcd]) if (output) protectSources(output, inputs.paths);
  const driver = driverToRun(project, values, [...setUp, ...Object.values(modules)]);

  const board: MockBoard = new MockBoard({
    // Built now, as building it later would count against the script's time.
    modules: { [DRIVER]: driver?.source ?? moduleFor(values.board), ...modules },
    setUp: live ? [wallClock(), ...setUp] : setUp,
    board: values.board ?? "pico",
    timeoutMs: ENDLESS_MS,
    findsPeak: true,
    // They go out with the script's output, so that none lands in the middle of the picture.
    onWarning: (warning): void => void board.output.push(`charoled: warning: ${warning}`),
  });
  const trace = values.vcd === undefined ? undefined : board.trace();
  try {
    start(board, project, values);
    if (live) inputs.isLastRound = await showLive(board, seconds ?? Infinity, inputs.changed);
    else board.advance((seconds ?? PIPED_SECONDS) * 1000);
  } catch (error) {
    throw withModuleAdvice(error as Error, project);
  } finally {
    passOnOutput(board);
    // A trace is most wanted when a rule was broken.
    if (trace) writeOutput(values.vcd!, trace.toVcd());
  }
  const { display } = board;
  const pins = new Set(board.displays.flatMap(({ assembly }) => [...assembly.wires.values()]));
  reservedPinWarnings(board.profile, [...pins]).forEach(warn);
  reportMemory(board, values, project.usesDriver ? (driver?.extent ?? "whole") : undefined);
  if (!live) console.log(board.displays.map(plainText).join("\n\n"));
  if (values.png !== undefined) writeOutput(values.png, display.toPng());
}

export const run: Command = {
  usage: "app.js [options]",
  summary: "Run a script, in JavaScript or TypeScript, on the mock, and show the glass.",
  takesScript: true,
  options: {
    ...BOARD_OPTION,
    for: ["SECONDS", `how long to run (default: until Ctrl-C in a terminal, ${PIPED_SECONDS} when piped)`],
    save: ["", "play a power-on with the script in flash, which also calls onInit"],
    ...WATCH_OPTION,
    "stand-in": ["[NAME=]FILE", "use FILE as the module NAME, or run it before the script; repeatable", "repeatable"],
    png: ["FILE", "write the last screen as a picture"],
    vcd: ["FILE", "write a trace of the display's wires"],
    ...DRIVER_OPTIONS,
  },
  run(values, path, lists) {
    checkDriverOptions(values);
    return onceOrOnSave(values, (inputs) => runOnce(path, values, lists["stand-in"] ?? [], inputs));
  },
};
