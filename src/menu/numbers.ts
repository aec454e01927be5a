// Editing a number.
import type { ValueItem } from "./api";
import { change } from "./change";

export const raise = (item: ValueItem, steps: number, times: number): void => {
  // A limit may come from a form or a file, as text. One that is missing becomes NaN, which no value is past.
  const numberOf = (given: unknown): number => (typeof given == "number" ? given : parseFloat("" + given));
  const min = numberOf(item.min);
  const max = numberOf(item.max);
  const step = numberOf(item.step) || 1;
  const wraps = item.wrap && min <= max;
  let value: number = item.value;
  // Sums of a step such as 0.1 drift. That shows only where they just miss 0 or a limit.
  const isJustMissed = (mark: number): boolean => Math.abs((value - mark) / step) < 1e-6;
  for (let turn = 0; turn < times; turn++) {
    value += steps * step;
    value = [0, min, max].find(isJustMissed) ?? value;
    if (value < min) value = wraps ? max : min;
    else if (value > max) value = wraps ? min : max;
  }
  change(item, value);
};
