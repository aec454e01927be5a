// What a controller remembers, and how it sends. choose.ts adds the other layers to the object that this makes.
import type { Bus } from "../bus/bus";
import type { Model } from "../setup/models";
import { type Base, Doze, type Writable } from "./controller";
import { Control, Entry, Op, Seconds } from "./instructions";

export const createBase = (bus: Bus, model: Model): Base => {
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

  const chip: Writable<Base> = {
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

    brighten() {
      lit = true;
      chip.sendControl();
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
  };
  return chip;
};
