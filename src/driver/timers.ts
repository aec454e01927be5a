import type { Stoppable } from "./api";
import type { State } from "./state";

/** Calls `tick` at an interval until it is stopped, by its own `stop` or by `close`. */
export const every = (d: State, ms: number, tick: () => void): Stoppable => {
  const id = setInterval(tick, ms);
  const timer: Stoppable = {
    stop: () => {
      // Espruino gives the id of a cleared timer to the next.
      if (d.timers[id] != timer) return;
      delete d.timers[id];
      clearInterval(id);
    },
  };
  return (d.timers[id] = timer);
};
