/** The place that so many steps lead to, on a ring of `size` places. */
export const stepRound = (from: number, steps: number, size: number): number =>
  (((from + Math.round(steps)) % size) + size) % size;
