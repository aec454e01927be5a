import type { BasicCalls } from "../api";
import { inRange, whole } from "../checks";
import type { Controller } from "../controller/controller";
import type { Cursor } from "../screen/cursor";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import { toText } from "../strings";
import type { Printer } from "./printer";

export const createBasicCalls = (
  screen: Screen,
  chip: Controller,
  cursor: Cursor,
  hooks: Hooks,
  makePrinter: () => Printer,
  powerUpMs: number,
): BasicCalls => {
  /** It is made at the first `print`, as many scripts never call that. */
  let printer: Printer | undefined;

  /** Everything is noted before anything is sent, so that a failed transfer loses nothing. */
  const home = (erase?: boolean): void => {
    const shifted = chip.forgetShifts && chip.forgetShifts();
    cursor.moveTo(0, 0);
    if (erase) screen.erase();
    // Clear leaves the address alone on some modules, and the shift on others.
    chip.goHome();
    screen.commit(shifted);
  };

  return {
    /** @hot */
    print(value) {
      printer = printer || makePrinter();
      printer(toText(value));
      screen.commit();
    },

    clear: () => home(true),

    home: () => home(),

    setCursor(x, y) {
      const row = whole("y", y, 0, screen.lastRow);
      cursor.moveTo(whole("x", x, 0, screen.reach - 1), row);
      screen.commit();
    },

    cursor(style) {
      screen.commit(chip.setCursorStyle(style));
    },

    on() {
      chip.setOn(true);
      screen.revive();
      if (hooks.called) hooks.called(true);
    },

    off() {
      chip.setOn(false);
      screen.revive();
    },

    restore: (ms) => screen.restart(inRange("powerUpMs", ms ?? powerUpMs, 0)),
  };
};
