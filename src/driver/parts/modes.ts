import type { ChipModeCalls } from "../api";
import { pause } from "../bus/pace";
import { inRange, Limit, whole } from "../checks";
import type { Controller } from "../controller/controller";
import type { Screen } from "../screen/screen";

const enum Seconds {
  /** The panel must discharge before its supply goes. */
  Discharge = 0.1,
}

/** `useRom` tells the encoder of a new font. */
export const modeCalls = (
  screen: Screen,
  chip: Controller,
  close: () => void,
  useRom: (name: string) => void,
): ChipModeCalls => ({
  setBrightness(level) {
    chip.setLevel(inRange("brightness", level, 0, 1));
    screen.revive();
  },

  setFont(name) {
    chip.chooseFont(name);
    useRom(name);
    // Both controllers change font only with the display off, and some modules only at the head of a program.
    chip.darken();
    screen.restart();
  },

  scroll(cells, rows) {
    const mask = chip.maskOf!(rows);
    const count = whole("cells", cells, -Limit.Large, Limit.Large);
    chip.noteShift!(count, mask);
    chip.sendShift!(count, mask);
    screen.commit(!!count);
  },

  powerDown() {
    try {
      close();
      if (chip.released) return;
      chip.setOn(false);
      screen.revive();
      pause(Seconds.Discharge);
    } finally {
      chip.closeBus();
    }
  },
});
