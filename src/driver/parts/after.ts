// For drawing that nobody asked for just now, such as a menu's live values.
import type { TimerCalls } from "../api";
import { inRange, refuse } from "../checks";
import type { Hooks } from "../screen/hooks";
import type { Screen } from "../screen/screen";
import type { Tasks } from "./tasks";

export const timerCalls = (screen: Screen, hooks: Hooks, tasks: Tasks): TimerCalls => ({
  after(ms, action) {
    const waitMs = inRange("ms", ms, 0);
    if (typeof action != "function") refuse("action", "a function", action);
    const task = tasks.begin();
    task.schedule(waitMs, () => {
      task.stop();
      hooks.quiet = true;
      try {
        action();
      } finally {
        hooks.quiet = false;
      }
    });
    return task;
  },

  shows: (rows) => !screen.borrower && screen.wanted.every((_, y) => (rows[y] ?? "") === screen.sources[y]),
});
