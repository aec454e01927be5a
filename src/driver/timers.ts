import type { State } from "./state";

/** Calls `tick` at an interval until it is stopped, by the returned function or by `close`. */
export const every = (d: State, ms: number, tick: () => void): (() => void) => {
  const timer = setInterval(tick, ms);
  const stop = (): void => {
    // Espruino throws at a timer that is already cleared.
    if (d.stops.includes(stop)) clearInterval(timer);
    // A new list, as `close` may be walking the old one.
    d.stops = d.stops.filter((other) => other != stop);
  };
  d.stops.push(stop);
  return stop;
};
