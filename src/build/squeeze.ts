// Makes a build fit a board that is short of Storage.
import type { Board } from "../data/boards.js";
import { minifiedModule } from "./module.js";
import type { Spending } from "./optimise/index.js";
import type { Selection } from "./selection.js";
import { tokenise, type Tokens } from "./tokens.js";

/** What Storage needs beside the driver, for its header and a short script. */
const SPARE_STORAGE_BYTES = 280;

/** Each saves more bytes than the last. */
const SAVINGS: Spending[] = [
  { speed: true, memory: false, thrifty: true },
  { speed: false, memory: false, thrifty: true },
];
/** The last saves less than this. */
const MOST_SAVING = 4000;

/** The bytes that a module may have, to fit the Storage of each of these boards. */
export const roomOn = (boards: Board[]): number =>
  Math.min(...boards.map(({ storageKB = Infinity }) => storageKB * 1024 - SPARE_STORAGE_BYTES));

/**
 * The module as Storage holds it. If it just misses its `room`, it is built again without the passes that cost bytes.
 * The result may still be too big. `text` is the usual build, if that is at hand.
 */
export function storedModule(
  selection: Selection,
  room: number,
  tokens?: Tokens,
  text = minifiedModule(selection),
): string {
  let module = tokenise(text, tokens);
  if (module.length - room >= MOST_SAVING) return module;
  for (const spending of SAVINGS)
    if (module.length > room) module = tokenise(minifiedModule(selection, undefined, spending), tokens);
  return module;
}

/** The form within `room` that the most firmware can read, or else the smallest. */
function fileWithin(selection: Selection, room: number, text: string): string {
  if (text.length <= room) return text;
  const module = storedModule(selection, room, "keywords", text);
  return module.length <= room ? module : storedModule(selection, room, "strings", text);
}

/** The blocks for each byte while Espruino's tools put a module in RAM. To index its deferred functions takes more. */
const LOAD_BLOCKS = { usual: 0.325, withoutDeferring: 0.31 };

/** Where a module leaves less Storage than this, a saved script needs its bytes more than its blocks. */
const AMPLE_STORAGE_BYTES = 14 * 1024;

/**
 * The usual build, or one without the passes for memory: if `board` is short of Storage, or only that one could be sent
 * to the RAM of `board` or the `smallest`.
 */
function textFor(selection: Selection, board: Board, smallest: Board): string {
  const usual = minifiedModule(selection);
  const plainBuild = (): string => minifiedModule(selection, undefined, SAVINGS[0]);
  if (usual.length + AMPLE_STORAGE_BYTES > roomOn([board])) return plainBuild();
  const tooSmall = [board, smallest].filter(({ blocks = Infinity }) => usual.length * LOAD_BLOCKS.usual > blocks);
  const loadsOnAny = (bytes: number): boolean =>
    tooSmall.some(({ blocks }) => bytes * LOAD_BLOCKS.withoutDeferring <= blocks!);
  if (!loadsOnAny(usual.length - MOST_SAVING)) return usual;
  const plain = plainBuild();
  return loadsOnAny(plain.length) ? plain : usual;
}

/** What goes in a file for `board`: text, unless only tokens fit it, or fit the `smallest` board that may get it. */
export function moduleFile(selection: Selection, board: Board, smallest = board): string {
  const text = textFor(selection, board, smallest);
  const [ownRoom, leastRoom] = [roomOn([board]), roomOn([board, smallest])];
  const module = fileWithin(selection, leastRoom, text);
  return module.length <= leastRoom || ownRoom === leastRoom ? module : fileWithin(selection, ownRoom, text);
}
