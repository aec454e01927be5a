// A rotary encoder: two switches to ground, which open and close in turn.
import { elementsOf, type JsObject } from "../interpreter/index.js";
import type { Gpio } from "./espruino/gpio.js";

export interface Knob {
  /** Clockwise, the first moves first. */
  pins: string[];
  /** Where its push switch is, if it has one. */
  select?: string;
  stepsPerClick: number;
}

export interface Turn extends Partial<Knob> {
  clicksPerSecond?: number;
}

export const USUAL_TURN = { stepsPerClick: 4, clicksPerSecond: 10 };

/** The knob in options that the menu's `controls` has accepted. */
export function knobIn(options: JsObject, gpio: Gpio): Knob | undefined {
  if (!options.get("knob")) return undefined;
  return {
    pins: elementsOf(options.get("knob")).map((pin) => gpio.need(pin).name),
    select: gpio.find(options.get("select"))?.name,
    stepsPerClick: Number(options.get("stepsPerClick") ?? USUAL_TURN.stepsPerClick),
  };
}

/** Which of the two switches moves next, from the levels that they have. */
export const nextToMove = ([first, second]: number[], isClockwise: boolean): number =>
  (first === second) === isClockwise ? 0 : 1;
