import { RealBoard } from "../test/support/real-board.js";
import { wire } from "../test/support/rig.js";

/** The variable blocks that a module holds, loaded from Storage, after `connect` and a screen. */
export function blocksUsed(
  source,
  setup,
  screen = ["Kitchen       21.5 C", "Humidity        48 %", "Pressure", "Updated"],
) {
  const rig = wire(RealBoard, { ...setup, board: { storage: true, modules: { CharOLED: source } } });
  const usage = () => rig.run("process.memory().usage");
  const before = usage();
  rig.connect();
  rig.call("show", screen);
  rig.expect(screen.slice(0, rig.display.chip.rows).map((row) => row.slice(0, rig.display.chip.cols)));
  const blocks = usage() - before;
  rig.board.close();
  return blocks;
}
