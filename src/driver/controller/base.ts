// The part of a controller that both chips share. Each adds its dialect to the object that this makes.
import type { Bus } from "../bus/bus";
import { oneOf } from "../checks";
import type { Model } from "../setup/models";
import { type Base, type Controller, Doze } from "./controller";
import { Control, Entry, Op, Seconds } from "./instructions";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

export const createBase = (bus: Bus, model: Model): Controller => {
  let on = true;
  let lit = false;

  /** @apart */
  const instruct = (instructions: Bytes, data?: string): void => {
    if (chip.lost) return;
    if (chip.strayed) chip.recall();
    chip.lost = true;
    bus.transfer(instructions, data || "");
    chip.lost = false;
  };

  const chip = {
    lost: true,
    released: true,
    strayed: false,
    showsPicture: false,
    cursorStyle: 0,
    level: 1,
    doze: Doze.Awake,
    fontNumber: 0,
    instruct,

    guard(use) {
      chip.lost = true;
      const result = use();
      chip.lost = false;
      return result;
    },

    openBus(powerUpMs) {
      lit = false;
      chip.guard(bus.open);
      // A Clear from before a restart of the board may still be running.
      bus.rest((powerUpMs ?? (chip.released ? model.powerUpMs : 0)) / 1000 + Seconds.AnyInstruction);
      chip.released = false;
    },

    closeBus() {
      chip.lose();
      chip.released = true;
      if (bus.release) bus.release();
    },

    lose() {
      chip.lost = true;
    },

    /** Unlike `instruct` it recalls no chip that has strayed, as raw bytes need the cursor parked in their own mode. @copied */
    writeCodes(x, y, codes) {
      if (chip.lost) return;
      chip.lost = true;
      bus.transfer(chip.rowStarts[y] + x, codes);
      chip.lost = false;
    },

    writeGlyphs: (slot, rows) => instruct(Op.CgramAddress + slot * chip.slotSize, rows),

    erase() {
      instruct(Op.Clear);
      chip.awaitClear();
    },

    awaitClear: () => bus.rest(chip.clearSeconds),

    goHome() {
      instruct(Op.Home);
      bus.rest(chip.homeSeconds);
    },

    light() {
      // Clear leaves the shift alone on some modules, and a shift would move a picture too.
      chip.goHome();
      if (chip.resendShifts && !chip.showsPicture) chip.resendShifts();
      lit = true;
      chip.sendControl();
      if (bus.trustReads) bus.trustReads();
    },

    darken() {
      lit = false;
      chip.sendControl();
    },

    sendControl() {
      const shows = lit && on && chip.doze != Doze.Blank;
      // A chip's own styles come on top of the underline.
      const cursor = chip.cursorStyle > Control.Cursor ? Control.Underline : chip.cursorStyle;
      instruct(Op.Control | (shows ? Control.DisplayOn : 0) | (lit ? cursor : 0));
    },

    setOn(wanted) {
      on = wanted;
      chip.sendControl();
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

    sendRaw(instructions, data) {
      chip.strayed = false;
      instruct(instructions, data);
      chip.strayed = true;
    },

    noteControl(byte) {
      on = !!(byte & Control.DisplayOn);
      chip.cursorStyle = byte & Control.Cursor;
    },

    recall() {
      chip.strayed = false;
      instruct(chip.unlock ? [chip.unlock(), Entry.Plain] : Entry.Plain);
    },
    // choose.ts adds the rest of a controller before any of this runs.
  } satisfies Base as Writable<Controller>;
  return chip;
};
