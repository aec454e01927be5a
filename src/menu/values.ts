// The items that hold a value.
import type { ValueItem } from "./api";

export const isObject = (value: unknown): value is ValueItem => typeof value == "object" && value !== null;

/** Adding a date to a string would give its number. */
export const textOf = (value: unknown): string => ((value ?? "") as { toString(): string }).toString();

const withinLimits = (item: ValueItem, value: number): number => {
  const min = item.min ?? value;
  const max = item.max ?? value;
  const wraps = item.wrap && item.min !== undefined && item.max !== undefined;
  if (value < min) return wraps ? max : min;
  if (value > max) return wraps ? min : max;
  return value;
};

/** Sums of a step such as 0.1 drift. That shows only where they just miss 0 or a limit. */
const withoutDrift = (item: ValueItem, value: number, step: number): number =>
  [0, item.min, item.max].find((mark) => Math.abs((value - mark!) / step) < 1e-6) ?? value;

export const raise = (item: ValueItem, steps: number): void => {
  const step = item.step || 1;
  item.value = withinLimits(item, withoutDrift(item, item.value + steps * step, step));
  if (item.onchange) item.onchange(item.value);
};

/** A value that is no boolean stays as it is, and its item still hears of the press. */
export const toggle = (item: ValueItem): void => {
  if (typeof item.value == "boolean") item.value = !item.value;
  if (item.onchange) item.onchange(item.value);
};
