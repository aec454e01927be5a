import { toByteString } from "./natives";

const enum Place {
  Middle = 7,
}

/** Whether the first, a middle and the last place all differ. To compare such a row would cost more than it saves. @copied */
export const looksAllNew = (next: string, old: string, last: number): boolean =>
  next[0] != old[0] && next[Place.Middle] != old[Place.Middle] && next[last] != old[last];

type Visit = (x: number, y: number, run: string) => void;

/** Visits each run of `next` that differs from `old`. A gap of one costs no more to send than to skip, so it ends no run. @apart */
export const forEachChange = (next: string, old: string, y: number, visit: Visit): void => {
  // startsWith(character, index) compares one place, so the whole comparison runs natively.
  // Two more matches end the last run.
  const same = toByteString([].map.call(next, old.startsWith.bind(old)), 1, 1);
  let from = same.indexOf("\0");
  while (from >= 0) {
    const to = same.indexOf("\x01\x01", from);
    visit(from, y, next.slice(from, to));
    from = same.indexOf("\0", to);
  }
};
