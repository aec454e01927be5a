import { checkConnections, misreadSettings } from "../project/mistakes.js";
import { waitsForPowerOn } from "../project/power-on.js";
import { type Project, readProject, warningsOf } from "../project/project.js";
import { DRIVER } from "../project/resolve.js";
import { warnOfFilesAhead } from "./board/compaction.js";
import { connectToBoard, PORT_OPTIONS } from "./board/connect.js";
import type { Step } from "./board/console.js";
import { checkMissingModules, warnOfMissingModules } from "./board/modules.js";
import { oldProgramWarnings, PROGRAM_FILES, runsAfterReset } from "./board/old-programs.js";
import { askMemory, askTokens, checkRamFits } from "./board/memory.js";
import { withStorableNames } from "./board/module-names.js";
import { planUpload } from "./board/plan.js";
import { startScript } from "./board/probation.js";
import { LOAD, RUN_TYPED, sendToRam, setClock } from "./board/start.js";
import { askHoldings, isFileName } from "./board/storage.js";
import { boardFrom, type Command, protectSources, type Values, warn, writeOutput } from "./command.js";
import { checkDriverOptions, DRIVER_OPTIONS } from "./driver.js";
import { memoryAdvice } from "./memory-advice.js";
import { progressOver } from "./progress.js";
import { type Inputs, onceOrOnSave, WATCH_OPTION } from "./watch.js";

const ramSteps = ({ script }: Project, values: Values): Step[] =>
  values.save ? [] : sendToRam(script.prepared + "\n");

function writeTranscript(project: Project, values: Values, out: string): void {
  warnOfMissingModules(project);
  const profile = boardFrom(values);
  const plan = planUpload(project, values, { profile, blocks: profile.blocks, tokens: "keywords" });
  const steps = [setClock(), ...plan.steps, ...ramSteps(project, values)];
  const lines = [...steps.map(({ code }) => code), values.save ? LOAD.code : RUN_TYPED];
  writeOutput(out, lines.join("\n") + "\n");
}

async function sendToBoard(project: Project, values: Values, inputs: Inputs): Promise<void> {
  const { board, profile } = await connectToBoard(values);
  try {
    const moduleNames = [DRIVER, ...project.modules.keys(), ...project.missing.map(({ name }) => name)];
    const holdings = await askHoldings(board, [...new Set([...moduleNames.filter(isFileName), ...PROGRAM_FILES])]);
    await checkMissingModules(project, board, holdings);
    const memory = await askMemory(board);
    const target = { profile, holdings, blocks: memory?.total, tokens: await askTokens(board) };
    const { driver, steps: toStorage } = planUpload(project, values, target);
    if (memory && !values.save) checkRamFits(memory, project.script.prepared);
    const toRam = ramSteps(project, values);
    oldProgramWarnings(holdings, Boolean(values.save)).forEach(warn);

    const progress = progressOver(toStorage.length + toRam.length, "Uploading");
    const send = async (steps: Step[]): Promise<void> => {
      for (const step of steps) {
        await board.ask(step);
        progress();
      }
    };
    await board.reset();
    await send(toStorage);
    await warnOfFilesAhead(project, profile, board);
    // What ran at the first reset may have loaded a module that has since been replaced or moved.
    if (runsAfterReset(holdings) && !values.save) await board.reset();
    await send(toRam);
    await startScript(board, project, values, memoryAdvice(profile, values, driver?.extent), inputs.changed);
  } finally {
    await board.close();
  }
}

export const upload: Command = {
  usage: "app.js [options]",
  summary: "Put the driver in a board's Storage, and run a script.",
  takesScript: true,
  options: {
    ...PORT_OPTIONS,
    save: ["", "store the script too, so that it runs at every power-on"],
    watch: ["", `${WATCH_OPTION.watch[1]}, and show the board's console meanwhile`],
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
