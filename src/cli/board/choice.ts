// How much of the driver goes to a board, where the options do not say.
import { storedModule } from "../../build/squeeze.js";
import type { Tokens } from "../../build/tokens.js";
import type { Board } from "../../data/boards.js";
import { hasRoomForWhole, WHOLE_MODULE_BLOCKS, withCommas } from "../../data/memory.js";
import { type Project, unitsOf } from "../../project/project.js";
import type { Values } from "../command.js";
import {
  type Driver,
  driverWithEveryCall,
  fittedDriver,
  type Maker,
  namedDriver,
  namesDriver,
  wholeDriver,
} from "../driver.js";

/** What a board has for the driver. */
export interface Room {
  profile: Board;
  blocks: number;
  /** What Storage has left for the module, once it holds the project's other files. */
  bytes: number;
  tokens?: Tokens;
}

/** Measured on STM32 firmware: what `save()` writes for each block in use, and the source that takes a block of RAM. */
const IMAGE_BYTES_PER_BLOCK = 9;
const SOURCE_BYTES_PER_BLOCK = 5;
/** What a script's data and the parts that it calls may add. */
const WORKING_BLOCKS = 300;

const imageBytes = ({ script }: Project): number =>
  IMAGE_BYTES_PER_BLOCK * (WHOLE_MODULE_BLOCKS + WORKING_BLOCKS + script.prepared.length / SOURCE_BYTES_PER_BLOCK);

const callsSave = (project: Project): boolean => unitsOf(project).some(({ prepared }) => /\bsave\(\)/.test(prepared));

const because = (chosen: Driver, reason: string): Driver => ({
  ...chosen,
  report: [...chosen.report, `  ${reason}.`],
});

/** The choice may still be too big, and it is nothing if the project can do without. */
export function chooseDriver(project: Project, values: Values, room: Room): Driver | undefined {
  const { profile, blocks, bytes, tokens } = room;
  const asItIs: Maker = (selection, text) => storedModule(selection, Infinity, tokens, text);
  const squeezed: Maker = (selection, text) => storedModule(selection, bytes - 1, tokens, text);
  if (namesDriver(values)) return namedDriver(project, values, profile, squeezed);

  const leaves = ({ source }: Driver, spare: number): boolean => source.length + spare <= bytes;
  const whole = wholeDriver(values, profile, asItIs);
  // It takes no memory until someone requires it at the console.
  if (!project.usesDriver) return leaves(whole, 0) ? whole : undefined;

  const fitted = (reason: string): Driver => because(fittedDriver(project, values, profile, squeezed), reason);
  if (!hasRoomForWhole(blocks))
    return fitted(
      `The whole module takes ${withCommas(WHOLE_MODULE_BLOCKS)} blocks, too many of this board's ${withCommas(blocks)}`,
    );
  if (leaves(whole, imageBytes(project))) return whole;

  const shortage = leaves(whole, 0)
    ? "The whole module would leave Storage no room for a save()"
    : "The whole module is too big for what is left of Storage";
  const everyCall = driverWithEveryCall(project, profile, asItIs);
  if (leaves(everyCall, callsSave(project) ? imageBytes(project) : 0)) return because(everyCall, shortage);
  return fitted(shortage);
}
