import { moduleFile, readBoard, roomOn, trimmed, WHOLE_MODULE_BLOCKS } from "../dist/build.js";
import { DM } from "../test/support/rig.js";

/** Blocks are on the Pico, from Storage, after a screen. `widgetsBytes` is what the Original's Storage holds. */
export const BUDGET = {
  /** What release 7f89ba1 took of a board's Storage, alone and with the menu. A script may need all that it left. */
  wholeBytes: 40_856,
  withMenuBytes: 43_336,
  widgetsBytes: roomOn([readBoard("original")]),
  wholeBlocks: WHOLE_MODULE_BLOCKS,
  glyphsBlocks: 1000,
  leastBlocks: 800,
};

/** What `charoled build` writes for that board, model, bus and extras. With no extras it is the least build. */
export function trimmedBuild(name, { model = DM, bus, extras }) {
  const board = readBoard(name);
  return moduleFile(trimmed({ board, model, bus, extras }), board);
}
