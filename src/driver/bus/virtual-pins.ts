// A port expander's pins, which are objects. digitalWrite takes none of them in a list, and each change is slow.
import type { VirtualPin } from "../api";
import { readPins, writePins } from "../natives";
import type { PinAccess } from "./pins";

export const isVirtual = (pin: unknown): pin is VirtualPin => pin instanceof Object && !!(pin as VirtualPin).write;

export const isWriteOnly = (pin: Pin): boolean => isVirtual(pin) && !pin.read;

/** The board's own pins may be among them. */
export const virtualPins = (): PinAccess => {
  let outputs: Pin[] = [];

  const turn = (pin: Pin, mode: "input" | "output"): void => {
    if (!isVirtual(pin)) pinMode(pin);
    else if (pin.mode) pin.mode(mode);
    // An expander with no modes can be read where it is set high.
    else if (mode == "input") pin.write(1);
  };

  const drive = (pins: Pin[], levels: number): void => {
    for (const pin of pins.slice().reverse()) {
      writePins(pin, levels & 1);
      levels >>= 1;
      if (outputs.includes(pin)) continue;
      turn(pin, "output");
      outputs.push(pin);
    }
  };

  return {
    take(pins) {
      outputs = [];
      for (const pin of pins) if (!isVirtual(pin)) pinMode(pin);
    },
    drive,
    sense: (pins) =>
      pins.reduce((levels, pin) => {
        if (outputs.includes(pin)) turn(pin, "input");
        outputs = outputs.filter((other) => other !== pin);
        return (levels << 1) | (isWriteOnly(pin) ? 0 : readPins(pin));
      }, 0),
  };
};
