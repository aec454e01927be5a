// Starts a script on a board, and watches it for errors.
import { withCommas } from "../../data/memory.js";
import { fromMixedBytes, printable } from "../../data/text.js";
import type { Project } from "../../project/project.js";
import { note, reportError, type Values } from "../command.js";
import type { BoardConsole } from "./console.js";
import { type Fault, FaultReader } from "./faults.js";
import { askMemory, type Memory } from "./memory.js";
import { placeOfFault, type Sent } from "./places.js";
import { BOOT_FILE, bootPrefix, LOAD, RUN_FROM_RAM, setClock } from "./start.js";

/** How long to watch once the script has started, and how long if it has timers, which may yet use up the memory. */
const PROBATION_MS = 1500;
const WITH_TIMERS_MS = 6000;

const HAS_TIMERS = { code: "", result: '((global["\\xff"] || {}).timers || []).length > 0' };

/** The user's own code, as the board holds it. */
function sentCode({ script, modules }: Project, values: Values): Sent[] {
  const own = [...modules].map(([file, unit]) => ({ file, unit }));
  return [values.save ? { unit: script, file: BOOT_FILE, prefix: bootPrefix() } : { unit: script }, ...own];
}

const isOutOfMemory = ({ message }: Fault): boolean =>
  /^OUT OF MEMORY|^New interpreter error: .*\bMEMORY\b/.test(message);

const blocksLeft = (memory?: Memory): string =>
  memory ? ` ${withCommas(memory.free)} of the board's ${withCommas(memory.total)} blocks are free.` : "";

/** Passes on what the script prints: for a moment, or with `--watch` until `isOver`. `advice` is for want of memory. */
export async function startScript(
  board: BoardConsole,
  project: Project,
  values: Values,
  advice: string,
  isOver: () => boolean,
): Promise<void> {
  const faults: Fault[] = [];
  const errorOf = (fault: Fault): Error => {
    const place = placeOfFault(fault.frames, sentCode(project, values));
    const problem = isOutOfMemory(fault)
      ? `the board ran out of memory. ${advice}`
      : `the board says: ${fromMixedBytes(fault.message)}`;
    return new Error(place ? `${place}: ${problem}` : problem);
  };
  const reader = new FaultReader(
    (line) => console.log(printable(fromMixedBytes(line))),
    (fault) => {
      const isRepeat = isOutOfMemory(fault) && faults.some(isOutOfMemory);
      faults.push(fault);
      if (values.watch && !isRepeat) reportError(errorOf(fault));
    },
  );
  const startAndWatch = async (): Promise<Memory | undefined> => {
    await board.ask(values.save ? LOAD : RUN_FROM_RAM);
    await board.restarted();
    const memory = await askMemory(board);
    const watchesLonger = !values.watch && (await board.ask(HAS_TIMERS));
    await board.listen(watchesLonger ? WITH_TIMERS_MS : PROBATION_MS, () => faults.length > 0);
    return memory;
  };

  await board.ask(setClock());
  board.onLine = (line) => reader.read(line);
  const memory = await startAndWatch().catch((error) => {
    // With its memory full, a board cannot answer.
    if (!faults.some(isOutOfMemory)) throw error;
    return undefined;
  });
  await board.listen(PROBATION_MS, () => !reader.busy);
  // Any other error is likely to come of the want of memory.
  if (faults.length && !values.watch) throw errorOf(faults.find(isOutOfMemory) ?? faults[0]);
  const lasting = values.save ? ", and will at every power-on" : "";
  if (!faults.length) note(`${project.script.file} is running${lasting}.${blocksLeft(memory)}`);
  if (values.watch) await board.listen(Infinity, isOver);
}
