import type { SelfTestCalls } from "../api";
import type { Bus } from "../bus/bus";
import type { Controller } from "../controller/controller";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import { needStarted } from "./read";

/** "U" and "*" are 0x55 and 0x2A: between them each line is high and low, and unlike its neighbours. */
const drawPattern = (screen: Screen, chip: Controller, cols: number): void => {
  screen.lend({});
  screen.restart();
  screen.rowNumbers.forEach((y) => chip.writeCodes(0, y, ("" + y).padEnd(cols, "U*")));
  screen.lend({});
};

/** `suspects` looks for the wires at fault, given the error that stopped the test, if one did. */
export const selfTestCalls = (
  screen: Screen,
  chip: Controller,
  bus: Bus,
  hooks: Hooks,
  cols: number,
  isIntact: () => boolean,
  suspects: (error?: unknown) => string[],
): SelfTestCalls => ({
  selfTest() {
    needStarted(hooks);
    let failure;
    try {
      if (!bus.readable) {
        drawPattern(screen, chip, cols);
        return { ok: true, faults: [], pattern: true };
      }
      chip.synchronise();
      chip.probe();
      screen.redraw();
      if (screen.borrower || isIntact()) return { ok: true, faults: [] };
    } catch (error) {
      failure = error;
    }
    return { ok: false, faults: suspects(failure) };
  },
});
