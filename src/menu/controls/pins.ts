// The options of `controls`, and their pins.
import type { ControlOptions } from "../api";
import { fail } from "../fail";
import type { Handle } from "./handles";
import type { Switch } from "./switches";

/** A pin, and the option that named it. */
export interface Input extends Switch {
  role: "knob" | "up" | "down" | "select" | "back";
  pin: Pin;
  watch?: Handle;
}

/** The knob's two pins come first. Its checks are freed when it returns. @apart */
export const inputsOf = (options: ControlOptions): Input[] => {
  const inputs: Input[] = [];
  const add = (role: Input["role"], given: unknown): void => {
    const pin = (typeof given == "string" ? new Pin(given) : given) as Pin;
    let mode;
    try {
      mode = pin instanceof Pin && getPinMode(pin);
    } catch {
      mode = false;
    }
    if (mode === false) fail(`${role} must be a pin, not ${given} (${typeof given})`);
    if (mode == "output") fail(`${role} cannot be on ${pin}, which is an output; is it the display's?`);
    for (const other of inputs) if (other.pin === pin) fail(`${role} cannot be on ${pin}, which ${other.role} has`);
    inputs.push({ role: role, pin: pin });
  };

  if (typeof options != "object" || !options) fail("controls need an object of pins, not " + options);
  const NAMES = "up down knob select back open stepsPerClick";
  for (const name in options)
    if (!NAMES.split(" ").includes(name)) fail(`controls have no option ${name}; use one of: ${NAMES}`);
  if (options.open && typeof options.open != "function") fail("open must be a function, not " + options.open);
  const steps = options.stepsPerClick ?? 1;
  if (!(steps >= 1 && steps === Math.floor(steps))) fail("stepsPerClick must be a whole number from 1, not " + steps);
  const knob = options.knob;
  if (knob !== undefined) {
    if (!(knob instanceof Array && knob.length == 2)) fail("knob must be a list of two pins, not " + knob);
    knob.forEach((pin) => add("knob", pin));
  }
  for (const role of ["up", "down", "select", "back"] as Input["role"][])
    if (options[role] !== undefined) add(role, options[role]);
  return inputs.length ? inputs : fail("controls need a pin: knob, up, down, select or back");
};

export const prepare = (input: Input): void => {
  // The board's own button may pull its pin up, and so rest low.
  input.downLevel = input.pin === global.BTN1 && !digitalRead(input.pin);
  if (!input.downLevel) pinMode(input.pin, "input_pullup");
};
