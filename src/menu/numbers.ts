// Editing a number.
import type { ValueItem } from "./api";
import { change } from "./change";

/** A limit may come from a form or a file, as text. One that is missing becomes NaN, which no value is past. */
const numberOf = (given: unknown): number => (typeof given == "number" ? given : parseFloat("" + given));

export const raise = (item: ValueItem, steps: number, times: number): void => {
  // With three calls the build would make `numberOf` anew in here, and each click would leave garbage.
  const numbers = [item.min, item.max, item.step].map(numberOf);
  const min = numbers[0];
  const max = numbers[1];
  const step = numbers[2] || 1;
  const wraps = item.wrap && min <= max;
  let value: number = item.value;
  for (let turn = 0; turn < times; turn++) {
    value += steps * step;
    // Sums of a step such as 0.1 drift. That shows only where they just miss 0 or a limit.
    for (const mark of [0, min, max]) if (Math.abs((value - mark) / step) < 1e-6) value = mark;
    if (value < min) value = wraps ? max : min;
    else if (value > max) value = wraps ? min : max;
  }
  change(item, value);
};
