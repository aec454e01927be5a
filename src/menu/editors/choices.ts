import type { ValueItem } from "../api";
import { change } from "../change";
import { stepRound } from "./ring";

/** From a value that is not in the list, a step up leads to the list's start. */
export const stepChoice = (item: ValueItem, steps: number, times: number): void => {
  const choices = item.choices!;
  const from = choices.indexOf(item.value);
  const by = Math.round(steps * times);
  change(item, choices[item.wrap ? stepRound(from, by, choices.length) : E.clip(from + by, 0, choices.length - 1)]);
};
