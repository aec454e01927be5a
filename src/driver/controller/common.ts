// What both chips do alike, given the facts of their dialects.
import type { Bus } from "../bus/bus";
import { oneOf } from "../checks";
import type { Model } from "../setup/models";
import type { Common, Speaking, Writable } from "./controller";
import { Control, Op } from "./instructions";

type AddCommon = (chip: Writable<Speaking>, bus: Bus, model: Model) => asserts chip is Speaking & Common;

export const addCommon: AddCommon = (chip, bus, model) => {
  const goHome = (): void => {
    chip.instruct(Op.Home);
    bus.rest(chip.homeSeconds);
  };
  const awaitClear = (): void => bus.rest(chip.clearSeconds);

  Object.assign(chip, {
    /** Unlike `instruct` it recalls no chip that has strayed, as raw bytes need the cursor parked in their own mode. @copied */
    writeCodes(x, y, codes) {
      if (chip.lost) return;
      chip.lost = true;
      bus.transfer(chip.rowStarts[y] + x, codes);
      chip.lost = false;
    },

    writeGlyphs: (slot, rows) => chip.instruct(Op.CgramAddress + slot * chip.slotSize, rows),

    erase() {
      chip.instruct(Op.Clear);
      awaitClear();
    },

    awaitClear,
    goHome,

    light() {
      // Clear leaves the shift alone on some modules, and a shift would move a picture too.
      goHome();
      if (chip.resendShifts && !chip.showsPicture) chip.resendShifts();
      chip.brighten();
      if (bus.trustReads) bus.trustReads();
    },

    setCursorStyle(style) {
      const before = chip.cursorStyle;
      if (style && typeof style == "string") chip.cursorStyle = oneOf("cursor style", style, chip.cursorStyles);
      else chip.cursorStyle = style ? Control.Cursor : Control.Underline;
      if (Math.max(before, chip.cursorStyle) > Control.Cursor) chip.sendModes();
      chip.sendControl();
      return chip.cursorStyle != before;
    },

    setLevel(level) {
      chip.level = level;
      chip.sendModes();
    },

    setDoze(doze) {
      chip.doze = doze;
      chip.sendModes();
      chip.sendControl();
    },

    chooseFont(name) {
      const fontNumber = oneOf("font", name, model.fonts);
      if (chip.checkFont) chip.checkFont(name, fontNumber);
      chip.fontNumber = fontNumber;
    },
  } satisfies Common);
};
