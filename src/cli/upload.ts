import { fromMixedBytes, printable } from "../data/text.js";
import { checkConnections, misreadSettings } from "../project/mistakes.js";
import { waitsForPowerOn } from "../project/power-on.js";
import { type Project, readProject, warningsOf } from "../project/project.js";
import { DRIVER } from "../project/resolve.js";
import { connectToBoard } from "./board/connect.js";
import type { BoardConsole, Step } from "./board/console.js";
import { FaultReader } from "./board/faults.js";
import { checkMissingModules, warnOfMissingModules } from "./board/modules.js";
import { oldProgramWarnings, PROGRAM_FILES, runsAfterReset } from "./board/old-programs.js";
import { withStorableNames } from "./board/module-names.js";
import { placeOfFault, type Sent } from "./board/places.js";
import { planUpload } from "./board/plan.js";
import {
  BOOT_FILE,
  bootPrefix,
  checkRamFits,
  LOAD,
  RUN_FROM_RAM,
  RUN_TYPED,
  sendToRam,
  setClock,
} from "./board/start.js";
import { askHoldings, isFileName } from "./board/storage.js";
import {
  boardFrom,
  type Command,
  note,
  protectSources,
  reportError,
  type Values,
  warn,
  writeOutput,
} from "./command.js";
import { checkDriverOptions, DRIVER_OPTIONS } from "./driver.js";
import { type Inputs, onceOrOnSave, WATCH_OPTION } from "./watch.js";

/** How long to watch for an error once the script has started. */
const PROBATION_MS = 1500;

const ramSteps = ({ script }: Project, values: Values): Step[] =>
  values.save ? [] : sendToRam(script.prepared + "\n");

function writeTranscript(project: Project, values: Values, out: string): void {
  warnOfMissingModules(project);
  const steps = [
    setClock(),
    ...planUpload(project, values, { profile: boardFrom(values) }),
    ...ramSteps(project, values),
  ];
  const lines = [...steps.map(({ code }) => code), values.save ? LOAD.code : RUN_TYPED];
  writeOutput(out, lines.join("\n") + "\n");
}

/** Gives a function to call after each of `count` steps. */
function progressOver(count: number): () => void {
  let done = 0;
  let reported = -1;
  return () => {
    done++;
    const percent = Math.floor((done / count) * 10) * 10;
    if (percent === reported) return;
    reported = percent;
    if (process.stderr.isTTY) process.stderr.write(`Uploading ${percent}%${percent === 100 ? "\n" : "\r"}`);
    else note(`Uploading ${percent}%`);
  };
}

/** The user's own code, as the board holds it. */
function sentCode({ script, modules }: Project, values: Values): Sent[] {
  const own = [...modules].map(([file, unit]) => ({ file, unit }));
  return [values.save ? { unit: script, file: BOOT_FILE, prefix: bootPrefix() } : { unit: script }, ...own];
}

/** Starts the script and passes on what it prints: for a moment, or with `--watch` until a file is saved. */
async function startScript(board: BoardConsole, project: Project, values: Values, inputs: Inputs): Promise<void> {
  const errors: Error[] = [];
  const reader = new FaultReader(
    (line) => console.log(printable(fromMixedBytes(line))),
    ({ message, frames }) => {
      const place = placeOfFault(frames, sentCode(project, values));
      const error = new Error(`${place ? `${place}: ` : ""}the board says: ${fromMixedBytes(message)}`);
      errors.push(error);
      if (values.watch) reportError(error);
    },
  );
  await board.ask(setClock());
  board.onLine = (line) => reader.read(line);
  await board.ask(values.save ? LOAD : RUN_FROM_RAM);
  await board.restarted();
  await board.listen(PROBATION_MS, () => errors.length > 0);
  await board.listen(PROBATION_MS, () => !reader.busy);
  if (errors.length && !values.watch) throw errors[0];
  if (!errors.length) note(`${project.script.file} is running${values.save ? ", and will at every power-on" : ""}.`);
  if (values.watch) await board.listen(Infinity, inputs.changed);
}

async function sendToBoard(project: Project, values: Values, inputs: Inputs): Promise<void> {
  const { board, profile } = await connectToBoard(values);
  try {
    const moduleNames = [DRIVER, ...project.modules.keys(), ...project.missing.map(({ name }) => name)];
    const holdings = await askHoldings(board, [...new Set([...moduleNames.filter(isFileName), ...PROGRAM_FILES])]);
    await checkMissingModules(project, board, holdings);
    const toStorage = planUpload(project, values, { profile, holdings });
    if (!values.save) await checkRamFits(board, project.script.prepared);
    const toRam = ramSteps(project, values);
    oldProgramWarnings(holdings, Boolean(values.save)).forEach(warn);

    const progress = progressOver(toStorage.length + toRam.length);
    const send = async (steps: Step[]): Promise<void> => {
      for (const step of steps) {
        await board.ask(step);
        progress();
      }
    };
    await board.reset();
    await send(toStorage);
    // What ran at the first reset may have loaded a module that has since been replaced or moved.
    if (runsAfterReset(holdings) && !values.save) await board.reset();
    await send(toRam);
    await startScript(board, project, values, inputs);
  } finally {
    await board.close();
  }
}

export const upload: Command = {
  usage: "app.js [options]",
  summary: "Put the driver in a board's Storage, and run a script.",
  takesScript: true,
  options: {
    port: ["PORT", "a serial port, or tcp://HOST:PORT (default: the only port that looks like a board)"],
    save: ["", "store the script too, so that it runs at every power-on"],
    watch: ["", `${WATCH_OPTION.watch[1]}, and show the board's console meanwhile`],
    board: ["NAME", "a board's short name, or the path of a profile (default: what the firmware says)"],
    baud: ["RATE", "the serial port's speed (default: 9600 or 115200, whichever the board answers at)"],
    out: ["FILE", "write what would be sent, and use no port"],
    ...DRIVER_OPTIONS,
  },
  async run(values, path) {
    checkDriverOptions(values);
    await onceOrOnSave(values, async (inputs) => {
      const project = withStorableNames(readProject(path, inputs.add));
      [...warningsOf(project), ...misreadSettings(project)].forEach(warn);
      checkConnections(project);
      if (!values.save && waitsForPowerOn(project.script))
        warn(`${path} starts in onInit or E.on("init"), which run only at power-on; use --save`);
      if (values.out === undefined) return sendToBoard(project, values, inputs);
      protectSources(values.out, inputs.paths);
      writeTranscript(project, values, values.out);
    });
  },
};
