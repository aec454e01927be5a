import { minifiedModule, readBoard, roomOn, trimmed } from "../dist/build.js";
import { DM } from "../test/support/rig.js";

/**
 * `wholeBlocks` is on the Pico, from Storage, with ° on the glass. `widgetsBytes` is what the Original's Storage holds.
 * The whole module misses its targets, and is held where it is: docs/performance.md says why.
 */
export const TARGET = { wholeBytes: 36_864, wholeBlocks: 1400 };
export const BUDGET = { wholeBytes: 41_216, wholeBlocks: 1850, widgetsBytes: roomOn([readBoard("original")]) };

/** What `charoled build` writes for that board, model, bus and extras. With no extras it is the least build. */
export const trimmedBuild = (board, { model = DM, bus, extras }) =>
  minifiedModule(trimmed({ board: readBoard(board), model, bus, extras }));
