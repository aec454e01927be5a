// The firmware sorts by quicksort, which is not stable: the order of equal items shows, so this takes the same steps.
import type { Value } from "../language/values.js";

export type Compare = (a: Value, b: Value) => number;

/** A run longer than this looks for a better pivot than its first item. */
const SHORT_RUN = 10;

function choosePivot(items: Value[], first: number, end: number, compare: Compare): number {
  const middle = first + ((end - first) >> 1);
  const last = end - 1;
  const firstToMiddle = compare(items[first], items[middle]);
  const middleToLast = compare(items[middle], items[last]);
  const firstToLast = compare(items[first], items[last]);
  if ((firstToMiddle <= 0 && middleToLast <= 0) || (firstToLast <= 0 && middleToLast >= 0)) return middle;
  if ((firstToMiddle >= 0 && firstToLast <= 0) || (middleToLast >= 0 && firstToLast >= 0)) return last;
  return first;
}

export function sort(items: Value[], compare: Compare): void {
  const runs = [[0, items.length]];
  while (runs.length) {
    const [first, end] = runs.pop()!;
    if (end - first < 2) continue;
    const chosen = end - first > SHORT_RUN ? choosePivot(items, first, end, compare) : first;
    const pivot = items[chosen];
    items[chosen] = items[first];
    let gap = first;
    let hasLower = false;
    for (let index = first + 1; index < end; index++) {
      const order = compare(items[index], pivot);
      if (order > 0) continue;
      hasLower ||= order < 0;
      items[gap] = items[index];
      gap++;
      items[index] = items[gap];
    }
    items[gap] = pivot;
    if (hasLower) runs.push([first, gap]);
    runs.push([gap + 1, end]);
  }
}
